//! A reading in words, for a person who must choose between several.

use super::cells::BRACKETS;
use super::parsed::Table;
use super::reading::Reading;
use super::rows::{Row, cell};
use crate::read::{TableShape, columns, counted, listed, quoted};

/// Says what the rows are, and whatever else is unusual or differs from the `best` reading.
pub(super) fn describe(table: &Table, best: Option<&Reading>) -> String {
    let (reading, heads) = (&table.reading, &table.frame().heads);
    let Reading { skip, header, dialect, .. } = *reading;
    let mut sentences = vec![rows(reading, heads)];
    let mut add =
        |holds: bool, sentence: &str| sentences.extend(holds.then(|| sentence.to_owned()));
    let is_split_otherwise = best.is_some_and(|best| best.dialect.delimiter != dialect.delimiter);
    add(
        is_split_otherwise && !reading.joins_all(),
        &format!("Cells are split at {}", mark(dialect.delimiter)),
    );
    add(skip > 0, &format!("The table starts after {}", counted(skip, "row")));
    add(skip == 0 && best.is_some_and(|best| best.skip > 0), "No row is left out at the top");
    add(header && best.is_some_and(|best| !best.header), "The first row is a header");
    add(!header && best.is_some_and(|best| best.header), "The first row is no header");
    add(dialect.hashtags == Some(true), "Lines that start with # are rows");
    if let Some(column) = reading.tie {
        add(true, &format!("A row with 0 in {} is no edge", column_name(heads, column)));
    }
    match reading.missing.as_deref() {
        Some("") => add(true, "A row with one end gives a vertex without an edge"),
        Some(mark) => add(true, &format!("{} is a missing value", quoted(mark))),
        None => {}
    }
    add(reading.merge_numbers, "2.0 and 2 are one vertex");
    add(reading.two_kinds, "The two sides are separate vertices, even where their names are equal");
    if let Some(best) = best.filter(|best| best.shape == reading.shape) {
        add(best.tie.is_some() && reading.tie.is_none(), "Rows with 0 are edges too");
        let mark = best.missing.as_deref().filter(|_| reading.missing.is_none());
        add(mark.is_some(), &format!("{} is a vertex", quoted(mark.unwrap_or_default())));
        add(best.merge_numbers && !reading.merge_numbers, "2.0 and 2 are two vertices");
        add(best.two_kinds && !reading.two_kinds, "Equal names on the two sides are one vertex");
        add(best == reading, "Any further cells are ignored");
    }
    sentences.join(". ") + "."
}

fn rows(reading: &Reading, heads: &Row) -> String {
    match reading.shape {
        _ if reading.lists_vertices => "Each row describes a vertex, and none is an edge",
        TableShape::Edges => return edges(reading, heads),
        TableShape::Adjacency => "Each row is a vertex and its neighbours",
        TableShape::Matrix => "The table is a matrix that joins its rows to its columns",
        TableShape::Sif => "Each row is a vertex, a relation and its targets",
        TableShape::Transposed => "Each column is an edge",
        TableShape::Spaced => "Each row is two names that hold spaces",
    }
    .into()
}

fn edges(reading: &Reading, heads: &Row) -> String {
    let first = column_name(heads, reading.columns[0]);
    let others = reading.columns[1..].iter().chain(&reading.more_columns);
    let others = listed(others.map(|&column| column_name(heads, column)));
    let split = match reading.separator.as_deref() {
        Some(BRACKETS) => ", on either side of the brackets".into(),
        Some(mark) => format!(", split into names at {}", quoted(mark)),
        None => String::new(),
    };
    match reading.joins_all() {
        true => format!("Each row joins all the names in {others}{split}"),
        false => format!("Each row joins {first} to {others}{split}"),
    }
}

fn column_name(heads: &Row, column: usize) -> String {
    let head = cell(heads, column);
    if head.is_empty() { columns([(column, head)]) } else { quoted(head) }
}

fn mark(delimiter: u8) -> String {
    match delimiter {
        b'\t' => "tabs".into(),
        b' ' => "spaces".into(),
        other => quoted(&char::from(other).to_string()),
    }
}
