//! A survey: a row for each person, and several columns for those whom they name.

use super::column::Column;
use super::evidence::{Scored, shape::*, share, total, trust, when};
use super::frame::Frame;
use crate::read::table::cells::is_missing;
use crate::read::table::sample::column;

/// What surveys write for nobody.
const CODES: [&str; 7] = ["0", "-1", "-9", "99", "999", "9999", "99999"];

pub(super) fn propose(frame: &Frame) -> Vec<Scored> {
    let columns = &frame.columns;
    let mut all = Vec::new();
    let series = longest_series(columns);
    if !frame.base.header {
        return all;
    }
    let is_person = |c: &&Column| c.filled > 0 && c.recurrence() < 0.1 && !is_among(c, &series);
    for person in columns.iter().filter(is_person).take(3) {
        let has_row = |name: &&str| person.names.contains(name) || CODES.contains(name);
        let names_people = |c: &&Column| {
            c.index != person.index && !c.is_flag() && share(&c.names, has_row) >= 0.7
        };
        // Any small number is somebody's id, so numbers need the header's word for it.
        let is_series = series.len() > 1;
        let named = match is_series {
            true => series.clone(),
            false if person.is_numeric() => continue,
            false => columns.iter().filter(names_people).collect(),
        };
        let [first, _, ..] = named[..] else { continue };
        let known = share(named.iter().flat_map(|column| &column.names), has_row);
        let may_be_ends = named.len() == 2 && (person.is_numeric() || known == 0.0);
        let are_measures = named.iter().any(|c| c.is_numeric() && !c.is_whole()) || first.is_flag();
        if may_be_ends && !first.head.has("friend choice nomination nom alter contact")
            || are_measures
        {
            continue;
        }
        let points = total([
            (NUMBERED_HEADS, when(is_series)),
            (NOMINEES_HAVE_ROWS, known * trust(person.filled + 4)),
        ]);
        all.push(join(frame, NOMINATIONS + points, person, &named));
    }
    if let [first, _, _, ..] = series[..]
        && !first.names.is_disjoint(&series[1].names)
        && !first.is_flag()
        && !first.is_numeric()
        && all.iter().all(|scored| scored.points <= NOMINATIONS + NUMBERED_HEADS)
    {
        all.push(join(
            frame,
            NOMINATIONS + NUMBERED_HEADS + NUMBERED_HEADS_ARE_A_GROUP,
            first,
            &series,
        ));
    }
    all
}

fn is_among(column: &Column, columns: &[&Column]) -> bool {
    columns.iter().any(|other| other.index == column.index)
}

/// The columns headed like `Friend 1`, `Friend 2` and `Friend 3`.
fn longest_series<'a>(columns: &'a [Column]) -> Vec<&'a Column<'a>> {
    let stems: Vec<_> = columns.iter().map(|column| column.head.stem()).collect();
    let series = |stem| -> Vec<_> {
        columns
            .iter()
            .zip(&stems)
            .filter(|(_, own)| own.as_ref() == Some(stem))
            .map(|found| found.0)
            .collect()
    };
    stems.iter().flatten().rev().map(series).max_by_key(Vec::len).unwrap_or_default()
}

fn join(frame: &Frame, points: f32, person: &Column, named: &[&Column]) -> Scored {
    let is_nobody =
        |name: &&str| is_missing(name) || CODES.contains(name) && !person.names.contains(name);
    let nobody = named.iter().flat_map(|named| column(frame.body, named.index)).find(is_nobody);
    let has_points =
        |named: &&Column| column(frame.body, named.index).any(|cell| cell.ends_with(".0"));
    frame.propose(points, |reading| {
        reading.columns = [person.index, named[0].index];
        reading.more_columns = named[1..].iter().map(|column| column.index).collect();
        reading.missing = nobody.map(Into::into);
        reading.merge_numbers = named.iter().any(has_points);
    })
}
