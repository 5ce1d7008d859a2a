//! Tables with a row for each vertex: a survey in which each names others, or a mere list of them.

use super::column::Column;
use super::evidence::*;
use super::frame::Frame;
use super::pairs::Pair;
use super::vocabulary::ATTRIBUTES;
use crate::read::table::{Reading, column};
use crate::read::text::{is_missing, is_whole};

/// What surveys write for nobody.
const CODES: [&str; 7] = ["0", "-1", "-9", "99", "999", "9999", "99999"];
/// Two numbered columns are more often the ends of an edge, unless they are called so.
const ANSWERS: &str = "friend choice nomination nom alter contact";

pub(super) fn surveys(frame: &Frame) -> Vec<(Reading, Points)> {
    let (columns, mut all) = (&frame.columns, Vec::new());
    // The columns headed like `Friend 1`, `Friend 2` and `Friend 3`.
    let stem = |c: &Column| c.head.without(is_whole).filter(|stem| !stem.0.is_empty());
    let holds_names = |c: &&Column| !c.holds_measurements() && !c.is_flag();
    let first_stem = columns.iter().filter(holds_names).find_map(stem);
    let (series, others): (Vec<_>, Vec<_>) =
        columns.iter().partition(|c| first_stem.is_some() && stem(c) == first_stem);
    let is_person = |c: &&&Column| frame.base.header && c.names.len() * 10 > c.filled * 9;
    for person in others.iter().filter(is_person).take(3) {
        let has_row = |name: &&str| person.names.contains(name) || CODES.contains(name);
        let names_people = |c: &&Column| c.index != person.index && share(&c.names, has_row) >= 0.7;
        // Any small number is somebody's id, so numbers need the header's word for it.
        let named = match series[..] {
            [first, _]
                if first.head.has(ANSWERS)
                    || frame.named_pairs.is_empty() && !person.is_numeric() =>
            {
                series.clone()
            }
            [_, _, _, ..] => series.clone(),
            _ if person.is_numeric() => continue,
            _ => columns.iter().filter(names_people).collect(),
        };
        let known = share(named.iter().flat_map(|column| &column.names), has_row);
        let points = when(series.len() > 1, NUMBERED_HEADS) + known * NOMINEES_HAVE_ROWS;
        if named.len() > 2 || named.len() == 2 && known > 0.5 {
            all.push((join(frame, person, &named), points));
        }
    }
    // Without a row for those who are named, they are a team whose members are all joined.
    if let [first, second, _, ..] = series[..]
        && !first.is_numeric()
        && !first.names.is_disjoint(&second.names)
        && all.iter().all(|survey| survey.1 < TEAM)
    {
        all.push((join(frame, first, &series), TEAM));
    }
    all
}

fn join(frame: &Frame, person: &Column, named: &[&Column]) -> Reading {
    let cells = || named.iter().flat_map(|named| column(frame.body, named.index));
    let is_nobody =
        |name: &&str| is_missing(name) || CODES.contains(name) && !person.names.contains(name);
    frame.reading(|reading| {
        reading.columns = [person.index, named[0].index];
        reading.more_columns = named[1..].iter().map(|column| column.index).collect();
        reading.missing = cells().find(is_nobody).map(Into::into);
        reading.merge_numbers = cells().any(|cell| cell.ends_with(".0"));
    })
}

/// A unique key on each row, with no column that points back at it, makes a table of vertices.
pub(super) fn vertices(frame: &Frame, best: &Pair) -> Option<(Reading, Points)> {
    let Frame { columns, body, .. } = frame;
    let is_row_number = |column: &Column| column.head.0.is_empty() && columns.len() > 2;
    let keys = || columns.iter().take(2).filter(|column| column.is_key() && !is_row_number(column));
    let key = keys().next().filter(|_| frame.base.header && body.len() > 1 && !best.is_named)?;
    let points_back = |column: &Column, key: &Column| {
        // The numbers of a few classes are somebody's ids too.
        let may_be_class = column.head.has(ATTRIBUTES)
            || column.is_numeric() && (column.is_flag() || column.largest() * 2.0 < key.largest());
        // In a long file, the rows that it points at may not be among those seen.
        let is_key =
            |name| key.names.contains(name) || !frame.sample.is_whole() && !column.is_flag();
        let rows = column.cells.iter().zip(&key.cells).filter(|(name, _)| !name.is_empty());
        column.is_like(key)
            && (column.head.has("parent manager boss supervisor reports")
                || !may_be_class && share(rows, |(name, own)| name != own && is_key(name)) >= 0.5)
    };
    let has_attribute = columns.iter().any(|c| c.index != key.index && c.head.has(ATTRIBUTES));
    let signs = [key.head.is("id ids name label node vertex nodeid key"), has_attribute];
    let points = signs.map(|holds| when(holds, DESCRIBES_VERTICES)).iter().sum::<Points>();
    let trust = if key.head.is("id") && has_attribute { 1.0 } else { trust(body.len()) };
    let reading = frame.reading(|r| (r.columns, r.lists_vertices) = (best.ends, true));
    (!keys().any(|key| columns.iter().any(|column| points_back(column, key))))
        .then_some((reading, (ROW_FOR_EACH_KEY + points) * trust))
}
