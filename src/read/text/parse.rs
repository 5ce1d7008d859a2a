//! Parses the lines, numbers and keywords that most formats are made of.

use crate::read::error::{Result, fail};
use crate::read::messages::quoted;

/// Calls `read` on each line that is neither blank nor a comment, and gives its errors the line.
pub(crate) fn each_line(
    text: &str,
    comment: &[char],
    mut read: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    (text.lines().map(str::trim).zip(1..))
        .filter(|(line, _)| !line.is_empty() && !line.starts_with(comment))
        .try_for_each(|(line, number)| read(line).map_err(|error| error.on_line(number)))
}

/// A header's number of `things`. One too large to hold saturates, so that a limit refuses it.
pub(crate) fn count(word: Option<&str>, things: &str) -> Result<u64> {
    match word {
        Some(digits) if is_whole(digits) => Ok(digits.parse().unwrap_or(u64::MAX)),
        Some(other) => fail!("expected the number of {things}, but found {}", quoted(other)),
        None => fail!("the number of {things} is missing"),
    }
}

pub(crate) fn is_whole(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// A number with a decimal point or a decimal comma. `nan` and `inf` are names.
pub(crate) fn number(word: &str) -> Option<f64> {
    match word.as_bytes() {
        [digit @ b'0'..=b'9'] => Some(f64::from(digit - b'0')),
        [b'0'..=b'9' | b'-' | b'+' | b'.', ..] => {
            word.parse().or_else(|_| word.replacen(',', ".", 1).parse()).ok()
        }
        _ => None,
    }
}

pub(crate) fn value(word: &str) -> Result<f64> {
    match number(word) {
        Some(value) => Ok(value),
        None => fail!("expected a number, but found {}", quoted(word)),
    }
}

/// Whether `word` is in a list of words separated by spaces, whatever its letter case.
pub(crate) fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|known| known.eq_ignore_ascii_case(word))
}

pub(crate) fn begins(text: &str, prefix: &str) -> bool {
    text.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

/// What follows the last dot of a file's name.
pub(crate) fn extension(name: &str) -> &str {
    name.rsplit_once('.').map_or("", |(_, extension)| extension)
}

/// Whether a cell says that it has no value.
pub(crate) fn is_missing(cell: &str) -> bool {
    matches!(
        cell,
        "" | "NA"
            | "N/A"
            | "n/a"
            | "#N/A"
            | "<NA>"
            | "NaN"
            | "nan"
            | "NULL"
            | "null"
            | "None"
            | "\\N"
            | "-"
            | "."
    )
}
