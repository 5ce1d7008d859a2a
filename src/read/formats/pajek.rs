//! Pajek's .net files, and the first network of a .paj project.

use crate::graph::Vertex;
use crate::read::builder::Numbered;
use crate::read::text::{begins, parse};
use crate::read::{Builder, Result, fail, grouped, quoted};
use html_escape::decode_html_entities;

#[derive(Clone, Copy, Default, PartialEq)]
enum Section {
    #[default]
    Preamble,
    Vertices,
    Pairs,
    Lists,
    Matrix,
    /// A partition, a vector or the like, which has a `*Vertices` line of its own.
    Other,
    /// Everything from the second network on.
    Rest,
}

#[derive(Default)]
struct Network {
    section: Section,
    vertices: Option<Numbered>,
    /// The size of the first side of a two-mode network, else 0.
    first_mode: Vertex,
    /// The values read of the open matrix, whose rows may wrap.
    values: u64,
    is_directed: bool,
    has_other_data: bool,
    /// The name of the open partition or vector, and the vertex that its next value belongs to.
    attribute: Option<(String, Vertex)>,
}

pub(super) fn recognises(text: &str) -> bool {
    let mut lines = parse::lines(text, &['%', '#']).take(4);
    lines.any(|line| begins(line, "*vertices") || begins(line, "*network"))
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut network = Network::default();
    graph.weights.default_is_one = true;
    parse::each_line(text, &['%', '#'], |line| match line.strip_prefix('*') {
        Some(heading) => network.heading(heading, graph),
        None => network.line(line, graph),
    })?;
    network.end_section().map_err(|error| error.at(text, text.len()))?;
    if network.section == Section::Vertices {
        graph.note("Found no *Edges or *Arcs section; the file may be cut short.");
    }
    if network.section == Section::Rest {
        graph.note("Ignored the networks after the first.");
    }
    if network.has_other_data {
        graph.note("Ignored the other sections beside the network.");
    }
    Ok(())
}

impl Network {
    fn heading(&mut self, heading: &str, graph: &mut Builder) -> Result<()> {
        self.end_section()?;
        let mut words = heading.split_whitespace();
        let keyword = words.next().unwrap_or_default().to_ascii_lowercase();
        let keyword = keyword.split(':').next().unwrap_or_default();
        self.is_directed = keyword.starts_with("arc");
        let attribute = self.attribute.take();
        self.section = match (keyword, self.section) {
            (_, Section::Rest) => Section::Rest,
            ("vertices", Section::Other) if self.vertices.is_some() => {
                let count = words.next().and_then(|word| word.parse().ok());
                self.attribute = attribute.filter(|_| count == self.vertices.map(|all| all.count));
                self.has_other_data |= self.attribute.is_none();
                Section::Other
            }
            ("partition" | "vector", _) if self.vertices.is_some() => {
                let name = words.collect::<Vec<_>>().join(" ");
                let name = Some(name.trim_matches('"')).filter(|name| !name.is_empty());
                self.attribute = Some((name.unwrap_or(keyword).into(), 0));
                Section::Other
            }
            ("network" | "vertices", _) if self.vertices.is_some() => Section::Rest,
            ("network", _) => Section::Preamble,
            ("vertices", _) => {
                let count = parse::count(words.next(), "vertices")?;
                self.vertices = Some(graph.numbered("", count)?);
                self.first_mode = words.next().and_then(|word| word.parse().ok()).unwrap_or(0);
                if u64::from(self.first_mode) > count {
                    fail!("the first mode has more vertices than the whole network");
                }
                Section::Vertices
            }
            ("edges" | "arcs", _) => Section::Pairs,
            ("edgeslist" | "arcslist" | "edgelist" | "arclist", _) => Section::Lists,
            ("matrix", _) => Section::Matrix,
            _ if keyword.starts_with("edg") || keyword.starts_with("arc") => {
                fail!("there is no section named {}", quoted(keyword))
            }
            _ => {
                self.has_other_data = true;
                Section::Other
            }
        };
        Ok(())
    }

    fn line(&mut self, line: &str, graph: &mut Builder) -> Result<()> {
        if let (Some((name, next)), Some(all)) = (&mut self.attribute, self.vertices) {
            for value in line.split_whitespace().take((all.count - *next) as usize) {
                graph.attributes.set(*next, name, value, false);
                *next += 1;
            }
        }
        if matches!(self.section, Section::Preamble | Section::Other | Section::Rest) {
            return Ok(());
        }
        let Some(vertices) = self.vertices else { fail!("edges come before the *Vertices line") };
        let mut words = line.split_whitespace();
        if self.section == Section::Matrix {
            return words.try_for_each(|word| self.matrix_value(word, graph));
        }
        let first = words.next();
        let u = vertices.parse(first)?;
        match self.section {
            Section::Vertices => {
                let (label, rest) = label(&line[first.map_or(0, str::len)..])?;
                graph.label(u, &decode_html_entities(label));
                let place =
                    rest.split_whitespace().take_while(|word| parse::number(word).is_some());
                for (axis, value) in ["x", "y"].into_iter().zip(place) {
                    graph.attributes.set(u, axis, value, false);
                }
            }
            Section::Pairs => {
                let v = vertices.parse(words.next())?;
                // A word such as `c` starts the edge's drawing.
                let is_weight =
                    |word: &&str| parse::is_missing(word) || parse::any_number(word).is_ok();
                graph.join_with(u, v, words.next().filter(is_weight).unwrap_or_default())?;
            }
            _ => words.try_for_each(|word| {
                graph.join(u, vertices.parse(Some(word.trim_start_matches('-')))?)
            })?,
        }
        graph.directed |= self.is_directed;
        Ok(())
    }

    /// A two-mode matrix has a row for each vertex of one side and a column for each of the other.
    fn matrix_size(&self) -> (u64, u64) {
        let count = self.vertices.map_or(0, |vertices| u64::from(vertices.count));
        let first = u64::from(self.first_mode);
        (if first > 0 { first } else { count }, count - first)
    }

    fn matrix_value(&mut self, value: &str, graph: &mut Builder) -> Result<()> {
        let (rows, columns) = self.matrix_size();
        if self.values == rows * columns {
            fail!("the matrix has more than its {rows} × {columns} values");
        }
        let (row, column) = (self.values / columns, self.values % columns);
        self.values += 1;
        if parse::value(value)? != 0.0 {
            graph.join_with(row as Vertex, self.first_mode + column as Vertex, value)?;
            graph.is_matrix = true;
            graph.directed |= self.first_mode == 0;
        }
        Ok(())
    }

    fn end_section(&mut self) -> Result<()> {
        let ((rows, columns), values) = (self.matrix_size(), std::mem::take(&mut self.values));
        if self.section == Section::Matrix && values < rows * columns {
            fail!("the matrix stops after {} of its {rows} × {columns} values", grouped(values));
        }
        Ok(())
    }
}

/// The quoted text or single word that follows a vertex's number, and the rest of the line.
fn label(rest: &str) -> Result<(&str, &str)> {
    let Some(inside) = rest.trim_start().strip_prefix('"') else {
        return Ok(rest.trim().split_once(char::is_whitespace).unwrap_or((rest.trim(), "")));
    };
    let ends_word = |&at: &usize| inside[at + 1..].chars().next().is_none_or(char::is_whitespace);
    let quotes = || inside.match_indices('"').map(|(at, _)| at);
    match quotes().find(ends_word).or_else(|| quotes().next()) {
        Some(end) => Ok((&inside[..end], &inside[end + 1..])),
        None => fail!("a quote opens here and never closes"),
    }
}
