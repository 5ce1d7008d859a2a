//! A list with one known group a line, which may start with the group's name.

use super::index::{Annotations, VertexIndex};
use super::tally::tally;
use crate::graph::KnownGroup;
use crate::read::messages::counted;
use crate::read::table::rows::Row;
use crate::read::table::sample::{filled, widths};
use crate::read::text::parse::is_whole;

pub(super) fn read(rows: &[Row], index: &mut VertexIndex) -> Annotations {
    let are_named = rows.iter().all(|row| index.find(&row[0]).is_none() && !is_whole(&row[0]));
    let members = |row| filled(row).skip(usize::from(are_named));
    index.adapt_to(rows.iter().flat_map(members));
    let mut found = tally(rows.iter().flat_map(members), index);
    let (mut memberships, mut has_repeats) = (0, false);
    for (row, number) in rows.iter().zip(1..) {
        let mut vertices: Vec<_> = members(row).filter_map(|name| index.find(name)).collect();
        let listed = vertices.len();
        vertices.sort_unstable();
        vertices.dedup();
        has_repeats |= vertices.len() < listed;
        memberships += listed;
        let name = match row[0].trim_end_matches(':') {
            name if are_named && !name.is_empty() => name.into(),
            _ => format!("known group {number}"),
        };
        found.groups.extend((listed > 0).then_some(KnownGroup { name, vertices }));
    }
    if let empty @ 1.. = rows.len() - found.groups.len() {
        found
            .notes
            .push(format!("Left out {} with no vertex of the graph.", counted(empty, "group")));
    }
    // Rows of edges are short, lists of neighbours are many, and a matrix repeats its values.
    found.is_clear = widths(rows).keys().any(|&width| width > 3)
        && memberships >= 3 * rows.len()
        && found.matched >= 2 * rows.len()
        && found.matched * 10 >= index.vertex_count
        && !has_repeats;
    found
}
