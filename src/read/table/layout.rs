//! Works out what a table's rows mean. Each choice that the caller has made is taken as it is.

use super::header::{self, MAX_TITLE_ROWS};
use super::rows::{Row, cell, width};
use super::sample::{Sample, column, usual_width, values, widths};
use super::{adjacency, matrix};
use crate::read::words::{extension, is_among, number};
use crate::read::{ReadOptions, TableShape};

pub(super) struct Layout {
    pub skip: usize,
    pub shape: TableShape,
    pub header: bool,
    pub columns: [usize; 2],
    /// The columns were named by a header, or by a comment that serves as one.
    pub has_named_ends: bool,
    pub guessed: bool,
}

impl Layout {
    /// `comment` is the last comment above the table, split as a row.
    pub fn of(sample: &Sample, comment: &Row, name: &str, options: &ReadOptions) -> Self {
        let named_shape = match extension(name) {
            sif if is_among(sif, "sif") => Some(TableShape::Sif),
            list if is_among(list, "adjlist") => Some(TableShape::Adjacency),
            _ => None,
        };
        let given_shape =
            options.shape.or(options.columns.map(|_| TableShape::Edges)).or(named_shape);
        let is_list = matches!(given_shape, Some(TableShape::Sif | TableShape::Adjacency));
        let skip =
            options.skip.unwrap_or_else(|| if is_list { 0 } else { title_rows(&sample.rows) });
        let rows = sample.rows.get(skip..).unwrap_or_default();
        let named = header::find(rows).filter(|found| found.0 == 0).map(|found| found.1);

        let as_matrix = matrix::guess(rows, sample.is_whole, named.is_some());
        let shape = given_shape.unwrap_or_else(|| match named {
            _ if as_matrix.is_some() => TableShape::Matrix,
            None if options.header != Some(true) => {
                adjacency::guess(rows).unwrap_or(TableShape::Edges)
            }
            _ => TableShape::Edges,
        });
        let header = options.header.unwrap_or_else(|| match (shape, rows) {
            (_, []) => false,
            (TableShape::Matrix, _) => {
                as_matrix.map_or_else(|| matrix::starts_with_names(rows), |m| m.header)
            }
            (TableShape::Edges, [first, body @ ..]) => {
                named.is_some() || header::is_likely(first, body)
            }
            _ => named.is_some(),
        });

        let body = rows.get(usize::from(header)..).unwrap_or_default();
        let names = rows.first().filter(|_| header);
        let named = match names {
            Some(names) => named.map(|ends| ends.map(|end| end + row_name_columns(names, body))),
            None => {
                header::named_ends(comment, body).filter(|_| width(comment) == usual_width(body))
            }
        };
        let columns = options.columns.or(named).unwrap_or_else(|| likeliest_ends(names, body));
        let guessed = match shape {
            TableShape::Edges if named.is_some() => {
                options.columns.is_none()
                    && names.is_some_and(|names| row_name_columns(names, body) > 0)
            }
            TableShape::Edges => {
                let doubts_header =
                    options.header.is_none() && (header || !starts_with_data(body, columns));
                let doubts_columns = options.columns.is_none() && !has_evident_ends(body, columns);
                doubts_header
                    || doubts_columns
                    || skip > 0 && options.skip.is_none() && options.header.is_none()
            }
            TableShape::Matrix => given_shape.is_none() && as_matrix.is_some_and(|m| !m.is_evident),
            _ => given_shape.is_none(),
        };
        Self { skip, shape, header, columns, has_named_ends: named.is_some(), guessed }
    }
}

/// R writes a column of row names without a cell for it in the header.
pub(super) fn row_name_columns(header: &Row, body: &[Row]) -> usize {
    let is_one_wider = |row: &Row| row.len() == header.len() + 1 && width(row) > header.len();
    let has_row_names = !body.is_empty()
        && body.iter().all(is_one_wider)
        && !values(body, &[1]).is_disjoint(&values(body, &[2]))
        && column(body, 0).zip(1..).all(|(name, row): (_, usize)| name == row.to_string());
    usize::from(has_row_names)
}

/// The rows above the table: all above a header, else those of one cell above wider ones.
fn title_rows(rows: &[Row]) -> usize {
    if let Some((index, _)) = header::find(rows) {
        return index;
    }
    let filled = |row: &Row| row.iter().filter(|cell| !cell.is_empty()).count();
    let lone = rows.iter().take(MAX_TITLE_ROWS).take_while(|row| filled(row) == 1).count();
    let rest = &rows[lone..];
    let [first, body @ ..] = rest else { return 0 };
    // A single word above bare edges is more likely half an edge, or a vertex without neighbours.
    let is_title = |row: &Row| row.len() > 1 || cell(row, 0).contains(' ');
    let heads_table =
        || header::is_likely(first, body) || matrix::guess(rest, true, false).is_some();
    let is_list = adjacency::guess(rows).is_some() && widths(rest).len() > 1;
    if lone > 0 && (rows[..lone].iter().all(is_title) && !is_list || heads_table()) {
        lone
    } else {
        0
    }
}

/// The first two columns in use, unless they share no name and two others do.
fn likeliest_ends(names: Option<&Row>, body: &[Row]) -> [usize; 2] {
    let widest = body.iter().map(|row| width(row)).max().unwrap_or(0);
    let mut used: Vec<_> =
        (0..widest.min(12)).filter(|&index| column(body, index).next().is_some()).collect();
    let is_index =
        |names: &Row| header::is_index(cell(names, 0)) || row_name_columns(names, body) == 1;
    if used.len() > 2
        && used[0] == 0
        && names.is_some_and(is_index)
        && values(body, &[0]).len() == body.len()
    {
        used.remove(0);
    }
    let [first, second, ..] = used[..] else { return [0, 1] };
    // Numbers meet by chance, so only words count.
    let shared = |&[u, v]: &[usize; 2]| {
        let (left, right) = (values(body, &[u]), values(body, &[v]));
        left.intersection(&right)
            .filter(|name| number(name).is_none() && !header::is_missing(name))
            .count()
    };
    let are_numbers = |index| column(body, index).all(|cell| number(cell).is_some());
    if shared(&[first, second]) > 0 || are_numbers(first) && are_numbers(second) {
        return [first, second];
    }
    let pairs =
        used.iter().flat_map(|&u| used.iter().filter(move |&&v| u < v).map(move |&v| [u, v]));
    let best = pairs.rev().map(|pair| (shared(&pair), pair)).max_by_key(|found| found.0);
    best.filter(|found| found.0 > 0).map_or([first, second], |found| found.1)
}

/// Whether the first row is plainly an edge, and no header.
fn starts_with_data(rows: &[Row], ends: [usize; 2]) -> bool {
    let [first, others @ ..] = rows else { return true };
    others.is_empty()
        || first.iter().any(|cell| number(cell).is_some())
        || header::recurs(first, others, ends)
}

/// Whether the ends come first, followed by no more than a weight and a time.
fn has_evident_ends(rows: &[Row], ends: [usize; 2]) -> bool {
    let is_plain = |row: &Row| {
        let extras = row.get(2..width(row)).unwrap_or_default();
        cell(row, 2).starts_with(['{', '#'])
            || extras.len() <= 2 && extras.iter().all(|extra| number(extra).is_some())
    };
    // As in `time u v`, where the first column is no vertex.
    let meet_elsewhere = || {
        let [first, second, third] = [0, 1, 2].map(|index| values(rows, &[index]));
        first.is_disjoint(&second) && second.intersection(&third).count() * 2 > second.len()
    };
    ends == [0, 1] && rows.iter().all(is_plain) && !meet_elsewhere()
}
