//! The edges of one row, where its cells are not simply two names.

use crate::graph::Vertex;
use crate::read::table::{BRACKETS, Reading, Row, cell, entry, names_in, without_point};
use crate::read::text::parse;
use crate::read::{Builder, Result, columns, limits, quoted};

pub(super) struct Ends<'a> {
    reading: &'a Reading,
    heads: &'a Row<'a>,
    /// What starts the ids at each end, if they are two kinds.
    kinds: Option<[&'a str; 2]>,
    /// The vertices at each end of the current row, and an id being put together.
    found: [Vec<Vertex>; 2],
    id: String,
    lone_rows: usize,
    zero_rows: usize,
    has_merged: bool,
}

impl<'a> Ends<'a> {
    /// A file that `is_bipartite` by its own word has a left and a right side.
    pub fn new(reading: &'a Reading, heads: &'a Row, is_bipartite: bool) -> Self {
        let names = reading.columns.map(|column| cell(heads, column));
        let are_apart = names.iter().all(|name| !name.is_empty())
            && !(0..2).any(|end| names[end].starts_with(names[1 - end]));
        let kinds = if are_apart && !is_bipartite { names } else { ["left", "right"] };
        Self {
            reading,
            heads,
            kinds: (reading.two_kinds && !reading.joins_all()).then_some(kinds),
            found: Default::default(),
            id: String::new(),
            lone_rows: 0,
            zero_rows: 0,
            has_merged: false,
        }
    }

    pub fn read(&mut self, row: &Row, graph: &mut Builder) -> Result<()> {
        let reading = self.reading;
        self.found.iter_mut().for_each(Vec::clear);
        if !reading.joins_all() {
            self.take(0, cell(row, reading.columns[0]), graph)?;
        }
        for &column in reading.columns[1..].iter().chain(&reading.more_columns) {
            self.take(1, cell(row, column), graph)?;
        }
        if let Some(column) = reading.tie {
            let tie = cell(row, column);
            let value = entry(tie).map_or_else(|| parse::value(tie), Ok)?;
            if value == 0.0 {
                self.zero_rows += 1;
                return Ok(());
            }
        }
        let [firsts, seconds] = &self.found;
        let size = seconds.len() as u64;
        let edges = match reading.joins_all() {
            true => size * size.saturating_sub(1) / 2,
            false => size * firsts.len() as u64,
        };
        limits::edges(graph.edge_count() as u64 + edges)?;
        self.lone_rows += usize::from(edges == 0);
        for (at, &v) in seconds.iter().enumerate() {
            let partners = if reading.joins_all() { &seconds[..at] } else { firsts };
            partners.iter().try_for_each(|&u| graph.join(u, v))?;
        }
        Ok(())
    }

    fn take(&mut self, end: usize, cell: &str, graph: &mut Builder) -> Result<()> {
        match &self.reading.separator {
            None => self.add(end, cell, graph),
            Some(mark) => names_in(cell, mark).iter().try_for_each(|n| self.add(end, n, graph)),
        }
    }

    fn add(&mut self, end: usize, written: &str, graph: &mut Builder) -> Result<()> {
        if written.is_empty() || self.reading.missing.as_deref() == Some(written) {
            return Ok(());
        }
        let mut name = if self.reading.merge_numbers { without_point(written) } else { written };
        self.has_merged |= name.len() < written.len();
        if let Some(kinds) = self.kinds {
            self.id.clear();
            self.id.extend([kinds[end], " ", name]);
            name = &self.id;
        }
        self.found[end].push(graph.vertex(name)?);
        Ok(())
    }

    pub fn note(&self, graph: &mut Builder) {
        let Reading { separator, missing, tie, .. } = self.reading;
        if let Some(mark) = separator.as_deref().filter(|&mark| mark != BRACKETS) {
            graph.note(format!("Split the cells into names at {}.", quoted(mark)));
        }
        if let Some(mark) = missing.as_deref().filter(|mark| !mark.is_empty()) {
            graph.note(format!("Took {} for a missing value.", quoted(mark)));
        }
        graph.note_count("Found no edge in", self.lone_rows, "row", " with fewer than two ends");
        if let Some(column) = tie {
            let rest = format!(
                " with 0 or nothing in {}",
                columns([(*column, cell(self.heads, *column))])
            );
            graph.note_count("Found no edge in", self.zero_rows, "row", &rest);
        }
        if self.has_merged {
            graph.note("Took a number such as 2.0 for the vertex 2.");
        }
        if let Some([first, second]) = self.kinds.map(|kinds| kinds.map(quoted)) {
            graph.note(format!(
                "The file numbers its two sides apart, so their vertices are {first} and {second}."
            ));
        }
        for name in ["NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null"] {
            if graph.find(name).is_some() {
                let name = quoted(name);
                graph.note(format!("Took {name} for a vertex's name, not for a missing value."));
            }
        }
    }
}
