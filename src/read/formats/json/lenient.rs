//! Mends what people and Python add to JSON: comments, a comma after the last item, `NaN`,
//! `Infinity`, tuples and single quotes. The limits on nesting and length are checked on the way.

use crate::read::limits::{MAX_EDGES, MAX_VERTICES};
use crate::read::{Result, fail, limits};
use std::borrow::Cow;

/// Standard JSON, with everything at its old offset.
pub(super) fn standardise(text: &str) -> Result<Cow<'_, str>> {
    let mut scan = Scan { mended: text.as_bytes().into(), at: 0, lengths: Vec::new(), comma: None };
    while scan.at < text.len() {
        scan.at += scan.token(&text.as_bytes()[scan.at..]).map_err(|e| e.at(text, scan.at))?;
    }
    Ok(match scan.mended {
        Cow::Borrowed(_) => text.into(),
        Cow::Owned(bytes) => String::from_utf8_lossy(&bytes).into_owned().into(),
    })
}

struct Scan<'a> {
    mended: Cow<'a, [u8]>,
    at: usize,
    /// The commas so far in each open array or object.
    lengths: Vec<usize>,
    /// The last comma, if nothing has followed it.
    comma: Option<usize>,
}

impl Scan<'_> {
    /// Mends the token that `rest` starts with, and returns its length.
    fn token(&mut self, rest: &[u8]) -> Result<usize> {
        let (at, comma) = (self.at, self.comma);
        if !rest[0].is_ascii_whitespace() && rest[0] != b'/' {
            self.comma = (rest[0] == b',').then_some(at);
        }
        let up_to = |end: &[u8]| {
            memchr::memmem::find(&rest[2..], end).map_or(rest.len(), |found| 2 + found + end.len())
        };
        match *rest {
            [b'"', ..] => return Ok(string_length(rest)),
            [b'\'', ..] => {
                let length = string_length(rest);
                self.replace(at, 1, b'"');
                if rest[length - 1] == b'\'' {
                    self.replace(at + length - 1, 1, b'"');
                }
                return Ok(length);
            }
            [b'/', b'/', ..] => return Ok(self.replace(at, up_to(b"\n"), b' ')),
            [b'/', b'*', ..] => return Ok(self.replace(at, up_to(b"*/"), b' ')),
            // Nothing as short as `NaN` is null, but an empty object is no name or number either.
            [b'N' | b'n' | b'I' | b'i' | b'-', ..] => {
                let words = ["NaN", "nan", "Infinity", "-Infinity", "inf", "-inf"];
                if let Some(word) = words.iter().find(|word| rest.starts_with(word.as_bytes())) {
                    self.replace(at, word.len(), b'{');
                    self.replace(at + 1, 1, b'}');
                    return Ok(word.len());
                }
            }
            [open @ (b'[' | b'{' | b'('), ..] => {
                self.lengths.push(0);
                limits::depth(self.lengths.len())?;
                if open == b'(' {
                    self.replace(at, 1, b'[');
                }
            }
            [close @ (b']' | b'}' | b')'), ..] => {
                self.lengths.pop();
                if let Some(comma) = comma {
                    self.replace(comma, 1, b' ');
                }
                if close == b')' {
                    self.replace(at, 1, b']');
                }
            }
            [b',', ..] => {
                if let Some(length) = self.lengths.last_mut() {
                    *length += 1;
                    if *length > MAX_VERTICES + MAX_EDGES {
                        fail!("this list has more items than a graph may have vertices and edges");
                    }
                }
            }
            _ => {}
        }
        Ok(1)
    }

    /// Overwrites a run with `first` and spaces, sparing its line ends, and returns its length.
    fn replace(&mut self, start: usize, length: usize, first: u8) -> usize {
        let run = &mut self.mended.to_mut()[start..start + length];
        run.iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        run[0] = first;
        length
    }
}

/// The length of the string that `bytes` starts with, or all of them if it never closes.
fn string_length(bytes: &[u8]) -> usize {
    let mut at = 1;
    while at < bytes.len() && bytes[at] != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    bytes.len().min(at + 1)
}
