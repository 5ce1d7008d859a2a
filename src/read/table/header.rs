//! Tells a header from a row of data, and finds the columns that hold an edge's ends.

use super::rows::{Row, cell, width};
use super::sample::{column, values};
use crate::read::words::{is_among, number};

/// How far down a header is looked for.
pub(super) const MAX_TITLE_ROWS: usize = 30;
const MAX_COLUMNS: usize = 100;

const SOURCES: &str = "source src from origin orig start sender tail parent citing follower \
    regulator bait quelle von origen fuente origine origem";
const TARGETS: &str = "target tgt trg dst dest destination to end receiver recipient head child \
    cited followee followed sink prey ziel nach destino cible destinazione";
/// What a column of vertices is called.
const NOUNS: &str = "id node nodes vertex name label user person actor author character protein \
    gene interactor symbol item entity word team city country station airport member player page \
    account company movie film paper group drug disease species event product hero friend";
/// What the other columns of an edge are called.
const PROPERTIES: &str = "weight value count type score time timestamp date year rating distance \
    interaction relation relationship strength cost length";

/// The first row that names an edge's two ends, and their columns.
pub(super) fn find(rows: &[Row]) -> Option<(usize, [usize; 2])> {
    rows.iter().enumerate().take(MAX_TITLE_ROWS).find_map(|(index, row)| {
        let ends = named_ends(row, &rows[index + 1..])?;
        // In a flow network, `start` and `end` are vertices.
        let is_plain =
            is_among(&row[ends[0]], "source from") && is_among(&row[ends[1]], "target to");
        let is_data = recurs(row, &rows[index + 1..], ends) || recurs(row, &rows[..index], ends);
        let is_near_top = index == 0 || is_plain || index < rows.len() / 2;
        (is_plain && index == 0 || is_near_top && !is_data).then_some((index, ends))
    })
}

/// The columns named like `source` and `target`, `FromNodeId` and `ToNodeId`, or `gene1` and `gene2`.
pub(super) fn named_ends(row: &Row, body: &[Row]) -> Option<[usize; 2]> {
    let names: Vec<_> = row.iter().take(MAX_COLUMNS).map(|name| words(name)).collect();
    let stems = |marks: &str| -> Vec<(usize, String)> {
        let stem = |(index, words): (usize, &Vec<String>)| {
            let mark = words.iter().rposition(|word| is_among(word, marks))?;
            Some((index, [&words[..mark], &words[mark + 1..]].concat().join(" ")))
        };
        names.iter().enumerate().filter_map(stem).collect()
    };
    let pairs = |first: &str, second: &str| {
        let (firsts, seconds) = (stems(first), stems(second));
        let mut pairs = Vec::new();
        for (u, stem) in firsts {
            let partner = seconds.iter().find(|(v, other)| *v != u && *other == stem);
            pairs.extend(partner.map(|(v, _)| ([u, *v], stem)));
        }
        pairs
    };
    // `source` before `source id`, before `source type`; never `start date`.
    let rank = |stem: &str| match stem {
        "" => Some(0),
        _ if stem.split(' ').all(|word| is_among(word, NOUNS)) => Some(1),
        _ if stem.split(' ').any(|word| is_among(word, PROPERTIES)) => None,
        _ => Some(2),
    };
    let directed = pairs(SOURCES, TARGETS).into_iter().filter_map(|(ends, stem)| {
        // `start` and `end` are more often times.
        let is_span = names[ends[0]].iter().any(|word| word == "start");
        Some((rank(&stem)? + 3 * usize::from(is_span), ends))
    });
    // `node1` and `node2` are vertices themselves if there is a `node3`, beside them or below.
    let thirds = stems("3 c");
    let numbered = [("1", "2"), ("a", "b"), ("0", "1"), ("i", "j"), ("x", "y"), ("u", "v")]
        .into_iter()
        .flat_map(|(first, second)| pairs(first, second))
        .filter(|(ends, stem)| {
            let first_word = names[ends[0]].first();
            let is_alike = |name: &str| words(name).first() == first_word;
            stem.split(' ').any(|word| is_among(word, NOUNS))
                && !body.is_empty()
                && thirds.iter().all(|third| third.1 != *stem)
                && !ends.iter().any(|&end| column(body, end).take(20).any(is_alike))
        });
    directed.chain(numbered.map(|(ends, _)| (2, ends))).min().map(|(_, ends)| ends)
}

/// Whether a first row that names no ends is a header all the same.
pub(super) fn is_likely(row: &Row, body: &[Row]) -> bool {
    let names = &row[..width(row).min(MAX_COLUMNS)];
    if body.is_empty() || recurs(row, body, [0, 1]) && !is_frame(row) {
        return false;
    }
    let is_numeric = |index| {
        column(body, index).next().is_some()
            && column(body, index).all(|cell| number(cell).is_some())
    };
    let heads_numbers = |(index, name): (usize, &std::borrow::Cow<str>)| {
        name.chars().any(char::is_alphabetic) && !is_missing(name) && is_numeric(index)
    };
    let is_known = |name: &str, list| words(name).iter().any(|word| is_among(word, list));
    let is_unlike_data = |index: usize| {
        is_known(cell(row, index), NOUNS) && !column(body, index).any(|cell| is_known(cell, NOUNS))
    };
    is_frame(row)
        || names.iter().all(|name| number(name).is_none())
            && (names.iter().enumerate().any(heads_numbers)
                || is_unlike_data(0) && is_unlike_data(1)
                || names.iter().enumerate().skip(2).any(|(index, name)| {
                    is_among(name, PROPERTIES) && column(body, index).all(|cell| cell != name)
                }))
}

/// The header of a data frame saved with its index and without column names: `,0,1` or `,V1,V2`.
fn is_frame(row: &Row) -> bool {
    matches!([0, 1, 2].map(|index| cell(row, index)), ["", "0", "1"] | ["", "V1", "V2"])
}

/// Whether a column numbers the rows, by its name.
pub(super) fn is_index(name: &str) -> bool {
    is_among(&words(name).concat(), "id index no nr row edge edgeid key unnamed0")
        || name.is_empty()
}

/// Why the columns with these names cannot be an edge's ends, if they cannot.
pub(super) fn objection(names: [&str; 2]) -> Option<&'static str> {
    if is_among(names[0], "id") && is_among(names[1], "label name") {
        return Some("the table lists vertices, not edges; open the table of edges");
    }
    let is_weight = names.iter().any(|name| is_among(name, "weight"));
    is_weight.then_some("found no two columns of vertices; name them source and target")
}

/// Whether a cell says that it has no value.
pub(super) fn is_missing(cell: &str) -> bool {
    cell.is_empty() || is_among(cell, "NA N/A NaN null none - . #N/A")
}

/// Whether one of a row's two ends is also an end in `others`.
pub(super) fn recurs(row: &Row, others: &[Row], ends: [usize; 2]) -> bool {
    let seen = values(others, &ends);
    ends.iter().any(|&end| seen.contains(cell(row, end)))
}

/// The words of `FromNodeId` or `protein_1`, in lower case.
fn words(name: &str) -> Vec<String> {
    let (mut words, mut before) = (Vec::<String>::new(), ' ');
    for c in name.chars().take(64) {
        let continues = before.is_alphanumeric()
            && before.is_numeric() == c.is_numeric()
            && !(before.is_lowercase() && c.is_uppercase());
        match words.last_mut() {
            _ if !c.is_alphanumeric() => {}
            Some(word) if continues => word.extend(c.to_lowercase()),
            _ => words.push(c.to_lowercase().collect()),
        }
        before = c;
    }
    words
}
