//! A table's preview, with the readings that come close to the best and give another graph.

use super::describe::describe;
use super::guess::{Input, Points, RIVAL_MARGIN};
use super::parsed::Table;
use super::reading::Reading;
use super::rows::Row;
use crate::read::{Builder, ReadOptions, TablePreview, TableReading, TableShape};

const MOST_RIVALS: usize = 4;
/// Each trial reads the table, so both their number and their length are bounded.
const MOST_TRIALS: usize = 16;
const TRIAL_BYTES: usize = 1 << 20;
/// If the best reading fails, readings this far below it are worth offering.
const FALLBACK_MARGIN: Points = 14.0;

/// `elsewhere` are the other files of an archive that look as much like the graph.
pub(crate) fn preview(
    table: &Table,
    is_readable: Option<bool>,
    elsewhere: Vec<TableReading>,
) -> TablePreview {
    let Reading { skip, shape, header, columns, dialect, .. } = table.reading;
    let shown =
        |row: &Row| row.iter().take(100).map(|cell| cell.chars().take(200).collect()).collect();
    let own = MOST_RIVALS - elsewhere.len().min(MOST_RIVALS / 2);
    let rivals: Vec<_> =
        rivals(table, is_readable, own).into_iter().chain(elsewhere).take(MOST_RIVALS).collect();
    TablePreview {
        rows: table.sample.from(skip).iter().take(10).map(shown).collect(),
        shape,
        header,
        columns,
        delimiter: dialect.delimiter.into(),
        skip,
        sheets: Vec::new(),
        members: Vec::new(),
        guessed: !rivals.is_empty() || table.rests_on_cells_alone(),
        reading: TableReading {
            reason: describe(table, None),
            options: table.reading.options(table.input.options),
        },
        rivals,
    }
}

fn rivals(table: &Table, is_readable: Option<bool>, most: usize) -> Vec<TableReading> {
    if is_readable == Some(true) && table.close_readings().all(|other| *other == table.reading) {
        return Vec::new();
    }
    let best = trial(table).filter(|_| is_readable != Some(false)).map(|graph| graph.digest());
    let wider = best.is_none().then(|| table.input.readings(FALLBACK_MARGIN));
    let mut least =
        table.readings[0].1 - if best.is_some() { RIVAL_MARGIN } else { FALLBACK_MARGIN };
    let is_other = |(other, _): &&(Reading, _)| {
        !other.lists_vertices && (best.is_none() || *other != table.reading)
    };
    let others = wider.as_ref().unwrap_or(&table.readings).iter().filter(is_other);

    let (mut graphs, mut rivals) = (Vec::from_iter(best), Vec::new());
    for (reading, points) in others.take(MOST_TRIALS) {
        if *points < least || rivals.len() == most {
            break;
        }
        let options = reading.options(table.input.options);
        let rival = read_with(table, &options);
        let graph = trial(&rival).filter(Builder::has_edge).map(|graph| graph.digest());
        if let Some(graph) = graph.filter(|graph| !graphs.contains(graph)) {
            least = least.max(points - RIVAL_MARGIN);
            graphs.push(graph);
            let reason = describe(&rival, Some(&table.reading));
            rivals.push(TableReading { reason, options: shortest(table, &rival) });
        }
    }
    rivals
}

/// The same text under other options.
fn read_with<'a>(table: &Table<'a>, options: &'a ReadOptions) -> Table<'a> {
    let mut input = Input { options, ..table.input };
    if let Some(mark) = options.delimiter {
        (input.dialect.delimiter, input.has_delimiter) = (mark as u8, true);
    }
    Table::of(input)
}

/// A rival's options, without those that would be worked out anyway.
fn shortest(table: &Table, rival: &Table) -> ReadOptions {
    let (given, full) = (table.input.options, rival.input.options);
    let (best, own) = (&table.reading, &rival.reading);
    let short = ReadOptions {
        shape: full.shape.filter(|&shape| shape != TableShape::Edges),
        header: full.header.filter(|_| own.header != best.header || given.header.is_some()),
        skip: full.skip.filter(|_| own.skip != best.skip || given.skip.is_some()),
        delimiter: full.delimiter.filter(|_| {
            own.dialect.delimiter != best.dialect.delimiter || given.delimiter.is_some()
        }),
        ..full.clone()
    };
    if read_with(table, &short).reading == *own { short } else { full.clone() }
}

/// The graph that a reading gives, or the start of it. `None` if it fails.
fn trial(table: &Table) -> Option<Builder> {
    let (text, mut graph) = (table.sample.text, Builder::default());
    // Only whole can some shapes be checked.
    let needs_all = [TableShape::Matrix, TableShape::Transposed].contains(&table.reading.shape);
    let cut = text.as_bytes().get(TRIAL_BYTES..).and_then(|rest| memchr::memchr(b'\n', rest));
    let start = cut.filter(|_| !needs_all).map_or(text, |length| &text[..TRIAL_BYTES + length]);
    let is_cut_in_quotes = || start.len() < text.len() && start.matches('"').count() % 2 == 1;
    let read = table.read(start, &mut graph);
    (read.is_ok() || is_cut_in_quotes() && graph.has_edge()).then_some(graph)
}
