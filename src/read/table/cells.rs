//! What the text of one cell may stand for.

use crate::read::text::{is_among, is_missing, is_whole, items, number};
use crate::read::{Result, fail, listed, quoted};

/// As a separator, stands for any words in brackets, as in Cytoscape's `Ada (knows) Ben`.
pub(crate) const BRACKETS: &str = "()";

/// A word processor turns some of the first into the second.
const DASHES: [&str; 2] = [" - ", " – "];

/// The value of a cell in a matrix, or in a column of ties.
pub(crate) fn entry(cell: &str) -> Option<f64> {
    number(cell).or_else(|| match cell {
        _ if cell.len() > "false".len() => None,
        _ if is_missing(cell) || is_among(cell, "false no na n/a nan null none") => Some(0.0),
        _ => is_among(cell, "true yes x").then_some(1.0),
    })
}

/// `2.0` as `2`: pandas writes a column of whole numbers so once one of them is missing.
pub(crate) fn without_point(name: &str) -> &str {
    name.strip_suffix(".0").filter(|digits| is_whole(digits)).unwrap_or(name)
}

/// The names in a cell.
pub(crate) fn names_in<'a>(cell: &'a str, separator: &str) -> Vec<&'a str> {
    if separator == BRACKETS {
        let start = cell.split_once(" (").filter(|_| !cell.starts_with('('));
        let ends = start.and_then(|(first, rest)| Some([first, rest.split_once(") ")?.1]));
        ends.unwrap_or([cell, ""]).into_iter().map(str::trim).filter(|n| !n.is_empty()).collect()
    } else if separator == DASHES[0] {
        cell.split(DASHES[0]).flat_map(|part| items(part, DASHES[1])).collect()
    } else {
        items(cell, separator)
    }
}

/// A name without what a header may change: R spells `East Asia` as `East.Asia`, and `12` as `X12`.
pub(crate) fn plain(name: &str) -> String {
    let name = name.strip_prefix(['X', 'V']).filter(|rest| is_whole(rest)).unwrap_or(name);
    name.replace(|c: char| !c.is_alphanumeric(), ".").to_lowercase()
}

/// The column of this name, whatever its letter case.
pub(crate) fn find_column(heads: &[impl AsRef<str>], name: &str) -> Result<usize> {
    let heads = heads.iter().map(AsRef::as_ref);
    let Some(at) = heads.clone().position(|head| head.eq_ignore_ascii_case(name)) else {
        fail!("no column is named {}; there are {}", quoted(name), listed(heads.map(quoted)));
    };
    Ok(at)
}

/// Whether the names are the numbers from 0 or from 1, in order.
pub(crate) fn are_counting(names: &[impl AsRef<str>]) -> bool {
    let from = |first: usize| {
        names.iter().zip(first..).all(|(name, number)| plain(name.as_ref()) == number.to_string())
    };
    from(0) || from(1)
}
