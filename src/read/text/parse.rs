//! Parses the lines, numbers and keywords that most formats are made of.

use crate::read::{Result, fail, quoted};

/// The lines that are neither blank nor comments, trimmed.
pub(crate) fn lines<'a>(text: &'a str, comment: &[char]) -> impl Iterator<Item = &'a str> {
    text.lines().map(str::trim).filter(move |line| !line.is_empty() && !line.starts_with(comment))
}

/// Calls `read` on each of the [`lines`], and blames its errors on that line.
pub(crate) fn each_line(
    text: &str,
    comment: &[char],
    mut read: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    lines(text, comment).try_for_each(|line| read(line).map_err(|error| error.about(line)))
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

/// A number with a decimal point or a decimal comma, or as C or Fortran writes one. `nan` and `inf`
/// are names.
pub(crate) fn number(word: &str) -> Option<f64> {
    match word.as_bytes() {
        [digit @ b'0'..=b'9'] => Some(f64::from(digit - b'0')),
        [b'0'..=b'9' | b'-' | b'+' | b'.', ..] => {
            word.parse().ok().or_else(|| hexadecimal(word)).or_else(|| {
                // `1D2` is more likely a name than a power of ten.
                let is_fortran = word.contains(['.', '+']) && word.contains(['D', 'd']);
                let plain =
                    if is_fortran { word.replace(['D', 'd'], "e") } else { word.replace(',', ".") };
                plain.parse().ok()
            })
        }
        _ => None,
    }
}

/// `0x1.8p+1` is 3.
fn hexadecimal(word: &str) -> Option<f64> {
    let (sign, rest) = word.split_once("0x").or_else(|| word.split_once("0X"))?;
    let (digits, exponent) = rest.split_once(['p', 'P'])?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let bits = u128::from_str_radix(&format!("{whole}{fraction}"), 16).ok()?;
    let exponent = i32::from(exponent.parse::<i16>().ok()?) - 4 * (fraction.len() as u8) as i32;
    let size = libm::ldexp(bits as f64, exponent);
    matches!(sign, "" | "+" | "-").then_some(if sign == "-" { -size } else { size })
}

pub(crate) fn value(word: &str) -> Result<f64> {
    match number(word) {
        Some(value) => Ok(value),
        None => fail!("expected a number, but found {}", quoted(word)),
    }
}

/// As [`value`], and also `nan` or `inf`.
pub(crate) fn any_number(word: &str) -> Result<f64> {
    word.parse().or_else(|_| value(word))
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
    const MARKS: [&str; 14] = [
        "", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", "\\N", "-",
        ".",
    ];
    MARKS.contains(&cell)
}

/// Whether most names are codes as long as `mark`, so that it is one of them: `NA` beside `EU`.
pub(crate) fn are_codes_like<'a>(mark: &str, names: impl Iterator<Item = &'a str>) -> bool {
    let is_code = |name: &str| {
        name.len() == mark.len() && !name.contains(char::is_lowercase) && number(name).is_none()
    };
    names.map(|name| if is_code(name) { 1 } else { -1 }).sum::<i64>() > 0
}

/// The items of a list, which may be written as Python prints one: `['a', 'b']`.
pub(crate) fn items<'a>(list: &'a str, separator: &str) -> Vec<&'a str> {
    let inside = |[open, close]: [char; 2]| list.strip_prefix(open)?.strip_suffix(close);
    let list = [['[', ']'], ['(', ')'], ['{', '}']].into_iter().find_map(inside).unwrap_or(list);
    let unquoted = |item: &'a str| {
        let inside = |quote| item.strip_prefix(quote)?.strip_suffix(quote);
        inside('\'').or(inside('"')).unwrap_or(item)
    };
    list.split(separator).map(str::trim).map(unquoted).filter(|item| !item.is_empty()).collect()
}

/// Seconds or milliseconds since 1970, from 1995 to 2040, or dates such as 20240131.
pub(crate) fn are_times(numbers: &[f64]) -> bool {
    let spans = [8e8..2.2e9, 8e11..2.2e12, 1.9e7..2.1e7];
    spans.iter().any(|span| numbers.iter().all(|number| span.contains(number)))
}

pub(crate) fn are_years(numbers: &[f64]) -> bool {
    numbers.iter().all(|number| number.fract() == 0.0 && (1000.0..2100.0).contains(number))
}
