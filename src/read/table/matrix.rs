//! Adjacency matrices, with or without names for their rows and columns.

use super::header::is_missing;
use super::rows::{Row, Rows, cell, width};
use super::sample::{column, values};
use crate::graph::Vertex;
use crate::read::builder::Builder;
use crate::read::error::{ReadError, Result, fail};
use crate::read::limits;
use crate::read::wording::{counted, quoted};
use crate::read::words::{self, is_among, is_whole, number};
use std::borrow::Cow;
use std::collections::HashSet;

#[derive(Clone, Copy)]
pub(super) struct Guess {
    pub header: bool,
    /// The rows could hardly be anything else.
    pub is_evident: bool,
}

fn entry(cell: &str) -> Option<f64> {
    number(cell).or_else(|| match cell {
        _ if is_missing(cell) || is_among(cell, "false") => Some(0.0),
        _ => is_among(cell, "true x").then_some(1.0),
    })
}

/// Whether the first row names the columns.
pub(super) fn starts_with_names(rows: &[Row]) -> bool {
    let [first, body @ ..] = rows else { return false };
    let repeats_first_column = |skipped: usize| {
        body.len() > 2
            && column(body, 0).zip(&first[skipped..]).all(|(row, column)| row == column)
            && values(body, &[0]).len() == body.len()
            && body.len() + skipped <= first.len()
    };
    cell(first, 0).is_empty() && first[1..].iter().all(|name| !name.is_empty())
        || first[1..].iter().any(|name| entry(name).is_none())
        || (first.len() == body.len() || first.len() > body.len().max(20))
            && (is_counting(first, 0) || is_counting(first, 1))
        || repeats_first_column(0) && body[0].len() > first.len()
        || repeats_first_column(1) && entry(cell(first, 0)).is_none()
}

/// Whether the rows look like a matrix. `is_whole` says that there are no more of them.
pub(super) fn guess(rows: &[Row], is_whole: bool, has_named_ends: bool) -> Option<Guess> {
    let header = starts_with_names(rows);
    let (first, body) = (rows.first()?, &rows[usize::from(header)..]);
    let entries =
        |skipped| body.iter().flat_map(move |row| row.iter().skip(skipped)).map(|c| entry(c));
    let others = entries(1).filter(Option::is_none).count();
    if body.is_empty() && is_whole || others * 4 > entries(1).count() {
        return None;
    }
    let columns = rows.iter().map(|row| width(row)).max()?;
    let names: HashSet<_> = first.iter().filter(|_| header).map(|name| plain(name)).collect();
    let named_rows = column(body, 0).filter(|name| names.contains(&plain(name))).count();
    let has_one_row_each = values(body, &[0]).len() == body.len();
    if header
        && body.len() > 1
        && named_rows == body.len()
        && has_one_row_each
        && (columns > 3 || cell(first, 0).is_empty() || first.len() < columns)
    {
        return Some(Guess { header, is_evident: true });
    }
    // A matrix with a flaw is still one: reading will name the flaw, where edges would be nonsense.
    let is_nearly_square = !has_named_ends && columns > 4 && body.len().abs_diff(columns) <= 2;
    let zeros = entries(1).filter(|&entry| entry == Some(0.0)).count();
    let is_full = body.iter().all(|row| row.len() >= columns);
    if is_nearly_square
        && (header && named_rows * 2 > body.len()
            || is_full
                && zeros * 3 > entries(1).count()
                && (others > 0 || entries(0).any(|entry| entry.is_none())))
    {
        return Some(Guess { header, is_evident: false });
    }
    let has_row_names =
        header && cell(first, 0).is_empty() || entries(0).any(|entry| entry.is_none());
    let size = columns - usize::from(has_row_names);
    if has_named_ends || others > 0 || size < 3 || has_row_names && !has_one_row_each {
        return None;
    }
    let is_binary =
        entries(has_row_names.into()).all(|entry| entry == Some(0.0) || entry == Some(1.0));
    let at =
        |row: usize, column: usize| entry(cell(&body[row], column + usize::from(has_row_names)));

    let fits = if !is_whole {
        is_full && size >= body.len() || is_binary && size > 4
    } else if body.len() == size && is_full {
        let is_hollow = (0..size).all(|i| at(i, i) == Some(0.0));
        let is_symmetric = (0..size).all(|i| (0..i).all(|j| at(i, j) == at(j, i)));
        is_binary || is_hollow || is_symmetric || size > 4
    } else {
        // Two kinds of vertices, or a matrix that is cut short.
        let is_named = header && has_row_names;
        body.len() > 1
            && body[0].len() >= columns
            && (is_binary && (size > 3 || is_named) || is_named && size > 5)
    };
    fits.then_some(Guess { header, is_evident: is_binary && size > 3 && body.len() == size })
}

/// A name without what a header may change: R spells `East Asia` as `East.Asia`, and `12` as `X12`.
fn plain(name: &str) -> String {
    let name = name.strip_prefix(['X', 'V']).filter(|rest| is_whole(rest)).unwrap_or(name);
    name.replace(|c: char| !c.is_alphanumeric(), ".").to_lowercase()
}

fn is_counting(names: &[Cow<str>], from: usize) -> bool {
    names.iter().zip(from..).all(|(name, number)| plain(name) == number.to_string())
}

/// Reads the rows that follow `header`, in two passes: first their names, then their entries.
pub(super) fn read<'a>(
    header: Option<&Row<'a>>,
    rows: &mut Rows<'a>,
    graph: &mut Builder,
) -> Result<()> {
    let (mut firsts, mut widest, mut scout) = (Vec::new(), 0, rows.clone());
    scout.each(|row, _| {
        limits::vertices(firsts.len() as u64 + 1)?;
        firsts.push(row[0].clone());
        widest = widest.max(width(row));
        Ok(())
    })?;
    let names = header.map(|names| &names[..width(names)]);
    let has_row_names = firsts.iter().filter(|first| entry(first).is_none()).count() * 2
        > firsts.len()
        || names.is_some_and(|names| {
            names[0].is_empty()
                || widest > names.len()
                || names.len() == firsts.len() + 1 && firsts.iter().eq(&names[1..])
        });
    let skipped = usize::from(has_row_names);
    let has_corner = |names: &[Cow<str>]| has_row_names && widest <= names.len();
    let column_names = names.map(|names| &names[usize::from(has_corner(names))..]);
    let size = column_names.map_or(widest.saturating_sub(skipped), <[_]>::len);
    let (row_vertices, column_vertices) =
        vertices(has_row_names.then_some(&firsts), column_names, (firsts.len(), size), graph)
            .map_err(|error| error.on_line(scout.line))?;

    let mut sources = row_vertices.iter();
    let mut arcs = Vec::new();
    rows.each(|row, _| {
        if row.len() < skipped + size || width(row) > skipped + size {
            fail!(
                "this row has {}, and the matrix has {}",
                counted(row.len() - skipped, "value"),
                counted(size, "column")
            );
        }
        let Some(&u) = sources.next() else { return Ok(()) };
        for (cell, &v) in row[skipped..].iter().zip(&column_vertices) {
            let value = entry(cell).map_or_else(|| words::value(cell), Ok)?;
            if value != 0.0 {
                graph.weighted |= value != 1.0;
                limits::edges(arcs.len() as u64 + 1)?;
                arcs.push((u, v));
            }
        }
        Ok(())
    })?;
    // An entry and its mirror image are one edge, not a repeat.
    arcs.sort_unstable();
    let is_square = graph.vertex_count() == size;
    for &(u, v) in &arcs {
        let is_mirrored = arcs.binary_search(&(v, u)).is_ok();
        graph.directed |= is_square && !is_mirrored;
        if u <= v || !is_mirrored {
            graph.join(u, v)?;
        }
    }
    Ok(())
}

/// The vertex of each row and of each column.
fn vertices(
    row_names: Option<&[Cow<str>]>,
    column_names: Option<&[Cow<str>]>,
    (height, size): (usize, usize),
    graph: &mut Builder,
) -> Result<(Vec<Vertex>, Vec<Vertex>)> {
    let not_square = || {
        ReadError::new(format!(
            "the matrix has {} but {}; it must be square",
            counted(height, "row"),
            counted(size, "column")
        ))
    };
    let mut add = |names: &[Cow<str>]| -> Result<Vec<Vertex>> {
        let mut seen = HashSet::new();
        if let Some(name) = names.iter().find(|name| name.is_empty() || !seen.insert(*name)) {
            fail!(
                "each row and each column needs a name of its own, and {} is not one",
                quoted(name)
            );
        }
        names.iter().map(|name| graph.vertex(name)).collect()
    };
    if let (Some(rows), Some(columns)) = (row_names, column_names) {
        let are_alike =
            rows.iter().map(|name| plain(name)).eq(columns.iter().map(|name| plain(name)));
        let are_numbers = rows.iter().all(|name| is_whole(name));
        if !(are_alike
            || height == size
                && !are_numbers
                && (is_counting(columns, 0) || is_counting(columns, 1)))
        {
            let ends = (add(rows)?, add(columns)?);
            if graph.vertex_count() == height + size {
                graph.note("Read the table as a matrix that joins its rows to its columns, which are separate vertices.");
            } else if height == size {
                graph.note(
                    "Read the table as an adjacency matrix, matching rows to columns by name.",
                );
            } else {
                return Err(not_square());
            }
            return Ok(ends);
        }
    }
    if height != size {
        return Err(not_square());
    }
    let all = match row_names.or(column_names) {
        Some(names) => add(names)?,
        None => (0..graph.numbered("", size as u64)?.count).collect(),
    };
    graph.note("Read the table as an adjacency matrix.");
    Ok((all.clone(), all))
}
