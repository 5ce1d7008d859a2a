//! How much a row looks like a header, and not like one more row.

use super::column::{Form, is_date};
use super::evidence::{Points, header::*, share, total, trust, when};
use super::frame::Frame;
use super::vocabulary::{Head, Naming, are_source_and_target};
use crate::read::table::cells::{are_counting, is_missing};
use crate::read::table::rows::{Row, width};
use crate::read::table::sample::filled;
use crate::read::text::parse::number;
use hashbrown::HashMap;

/// The points for the frame's header, if the vertices are in the columns `ends`. 0 without one.
pub(super) fn points(frame: &Frame, ends: [usize; 2]) -> Points {
    let Some(row) = frame.header else { return 0.0 };
    let Frame { heads, columns, body, .. } = frame;
    let ends: Vec<_> = ends.iter().filter_map(|&end| columns.get(end)).collect();
    let named = frame
        .named_pairs
        .first()
        .filter(|(naming, ends)| *naming != Naming::Roles || heads.get(ends[0]).len() > 1);
    let is_plain = frame
        .named_pairs
        .iter()
        .any(|(_, ends)| are_source_and_target(ends.map(|end| &columns[end].head)));
    let over_numbers = || columns.iter().filter(|c| c.is_numeric()).map(|c| heads.get(c.index));
    let is_word = |name: &str| {
        name.contains(char::is_alphabetic)
            && !is_missing(name)
            && number(name).is_none()
            && !is_date(name)
    };
    let heads_figures = columns.iter().any(|column| {
        let first = column.cells.iter().find(|cell| !cell.is_empty());
        let are_figures = column.is_numeric() || share(&column.names, |name| is_date(name)) == 1.0;
        is_word(heads.get(column.index)) && are_figures && first.is_some_and(|cell| !is_word(cell))
    });
    let recurs =
        ends.iter().any(|end| ends.iter().any(|other| other.names.contains(heads.get(end.index))))
            || columns.iter().any(|column| {
                !column.is_numeric() && column.names.contains(heads.get(column.index))
            });
    let is_property = |index: usize| {
        index > 1 && columns[index].head.names_property() && columns[index].head.stem().is_none()
    };

    let by_cell = ends.iter().map(|end| {
        let (form, name) = (Form::of(heads.get(end.index)), heads.get(end.index));
        let below = || end.cells.iter().filter(|cell| !cell.is_empty()).take(200);
        let is_known =
            end.head.names_vertices() && !below().any(|cell| Head::of(cell).names_vertices());
        let like_it = share(below(), |cell| Form::of(cell) == form);
        total([
            (KNOWN_WORD, when(is_known && named.is_none())),
            (UNLIKE_ITS_COLUMN, when(like_it == 0.0 && is_word(name)) * trust(end.filled + 4)),
            (CODE_LIKE_ITS_COLUMN, when(form.has_digit && !form.is_number) * like_it),
        ])
    });
    PRIOR
        + by_cell.sum::<Points>()
        + total([
            (SOURCE_AND_TARGET, when(is_plain)),
            (NAMES_THE_ENDS, when(named.is_some() && !is_plain)),
            (NAMES_A_KEY, when(columns[0].head.is("id name title"))),
            (DATA_FRAME_NAMES, when(has_default_names(frame, row))),
            (WORDS_ABOVE_NUMBERS, when(heads_figures)),
            (KNOWN_PROPERTY, when((0..columns.len()).any(is_property))),
            (NUMBER_ABOVE_NUMBERS, when(over_numbers().any(|name| number(name).is_some()))),
            (RECURS_BELOW, when(recurs)),
            (TOO_NARROW, when(filled(row).count() < 2 && columns[1].filled > 0)),
            (NO_ROWS_BELOW, when(body.is_empty())),
            (
                WOULD_STAND_ALONE,
                trust(body.len()) * when(all_rows_touch(ends.iter().map(|end| &end.cells[..]))),
            ),
        ])
}

/// `0,1` from pandas or `V1,V2` from R, after a blank for the index or above words.
fn has_default_names(frame: &Frame, row: &Row) -> bool {
    let has_index = row[0].is_empty();
    let names = &row[usize::from(has_index)..width(row)];
    let is_new = |name: &str| frame.columns.iter().take(3).all(|c| !c.names.contains(name));
    let are_above_words = || frame.columns.iter().take(2).all(|column| column.numbers.is_empty());
    let is_lettered = |name: &str| name.starts_with(['V', 'X']);
    let stand_out = || {
        let letters_below =
            frame.columns[0].names.iter().any(|name| is_lettered(name) && Form::of(name).has_digit);
        names.iter().all(|name| is_new(name))
            && !letters_below
            && (are_above_words() || is_lettered(&names[0]))
    };
    names.len() > 1 && !frame.body.is_empty() && are_counting(names) && (has_index || stand_out())
}

fn all_rows_touch<'a>(ends: impl Iterator<Item = &'a [&'a str]> + Clone) -> bool {
    let mut degrees = HashMap::<_, usize>::new();
    ends.clone().flatten().for_each(|name| *degrees.entry(name).or_default() += 1);
    let rows = ends.clone().next().map_or(0, <[_]>::len);
    (0..rows).all(|row| ends.clone().any(|cells| degrees[&cells[row]] > 1))
}
