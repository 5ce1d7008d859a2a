//! GDF, of GUESS and Gephi: a table under `nodedef>`, and another under `edgedef>`.

use crate::read::builder::attributes::MOST_ATTRIBUTES;
use crate::read::text::{begins, is_among, parse};
use crate::read::{Builder, Result, fail};

pub(super) fn recognises(text: &str) -> bool {
    let first = parse::lines(text, &['#']).next();
    first.is_some_and(|line| begins(line, "nodedef>") || begins(line, "edgedef>"))
}

/// The columns that matter in the open table.
enum Section {
    Preamble,
    Vertices { name: usize, label: Option<usize> },
    Edges { ends: [usize; 2], directed: Option<usize> },
}

struct Head {
    name: String,
    is_text: bool,
    /// What an empty cell stands for.
    default: String,
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let (mut section, mut heads) = (Section::Preamble, Vec::new());
    parse::each_line(text, &[], |line| {
        if begins(line, "nodedef>") || begins(line, "edgedef>") {
            (section, heads) = open(line);
            return Ok(());
        }
        let cells = cells(line);
        let cell = |column: usize| cells.get(column).copied().filter(|cell| !cell.is_empty());
        match section {
            Section::Preamble => {}
            _ if line.starts_with("# ") => {}
            Section::Vertices { name: key, label } => {
                let Some(name) = cell(key) else { fail!("a vertex has no name") };
                let v = graph.declare(name)?;
                graph.label(v, label.and_then(cell).unwrap_or_default());
                for (Head { name, is_text, .. }, value) in others(&heads, &cells, [key; 2]) {
                    graph.attributes.set(v, name, value, *is_text);
                }
            }
            Section::Edges { ends, directed } => {
                let [Some(source), Some(target)] = ends.map(cell) else {
                    fail!("an edge needs two vertices, and one is missing");
                };
                graph.edge(source, target)?;
                others(&heads, &cells, ends)
                    .for_each(|(head, value)| graph.offer(&head.name, value));
                graph.directed |= directed.and_then(cell).is_some_and(|is| is_among(is, "true"));
            }
        }
        Ok(())
    })
}

/// A row's cells with their heads, apart from those that name vertices.
fn others<'a>(
    heads: &'a [Head],
    cells: &'a [&str],
    names: [usize; 2],
) -> impl Iterator<Item = (&'a Head, &'a str)> {
    let others = heads
        .iter()
        .enumerate()
        .take(MOST_ATTRIBUTES + 3)
        .filter(move |(at, _)| !names.contains(at));
    others.map(|(at, head)| {
        (head, *cells.get(at).filter(|cell| !cell.is_empty()).unwrap_or(&&*head.default))
    })
}

/// Reads a line such as `nodedef>name VARCHAR,home town VARCHAR,floor INT default 7`.
fn open(line: &str) -> (Section, Vec<Head>) {
    let head = |column: &str| {
        let at = column.to_ascii_lowercase().find(" default ").unwrap_or(column.len());
        let (column, default) =
            (column[..at].trim_end(), column[at..].trim_start().get("default".len()..));
        let (name, kind) = column.rsplit_once(' ').unwrap_or((column, ""));
        let [name, default] =
            [name, default.unwrap_or("")].map(|text| text.trim_matches([' ', '"', '\'']).into());
        Head { name, is_text: begins(kind, "varchar"), default }
    };
    let heads: Vec<_> = cells(&line["nodedef>".len()..]).into_iter().map(head).collect();
    let find = |name| heads.iter().position(|head| is_among(&head.name, name));
    let section = if begins(line, "node") {
        Section::Vertices { name: find("name").unwrap_or(0), label: find("label") }
    } else {
        let ends = [find("node1").unwrap_or(0), find("node2").unwrap_or(1)];
        Section::Edges { ends, directed: find("directed") }
    };
    (section, heads)
}

/// Either kind of quote protects commas, and ends only before a comma, as in `'O'Neil, Jo',1`.
fn cells(line: &str) -> Vec<&str> {
    let (mut cells, mut rest) = (Vec::new(), Some(line));
    // A quote that found no end is not looked for again, or a line could take quadratic time.
    let mut quotes = vec!['"', '\''];
    while let Some(text) = rest.map(str::trim_start) {
        let quote = text.chars().next().filter(|first| quotes.contains(first));
        let quoted = quote.and_then(|quote| {
            text.match_indices(quote).skip(1).find_map(|(end, _)| {
                let after = text[end + 1..].trim_start();
                let next = after.strip_prefix(',');
                (after.is_empty() || next.is_some()).then(|| (&text[1..end], next))
            })
        });
        quotes.retain(|&other| quoted.is_some() || Some(other) != quote);
        let bare = || text.split_once(',').map_or((text, None), |(cell, next)| (cell, Some(next)));
        let (cell, next) = quoted.unwrap_or_else(bare);
        cells.push(cell.trim());
        rest = next;
    }
    cells
}
