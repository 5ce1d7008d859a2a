//! Matrices of one kind of vertices or two, with or without names for their rows and columns.

use super::extent::{Extent, FirstPass};
use crate::graph::Vertex;
use crate::read::table::{Row, Rows, are_counting, entry, plain, width};
use crate::read::text::{is_whole, parse};
use crate::read::{Builder, ReadError, Result, counted, fail, limits, quoted};
use hashbrown::HashSet;
use std::borrow::Cow;

type Name<'a> = Cow<'a, str>;

/// Reads the rows that follow `header`, in two passes: first their names, then their entries.
pub(crate) fn read<'a>(
    header: Option<&Row<'a>>,
    two_kinds: bool,
    rows: &mut Rows<'a>,
    graph: &mut Builder,
) -> Result<()> {
    let (mut first_pass, mut lookahead) = (FirstPass::default(), rows.clone());
    lookahead.each(|row, _| {
        first_pass.add(row);
        limits::vertices(first_pass.firsts.len() as u64).map(drop)
    })?;
    let Extent { names, skipped, height, size, totals, remarks } = first_pass.extent(header);
    let written = size + totals + remarks;
    // The header may or may not have a cell above the rows' names.
    let column_names = header.and_then(|heads| match names {
        Some(last @ 1..) => heads.get(..last),
        _ => heads[..width(heads)].get(width(heads).checked_sub(written)?..),
    });
    if header.is_some() && column_names.is_none() {
        fail!("the header names fewer than the matrix's {}", counted(written, "column"));
    }
    let row_names = &(if skipped > 0 { &first_pass.firsts } else { &first_pass.lasts })[..height];
    let is_named = names.is_some() && row_names.iter().any(|name| !name.is_empty());
    let axes = [
        Axis { size: height, names: is_named.then_some(row_names) },
        Axis { size, names: column_names.map(|names| &names[..size]) },
    ];
    let [row_vertices, column_vertices] =
        vertices(axes, two_kinds, graph).map_err(|error| error.on_line(lookahead.line))?;
    graph.note_count("Ignored", first_pass.firsts.len() - height, "row", " of totals");
    graph.note_count("Ignored", totals, "column", " of totals");
    graph.note_count(
        "Ignored",
        remarks.saturating_sub(usize::from(names > Some(0))),
        "column",
        " of words",
    );

    (graph.is_matrix, graph.directed) = (true, graph.vertex_count() == size);
    let mut sources = row_vertices.iter();
    rows.each(|row, _| {
        let Some(&u) = sources.next() else { return Ok(()) };
        if row.len() < skipped + size {
            let (found, size) = (counted(row.len() - skipped, "value"), counted(written, "column"));
            fail!("this row has {found}, and the matrix has {size}");
        }
        for (cell, &v) in row[skipped..].iter().zip(&column_vertices) {
            let value = entry(cell).map_or_else(|| parse::value(cell), Ok)?;
            if value != 0.0 {
                graph.join_with(u, v, if parse::number(cell).is_some() { cell } else { "1" })?;
            }
        }
        Ok(())
    })
}

/// The rows, or the columns.
#[derive(Clone, Copy)]
struct Axis<'a> {
    size: usize,
    names: Option<&'a [Name<'a>]>,
}

impl Axis<'_> {
    fn add(self, prefix: &str, graph: &mut Builder) -> Result<Vec<Vertex>> {
        let Some(names) = self.names else {
            return (1..=self.size).map(|at| graph.vertex(&format!("{prefix}{at}"))).collect();
        };
        let mut seen = HashSet::new();
        if let Some(name) = names.iter().find(|name| name.is_empty() || !seen.insert(*name)) {
            let name = quoted(name);
            fail!("each row and each column needs a name of its own, and {name} is not one");
        }
        names.iter().map(|name| graph.vertex(&format!("{prefix}{name}"))).collect()
    }
}

/// The vertex of each row and of each column.
fn vertices(axes: [Axis; 2], two_kinds: bool, graph: &mut Builder) -> Result<[Vec<Vertex>; 2]> {
    const TWO_KINDS: &str = "Read the table as a matrix that joins its rows to its columns, which are separate vertices.";
    let [rows, columns] = axes;
    let is_square = rows.size == columns.size;
    let both_names = rows.names.zip(columns.names);
    let are_apart = both_names.is_some_and(|(rows, columns)| {
        let columns: HashSet<_> = columns.iter().collect();
        !rows.iter().any(|name| columns.contains(name))
    });
    let are_alike = both_names.is_none_or(|(rows, columns)| {
        rows.iter().map(|name| plain(name)).eq(columns.iter().map(|name| plain(name)))
            || is_square && !rows.iter().all(|name| is_whole(name)) && are_counting(columns)
    });
    if two_kinds || are_apart && !are_alike {
        graph.note(TWO_KINDS);
        let is_clear = |axis: Axis| are_apart || axis.names.is_some() && both_names.is_none();
        let mut add = |axis: Axis, kind| axis.add(if is_clear(axis) { "" } else { kind }, graph);
        Ok([add(rows, "row ")?, add(columns, "column ")?])
    } else if !is_square {
        let (height, size) = (counted(rows.size, "row"), counted(columns.size, "column"));
        Err(ReadError::new(format!("the matrix has {height} but {size}; it must be square")))
    } else if are_alike {
        graph.note("Read the table as an adjacency matrix.");
        let all = Axis { names: rows.names.or(columns.names), ..rows }.add("", graph)?;
        Ok([all.clone(), all])
    } else {
        graph.note("Read the table as an adjacency matrix, matching rows to columns by name.");
        Ok([rows.add("", graph)?, columns.add("", graph)?])
    }
}
