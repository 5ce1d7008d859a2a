//! A table with a vertex in each row, with or without a header.

use super::index::{Annotations, VertexIndex};
use crate::graph::{CLASS_SEPARATOR, KnownGroup};
use crate::read::builder::attributes::{Attributes, MOST_ATTRIBUTES};
use crate::read::table::{Dialect, Row, Table, cell, column, filled, find_column, values};
use crate::read::text::{is_among, is_missing, number};
use crate::read::{Builder, Result, TableShape, fail, quoted};
use hashbrown::HashSet;

pub(super) struct VertexTable<'a> {
    body: &'a [Row<'a>],
    /// A name of its own for each column.
    names: Vec<String>,
    /// The column that names the vertices, and those that describe them.
    key: usize,
    others: Vec<usize>,
    has_header: bool,
    has_decimal_commas: bool,
}

impl<'a> VertexTable<'a> {
    /// `None` if the rows look more like groups: ragged, or with vertices all over them.
    pub fn of(
        rows: &'a [Row<'a>],
        dialect: Dialect,
        index: &VertexIndex,
        chosen: Option<&str>,
    ) -> Result<Option<Self>> {
        let Some((first, below)) = rows.split_first() else { return Ok(None) };
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let mut heads = first.clone();
        // R writes no head for its column of row names.
        if index.count(filled(first)) == 0 && below.iter().all(|row| row.len() == first.len() + 1) {
            heads.insert(0, "".into());
        }
        // Beside the key and the row numbers, one more than fit, so that the loss is noted.
        let columns = 0..width.min(MOST_ATTRIBUTES + 3);
        let as_key = |&at: &usize| {
            let head = cell(&heads, at);
            (index.count(column(rows, at)), is_among(head, "id"), !head.is_empty())
        };
        let likeliest = columns.clone().rev().max_by_key(as_key).unwrap_or(0);
        let head = cell(&heads, likeliest);
        let is_new = |at| column(below, at).all(|value| value != cell(&heads, at));
        let has_header = index.find(head).is_none()
            && (head.is_empty() && likeliest == 0
                || is_among(head, "id name node vertex")
                || index.count(filled(first)) == 0
                    && number(head).is_none()
                    && columns.clone().all(is_new));
        let mut seen = HashSet::new();
        let name = |at: usize| match cell(&heads, at) {
            _ if !has_header && width == 2 && at != likeliest => "class".into(),
            head if !has_header || head.is_empty() => format!("column {}", at + 1),
            head if seen.insert(head) => head.into(),
            head => format!("{head} (column {})", at + 1),
        };
        let names: Vec<String> = columns.clone().map(name).collect();
        let key = chosen.map_or(Ok(likeliest), |chosen| find_key(&names, chosen))?;

        let is_regular = rows.iter().filter(|row| row.len() == width).count() * 2 > rows.len();
        let (in_key, in_all) = (as_key(&key).0, index.count(rows.iter().flat_map(filled)));
        if in_key == 0 && chosen.is_some() {
            fail!("no name in {} is an id or a label of the graph", quoted(&names[key]));
        }
        let is_table =
            in_key * 2 > in_all && (is_regular || in_key == in_all) || has_header && is_regular;
        // A first column without a head holds the row numbers of pandas or R.
        let others = columns.skip(usize::from(has_header && heads[0].is_empty()));
        let others = others.filter(|&at| at != key).collect();
        let (body, has_decimal_commas) = (&rows[has_header.into()..], dialect.delimiter != b',');
        let table = Self { body, names, key, others, has_header, has_decimal_commas };
        Ok((chosen.is_some() || is_table && in_key > 0).then_some(table))
    }

    pub fn names_most_once(&self, index: &VertexIndex) -> bool {
        let rows = self.body.iter().filter(|row| index.find(cell(row, self.key)).is_some());
        let matched = index.count(column(self.body, self.key));
        rows.collect::<HashSet<_>>().len() == matched && matched * 2 > index.vertex_count
    }

    pub fn add_to(&self, graph: &mut Builder) -> Result<()> {
        let Self { body, names, key, others, .. } = self;
        let named = |word| others.iter().copied().find(|&at| is_among(&names[at], word));
        // Else the one other column, if it gives each vertex a word of its own.
        let is_label = |&at: &usize| {
            let words = values(body, &[at]);
            others.len() == 1
                && words.len() == body.len()
                && words.iter().all(|w| number(w).is_none())
        };
        let label = ["label", "name", "title"].into_iter().find_map(named);
        let label = label.or(others.first().copied().filter(is_label));
        graph.attributes.has_decimal_commas = self.has_decimal_commas;
        let before = graph.vertex_count();
        for row in body.iter().filter(|row| !cell(row, *key).is_empty()) {
            let v = graph.vertex(cell(row, *key))?;
            graph.label(v, label.map_or("", |label| cell(row, label)));
            for &at in others.iter().filter(|&&at| Some(at) != label) {
                graph.attributes.set(v, &names[at], cell(row, at), false);
            }
        }
        graph.note_count("Added", graph.vertex_count() - before, "vertex", " that no edge names");
        Ok(())
    }

    pub fn annotations(self, table: &Table, index: &mut VertexIndex) -> Result<Annotations> {
        let &Self { body, ref names, key, ref others, .. } = &self;
        let mut found = index.match_names(column(body, key));
        let rows = || body.iter().filter_map(|row| Some((index.find(cell(row, key))?, row)));
        let mut by_vertex: Vec<_> = rows().collect();
        by_vertex.sort_by_key(|&(v, _)| v);
        let vertices = || by_vertex.chunk_by(|a, b| a.0 == b.0);
        // A vertex with several rows has a row for each of its classes, or only repeats itself.
        let torn =
            |at| vertices().find(|all| all.iter().any(|one| cell(one.1, at) != cell(all[0].1, at)));
        let varying: Vec<_> = others.iter().filter_map(|&at| Some((at, torn(at)?[0].1))).collect();
        let is_class = |at: usize| is_among(&names[at], "class group cluster community");
        if let Some(&(at, _)) = varying.iter().find(|&&(at, _)| others.len() == 1 || is_class(at)) {
            let members = rows().map(|(v, row)| (cell(row, at).to_owned(), v));
            found.groups = KnownGroup::gather(members.filter(|(name, _)| !is_missing(name)));
        } else if let [_, (_, row), ..] = varying[..] {
            fail!("the table has several rows for the vertex {}", quoted(cell(row, key)));
        } else {
            let mut attributes = Attributes::default();
            attributes.has_decimal_commas = self.has_decimal_commas;
            for (&at, all) in others.iter().flat_map(|at| vertices().map(move |all| (at, all))) {
                let (mut cells, mut seen): (Vec<_>, _) =
                    (all.iter().map(|one| cell(one.1, at)).collect(), HashSet::new());
                cells.retain(|&cell| all.len() == 1 || !is_missing(cell) && seen.insert(cell));
                attributes.set(all[0].0, &names[at], &cells.join(CLASS_SEPARATOR), false);
            }
            found.attributes = attributes.finish(index.vertex_count, &mut found.notes);
        }
        if found.attributes.is_empty() && found.groups.is_empty() {
            fail!("the table names vertices, but says nothing about them");
        }
        let is_graph = table.reading.shape == TableShape::Matrix && key == 0
            || table.frame().named_pairs.iter().any(|ends| ends.contains(&key));
        let names_one_end = || others.iter().take(4).all(|&at| !self.may_hold_ends(at, index));
        found.is_clear &= varying.is_empty()
            && !is_graph
            && (self.has_header && table.reading.lists_vertices
                || found.matched * 2 > index.vertex_count && names_one_end());
        Ok(Annotations { key: Some(names[key].clone()), columns: self.names, ..found })
    }

    /// Whether a column names vertices too. The numbers of a few classes only seem to.
    fn may_hold_ends(&self, at: usize, index: &VertexIndex) -> bool {
        let names = values(self.body, &[at]);
        let may_be_classes = (2..=self.body.len() / 4).contains(&names.len())
            && names.iter().all(|name| number(name).is_some());
        index.count(names.iter().copied()) * 2 >= names.len().max(1) && !may_be_classes
    }
}

/// The column of this name, or of this number from 1.
fn find_key(names: &[String], chosen: &str) -> Result<usize> {
    let by_number = chosen.parse::<usize>().ok().filter(|at| (1..=names.len()).contains(at));
    find_column(names, chosen).or_else(|error| by_number.map(|at| at - 1).ok_or(error))
}
