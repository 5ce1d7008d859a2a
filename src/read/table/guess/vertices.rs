//! A unique key on each row, with no column that points back at it, makes a table of vertices.

use super::column::Column;
use super::evidence::{Scored, shape::*, share, total, trust, when};
use super::frame::Frame;
use super::pairs::Pair;

pub(super) fn propose(frame: &Frame, likeliest: &Pair) -> Option<Scored> {
    let Frame { columns, body, .. } = frame;
    let is_row_number = |column: &Column| column.head.first_word().is_none() && columns.len() > 2;
    let keys = || columns.iter().take(2).filter(|column| column.is_key() && !is_row_number(column));
    let key =
        keys().next().filter(|_| frame.base.header && !body.is_empty() && !likeliest.is_named)?;
    if keys().any(|key| columns.iter().any(|column| points_back(column, key))) {
        return None;
    }
    let trust = trust(body.len() + 2);
    let has_label = columns.iter().any(|c| c.index != key.index && c.head.is("label name"));
    let is_id = key.head.is("id ids name label node vertex nodeid key");
    let points = total([
        (A_ROW_FOR_EACH_KEY, trust),
        (ATTRIBUTE_HEADS, share(columns, |column| column.head.names_attribute()) * 2.0 * trust),
        (KEY_NAMED_AS_ONE, when(is_id) * trust),
        (ID_AND_LABEL, when(has_label) * if key.head.is("id") { 1.0 } else { trust }),
    ]);
    Some(
        frame
            .propose(VERTICES + points, |r| (r.columns, r.lists_vertices) = (likeliest.ends, true)),
    )
}

/// Whether a column names the keys of other rows.
fn points_back(column: &Column, key: &Column) -> bool {
    // The numbers of a few classes are somebody's ids too.
    let may_be_class = column.is_numeric()
        && (column.is_flag()
            || column.largest() * 2.0 < key.largest()
            || column.head.names_attribute())
        && !column.head.has("parent manager boss supervisor reports");
    let rows = column.cells.iter().zip(&key.cells).filter(|(name, _)| !name.is_empty());
    !may_be_class && share(rows, |(name, own)| name != own && key.names.contains(name)) > 0.5
}
