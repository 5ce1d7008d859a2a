//! What the text of one cell may stand for.

pub(super) use crate::read::text::parse::is_missing;
use crate::read::text::parse::{is_among, is_whole, number};

/// As a separator, stands for any words in brackets, as in Cytoscape's `Ada (knows) Ben`.
pub(super) const BRACKETS: &str = "()";

/// A word processor turns some of the first into the second.
const DASHES: [&str; 2] = [" - ", " – "];

/// The value of a cell in a matrix, or in a column of ties.
pub(super) fn entry(cell: &str) -> Option<f64> {
    number(cell).or_else(|| match cell {
        _ if cell.len() > "false".len() => None,
        _ if is_missing(cell) || is_among(cell, "false no na n/a nan null none") => Some(0.0),
        _ => is_among(cell, "true yes x").then_some(1.0),
    })
}

/// `2.0` as `2`: pandas writes a column of whole numbers so once one of them is missing.
pub(super) fn without_point(name: &str) -> &str {
    name.strip_suffix(".0").filter(|digits| is_whole(digits)).unwrap_or(name)
}

/// The names in a cell. A list may be written as Python prints one: `['a', 'b']`.
pub(super) fn names_in<'a>(cell: &'a str, separator: &str) -> Vec<&'a str> {
    let inside = |[open, close]: [char; 2]| cell.strip_prefix(open)?.strip_suffix(close);
    let names: Vec<_> = if separator == BRACKETS {
        let start = cell.split_once(" (").filter(|_| !cell.starts_with('('));
        let ends = start.and_then(|(first, rest)| Some(vec![first, rest.split_once(") ")?.1]));
        ends.unwrap_or_else(|| vec![cell])
    } else if separator == DASHES[0] {
        cell.split(DASHES[0]).flat_map(|part| part.split(DASHES[1])).collect()
    } else if let Some(list) = [['[', ']'], ['(', ')'], ['{', '}']].into_iter().find_map(inside) {
        list.split(separator).map(|name| name.trim().trim_matches(['\'', '"'])).collect()
    } else {
        cell.split(separator).collect()
    };
    names.into_iter().map(str::trim).filter(|name| !name.is_empty()).collect()
}

/// A name without what a header may change: R spells `East Asia` as `East.Asia`, and `12` as `X12`.
pub(super) fn plain(name: &str) -> String {
    let name = name.strip_prefix(['X', 'V']).filter(|rest| is_whole(rest)).unwrap_or(name);
    name.replace(|c: char| !c.is_alphanumeric(), ".").to_lowercase()
}

/// Whether the names are the numbers from 0 or from 1, in order.
pub(super) fn are_counting(names: &[impl AsRef<str>]) -> bool {
    let from = |first: usize| {
        names.iter().zip(first..).all(|(name, number)| plain(name.as_ref()) == number.to_string())
    };
    from(0) || from(1)
}
