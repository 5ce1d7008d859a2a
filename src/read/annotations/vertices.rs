//! A table with a vertex in each row, with or without a header.

use super::index::{Annotations, VertexIndex};
use super::tally::tally;
use super::vertex_table::{KEY_COLUMNS, attribute_names};
use crate::graph::KnownGroup;
use crate::read::builder::attributes::Attributes;
use crate::read::error::{Result, fail};
use crate::read::messages::quoted;
use crate::read::table::parsed::Table;
use crate::read::table::rows::{Dialect, Row, cell};
use crate::read::table::sample::{column, filled, values};
use crate::read::text::parse::{is_among, number};
use hashbrown::HashSet;

pub(super) struct Layout<'a> {
    header: Option<Row<'a>>,
    body: &'a [Row<'a>],
    /// The column that names the vertices.
    key: usize,
    width: usize,
}

impl<'a> Layout<'a> {
    /// `None` if the rows look more like groups: ragged, or with vertices all over them.
    pub fn of(rows: &'a [Row<'a>], index: &VertexIndex) -> Option<Self> {
        let (first, below) = rows.split_first()?;
        let vertices = |names: &mut dyn Iterator<Item = &str>| {
            names.filter_map(|name| index.find(name)).collect::<HashSet<_>>().len()
        };
        // A column without a head most often counts the rows.
        let resemblance = |&at: &usize| {
            let head = cell(first, at);
            (vertices(&mut column(rows, at)), is_among(head, "id"), !head.is_empty())
        };
        let key = (0..KEY_COLUMNS).rev().max_by_key(resemblance)?;
        let width = rows.iter().map(Vec::len).max()?;
        let is_regular = rows.iter().filter(|row| row.len() == width).count() * 2 > rows.len();
        let has_header = filled(first).all(|head| index.find(head).is_none())
            && filled(first).any(|head| number(head).is_none())
            && (0..width).all(|at| column(below, at).all(|value| value != cell(first, at)));
        let (in_key, in_all) = (resemblance(&key).0, vertices(&mut rows.iter().flat_map(filled)));
        let is_table =
            in_key * 2 > in_all && (is_regular || in_key == in_all) || has_header && is_regular;
        if !is_table || in_key == 0 {
            return None;
        }
        let mut header = has_header.then(|| first.clone());
        // R writes no head for its column of row names.
        if let Some(heads) = &mut header
            && below.iter().all(|row| row.len() == heads.len() + 1)
        {
            heads.insert(0, "".into());
        }
        Some(Self { header, body: if has_header { below } else { rows }, key, width })
    }

    pub fn read(
        &self,
        table: &Table,
        dialect: Dialect,
        index: &mut VertexIndex,
    ) -> Result<Annotations> {
        let &Self { body, key, width, .. } = self;
        index.adapt_to(column(body, key));
        let mut found = tally(column(body, key), index);
        let names = attribute_names(self.header.as_ref(), key, width);
        let rows = || body.iter().filter_map(|row| Some((index.find(cell(row, key))?, row)));
        let mut seen = HashSet::new();
        if let Some((_, twice)) = rows().find(|(v, _)| !seen.insert(*v)) {
            // Memberships, in which a vertex has a row for each of its groups.
            let is_class = |name: &str| is_among(name, "class group cluster community");
            let Some(&(at, _)) = names.iter().find(|(_, name)| names.len() == 1 || is_class(name))
            else {
                fail!("the table has several rows for the vertex {}", quoted(cell(twice, key)));
            };
            let members = rows().map(|(v, row)| (cell(row, at).to_owned(), v));
            found.groups = KnownGroup::gather(members.filter(|(name, _)| !name.is_empty()));
            for group in &mut found.groups {
                group.vertices.sort_unstable();
                group.vertices.dedup();
            }
        } else {
            let mut attributes = Attributes::default();
            attributes.has_decimal_commas = dialect.delimiter != b',';
            for (v, row) in rows() {
                let given = names.iter().take_while(|(at, _)| *at < row.len());
                given.for_each(|(at, name)| attributes.set(v, name, &row[*at], false));
            }
            found.attributes = attributes.finish(index.vertex_count, &mut found.notes);
            let is_stated = self.header.is_some() && table.reading.lists_vertices;
            found.is_clear = is_stated
                || found.matched * 2 > index.vertex_count
                    && !names
                        .iter()
                        .take(KEY_COLUMNS)
                        .any(|&(at, _)| self.may_hold_ends(at, index));
        }
        if found.attributes.is_empty() && found.groups.is_empty() {
            fail!("the table names vertices, but says nothing about them");
        }
        Ok(found)
    }

    /// Whether a column names vertices too. The numbers of a few classes only seem to.
    fn may_hold_ends(&self, at: usize, index: &VertexIndex) -> bool {
        let names = values(self.body, &[at]);
        let matched = names.iter().filter(|name| index.find(name).is_some()).count();
        let may_be_classes = (2..=self.body.len() / 4).contains(&names.len())
            && names.iter().all(|name| number(name).is_some());
        matched * 2 >= names.len().max(1) && !may_be_classes
    }
}
