//! Splits text into rows of cells.
//!
//! The `csv` crate cannot do this job: it takes neither runs of spaces as a delimiter nor a space
//! before an opening quote, and it reads a quote that never closes as one long cell.

use crate::read::limits::MAX_VERTICES;
use crate::read::{ReadError, Result};
use std::borrow::Cow;

/// Stands for any run of spaces and tabs.
pub(crate) const SPACES: u8 = b' ';

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Dialect {
    pub delimiter: u8,
    /// The text came from a workbook, where a line break inside a cell starts no new row.
    pub is_sheet: bool,
    /// Whether `#tag,#other` is a row. If this is left open, it is one only below a header.
    pub hashtags: Option<bool>,
}

/// Trimmed cells, without their quotes.
pub(crate) type Row<'a> = Vec<Cow<'a, str>>;

/// The number of cells up to the last that holds something.
pub(crate) fn width(row: &[Cow<str>]) -> usize {
    row.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// A cell, which is empty past the row's end.
pub(crate) fn cell<'a>(row: &'a [Cow<str>], column: usize) -> &'a str {
    row.get(column).map_or("", |cell| cell)
}

#[derive(Clone, Default)]
pub(crate) struct Rows<'a> {
    text: &'a str,
    dialect: Dialect,
    at: usize,
    next_line: usize,
    /// The line on which the last row started.
    pub line: usize,
    /// Takes `#tag,#other` for a row, not a comment.
    pub allows_hashtags: bool,
    /// The comments passed that may be rows, having no space after their mark.
    pub doubtful_comments: usize,
    pub has_exponents: bool,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, dialect: Dialect) -> Self {
        let allows_hashtags = dialect.hashtags == Some(true);
        Self { text, dialect, next_line: 1, line: 1, allows_hashtags, ..Self::default() }
    }

    /// Fills `row` with the next row that holds anything. False at the end.
    pub fn next_into(&mut self, row: &mut Row<'a>) -> Result<bool> {
        while self.at < self.text.len() {
            self.line = self.next_line;
            row.clear();
            if self.plain_row(row) {
                self.next_line += 1;
                return Ok(true);
            }
            row.clear();
            self.skip_spaces();
            if !self.skip_comment() {
                self.cells(row).map_err(|error| error.on_line(self.line))?;
            }
            self.at += 1;
            self.next_line += 1;
            if width(row) > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The text that is still to be read.
    pub fn rest(&self) -> &'a str {
        self.text.get(self.at..).unwrap_or_default()
    }

    /// Calls `read` on each remaining row and its line, and gives its errors the line.
    pub fn each(&mut self, mut read: impl FnMut(&Row<'a>, usize) -> Result<()>) -> Result<()> {
        let mut row = Row::new();
        while self.next_into(&mut row)? {
            read(&row, self.line).map_err(|error| error.on_line(self.line))?;
        }
        Ok(())
    }

    /// A short cut for the rows of large files: ASCII cells without spaces or quotes, one delimiter
    /// apart. On any other row it stays where it is and returns false.
    fn plain_row(&mut self, row: &mut Row<'a>) -> bool {
        let (rest, delimiter) = (&self.text[self.at..], self.dialect.delimiter);
        let mut start = 0;
        for (at, byte) in rest.bytes().enumerate() {
            if matches!(byte, b'0'..=b'~' | b'-' | b'.') && byte != delimiter {
                continue;
            }
            if at == start || row.len() == MAX_VERTICES {
                break;
            }
            row.push(rest[start..at].into());
            start = at + 1;
            if byte == b'\n' || byte == b'\r' && rest.as_bytes().get(start) == Some(&b'\n') {
                self.at += start + usize::from(byte == b'\r');
                return true;
            }
            if !self.ends_cell(byte) {
                break;
            }
        }
        false
    }

    /// The next byte; a line feed at the end.
    fn peek(&self) -> u8 {
        self.text.as_bytes().get(self.at).copied().unwrap_or(b'\n')
    }

    fn skip_spaces(&mut self) {
        let skips_tabs = self.dialect.delimiter != b'\t';
        while matches!(self.peek(), b' ' | b'\r') || skips_tabs && self.peek() == b'\t' {
            self.at += 1;
        }
    }

    fn skip_comment(&mut self) -> bool {
        let rest = &self.text.as_bytes()[self.at..];
        if !matches!(rest, [b'#' | b'%', ..] | [b'/', b'/', b' ', ..]) {
            return false;
        }
        let line = &rest[..memchr::memchr(b'\n', rest).unwrap_or(rest.len())];
        let may_be_row = line.get(1).is_some_and(|next| !b" \t\r#%/".contains(next))
            && line.contains(&self.dialect.delimiter);
        if may_be_row && self.allows_hashtags {
            return false;
        }
        self.doubtful_comments += usize::from(may_be_row);
        self.at += line.len();
        true
    }

    /// Reads up to the end of the line.
    fn cells(&mut self, row: &mut Row<'a>) -> Result<()> {
        let by_spaces = self.dialect.delimiter == SPACES;
        while !(by_spaces && self.peek() == b'\n') {
            if row.len() > MAX_VERTICES {
                return Err(ReadError::new(
                    "this line has more cells than a graph may have vertices",
                ));
            }
            let protected = match self.peek() {
                b'"' => self.quoted()?,
                b'(' if by_spaces => self.tuple().map(Into::into),
                _ => None,
            };
            let cell = protected.unwrap_or_else(|| self.bare().into());
            row.push(self.respelled(cell));
            if self.peek() == b'\n' {
                break;
            }
            self.at += usize::from(!by_spaces);
            self.skip_spaces();
        }
        Ok(())
    }

    /// Keeps one vertex from being split in two by a no-break space, which nobody can see, or by R,
    /// which writes 100000 as `1e+05` unless it is an integer.
    fn respelled(&mut self, cell: Cow<'a, str>) -> Cow<'a, str> {
        let parsed = cell.contains("e+").then(|| cell.parse::<f64>().ok()).flatten();
        if let Some(number) = parsed.filter(|number| (1e5..1e16).contains(number))
            && format!("{number:e}") == cell.replace("+0", "").replace('+', "")
        {
            self.has_exponents = true;
            return number.to_string().into();
        }
        if cell.contains('\u{A0}') { cell.replace('\u{A0}', " ").into() } else { cell }
    }

    fn ends_cell(&self, byte: u8) -> bool {
        let delimiter = self.dialect.delimiter;
        byte == delimiter || byte == b'\n' || byte == b'\t' && delimiter == SPACES
    }

    fn bare(&mut self) -> &'a str {
        let rest = &self.text[self.at..];
        let length = rest.bytes().position(|byte| self.ends_cell(byte)).unwrap_or(rest.len());
        self.at += length;
        trim(&rest[..length])
    }

    /// A name such as `(0, 1)`, which NetworkX gives the points of a grid.
    fn tuple(&mut self) -> Option<&'a str> {
        const LONGEST: usize = 200;
        let (rest, mut depth) = (self.rest(), 0);
        let mut line = rest.bytes().take(LONGEST).take_while(|&byte| byte != b'\n');
        let last = line.position(|byte| {
            depth += i32::from(byte == b'(') - i32::from(byte == b')');
            depth == 0
        })?;
        let (name, after) = rest.split_at(last + 1);
        let is_tuple = name.contains(", ") && after.bytes().next().is_none_or(|byte| byte <= b' ');
        if is_tuple {
            self.at += name.len();
            self.skip_spaces();
        }
        is_tuple.then_some(name)
    }

    /// `None` if the quotes are part of the cell, as in `"Weird Al" Yankovic`.
    fn quoted(&mut self) -> Result<Option<Cow<'a, str>>> {
        let (start, bytes) = (self.at, self.text.as_bytes());
        let mut end = start + 1;
        loop {
            let found = memchr::memchr(b'"', &bytes[end..]);
            end += found.ok_or_else(|| ReadError::new("a quote opens here and never closes"))?;
            if bytes.get(end + 1) != Some(&b'"') {
                break;
            }
            end += 2;
        }
        self.at = end + 1;
        self.skip_spaces();
        if !self.ends_cell(self.peek()) && (self.dialect.delimiter != SPACES || self.at == end + 1)
        {
            self.at = start;
            return Ok(None);
        }
        let inside = &self.text[start + 1..end];
        if !self.dialect.is_sheet {
            self.next_line += inside.bytes().filter(|&byte| byte == b'\n').count();
        }
        Ok(Some(match trim(inside) {
            text if text.contains(['"', '\r']) => {
                text.replace("\"\"", "\"").replace('\r', "").into()
            }
            text => text.into(),
        }))
    }
}

fn trim(cell: &str) -> &str {
    match cell.as_bytes() {
        [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => cell,
        _ => cell.trim_matches(|c: char| {
            c.is_whitespace() || matches!(c, '\0' | '\u{FEFF}' | '\u{200B}')
        }),
    }
}
