//! Lists of known groups, each of which may start with its name.

use super::index::{Annotations, VertexIndex};
use crate::graph::KnownGroup;
use crate::read::counted;
use crate::read::table::{Row, are_counting, filled};
use crate::read::text::{is_whole, items};

/// A name, which may be empty, and the members.
type Listed<'a> = (&'a str, Vec<&'a str>);

/// One group a row.
pub(super) fn of_rows(rows: &[Row], index: &mut VertexIndex) -> Annotations {
    let firsts: Vec<_> = rows.iter().map(|row| &*row[0]).collect();
    let are_named = firsts.iter().all(|first| index.find(first).is_none() && !is_whole(first))
        || are_counting(&firsts) && index.find(firsts[0]).is_none();
    let members = rows.iter().map(|row| filled(row).skip(are_named.into()).collect());
    let names = firsts.iter().map(|first| if are_named { first.trim_end_matches(':') } else { "" });
    read(names.zip(members).collect(), index)
}

/// Groups as a program prints lists or sets: `[1, 2, 3]`, `red: {'a', 'b'}`, or a list of such.
pub(crate) fn printed(text: &str, index: &mut VertexIndex) -> Option<Annotations> {
    let pieces = text.split_inclusive([']', '}', ')']);
    let lists = pieces
        .filter_map(|piece| piece.strip_suffix([']', '}', ')'])?.rsplit_once(['[', '{', '(']));
    let mut groups = Vec::new();
    for (before, inside) in lists {
        let line = before.rsplit('\n').next().unwrap_or(before);
        let name = line.trim_end_matches("frozenset(").trim_end_matches("array(");
        let name = name.trim_matches(|c: char| !c.is_alphanumeric());
        // More cells than a name before the list make the row a table's.
        (!name.contains([',', ';', '\t'])).then_some(())?;
        let separator = if inside.contains([',', '\'', '"']) { "," } else { " " };
        groups.push((name, items(inside, separator)));
    }
    let members = || groups.iter().flat_map(|group: &Listed| &group.1);
    let matched = members().filter(|name| index.find(name).is_some()).count();
    let has_row_each = index.count(groups.iter().map(|group| group.0)) * 2 > index.vertex_count;
    let are_groups = matched * 2 > members().count().max(text.lines().count())
        && groups.iter().any(|group| group.1.len() > 2);
    (are_groups && !has_row_each).then(|| read(groups, index))
}

fn read(groups: Vec<Listed>, index: &mut VertexIndex) -> Annotations {
    let mut found = index.match_names(groups.iter().flat_map(|group| group.1.iter().copied()));
    let (mut memberships, mut has_repeats) = (0, false);
    for ((name, members), number) in groups.iter().zip(1..) {
        let mut vertices: Vec<_> = members.iter().filter_map(|name| index.find(name)).collect();
        let listed = vertices.len();
        vertices.sort_unstable();
        vertices.dedup();
        has_repeats |= vertices.len() < listed;
        memberships += listed;
        let name = if name.is_empty() { format!("known group {number}") } else { (*name).into() };
        found.groups.extend((listed > 0).then_some(KnownGroup { name, vertices }));
    }
    if let empty @ 1.. = groups.len() - found.groups.len() {
        let empty = counted(empty, "group");
        found.notes.push(format!("Left out {empty} with no vertex of the graph."));
    }
    // Rows of edges are short, lists of neighbours are many, and a matrix repeats its values.
    found.is_clear &=
        groups.iter().any(|(name, all)| all.len() + usize::from(!name.is_empty()) > 3)
            && memberships >= 3 * groups.len()
            && found.matched >= 2 * groups.len()
            && found.matched * 10 >= index.vertex_count
            && !has_repeats;
    found
}
