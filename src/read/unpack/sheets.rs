//! Picks the sheet of a workbook that holds the graph.

use super::parts::{EDGE_WORDS, Kind, Parts, VERTEX_WORDS, mentions};
use super::xlsx::Workbook;
use crate::read::table::{Resemblance, Table};
use crate::read::{ReadOptions, Result, fail};

/// The text of the sheet asked for, else of the first of those that look most like a graph.
pub(crate) fn choose(mut book: Workbook, asked: Option<&String>) -> Result<(String, Parts)> {
    let sheets = book.sheets.clone();
    let mut best =
        asked.map(|name| book.sheet(name).map(|text| (None, name.clone(), text))).transpose()?;
    let (mut rivals, mut vertex_tables) = (Vec::new(), Vec::new());
    for (name, _, is_hidden) in sheets.iter().filter(|sheet| Some(&sheet.0) != asked) {
        let text = match book.sheet(name) {
            Err(_) if asked.is_some() => continue,
            text => text?,
        };
        let resemblance = Table::of_sheet(&text, &ReadOptions::default()).resemblance();
        if resemblance == Resemblance::Vertices || mentions(name, VERTEX_WORDS) {
            vertex_tables.push((name.clone(), text.clone()));
        }
        let resemblance =
            if *is_hidden { resemblance.min(Resemblance::Vertices) } else { resemblance };
        let is_named = resemblance > Resemblance::Vertices
            && resemblance < Resemblance::Stated
            && mentions(name, EDGE_WORDS);
        let rank = Some((resemblance == Resemblance::Stated, is_named, resemblance));
        match &best {
            _ if asked.is_some() => {}
            Some((highest, ..)) if rank < *highest => {}
            Some((highest, ..)) if rank == *highest => {
                rivals.extend((resemblance > Resemblance::Vertices).then(|| name.clone()));
            }
            _ => (best, rivals) = (Some((rank, name.clone(), text)), Vec::new()),
        }
    }
    let Some((_, chosen, text)) = best.filter(|(.., text)| !text.is_empty()) else {
        fail!("there is no cell to read");
    };
    let mut names: Vec<_> = sheets.into_iter().map(|sheet| sheet.0).collect();
    names.sort_by_key(|name| *name != chosen);
    vertex_tables.retain(|(name, _)| *name != chosen);
    Ok((text, Parts { kind: Kind::Sheets, names, rivals, vertex_tables }))
}
