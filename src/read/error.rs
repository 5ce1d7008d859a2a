//! Why a file could not be read.

use std::fmt;

/// Why a file could not be read. Its message is one line, with the format, the line and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    format: Option<&'static str>,
    line: Option<usize>,
    /// Where the piece of text at fault lies in memory, until its line has been worked out.
    address: Option<usize>,
    cause: String,
}

/// The one format that has rows in place of lines.
pub(crate) const WORKBOOK: &str = "Excel workbook";

pub(crate) type Result<T> = std::result::Result<T, ReadError>;

/// Returns a [`ReadError`] with a formatted cause.
macro_rules! fail {
    ($($cause:tt)*) => {
        return Err($crate::read::error::ReadError::new(format!($($cause)*)))
    };
}
pub(crate) use fail;

impl ReadError {
    pub(super) fn new(cause: impl Into<String>) -> Self {
        let cause = cause.into().replace(char::is_control, " ");
        Self { format: None, line: None, address: None, cause }
    }

    /// Sets the line, unless a closer one is known.
    pub(super) fn on_line(mut self, line: usize) -> Self {
        self.line.get_or_insert(line);
        self
    }

    /// Sets the line to that of a byte of `text`.
    pub(super) fn at(self, text: &str, offset: usize) -> Self {
        let before = &text.as_bytes()[..offset.min(text.trim_end().len())];
        self.on_line(1 + memchr::memchr_iter(b'\n', before).count())
    }

    /// Blames a slice of the file's text, for a caller that does not have the whole.
    pub(super) fn about(self, piece: &str) -> Self {
        Self { address: Some(piece.as_ptr().addr()), ..self }
    }

    /// Sets the line to that of the slice of `text` that is blamed. Any other counts as its end.
    pub(super) fn within(mut self, text: &str) -> Self {
        let Some(address) = self.address.take() else { return self };
        self.at(text, address.wrapping_sub(text.as_ptr().addr()))
    }

    /// Sets the format, unless that of a file inside it is known.
    pub(super) fn in_format(mut self, format: &'static str) -> Self {
        self.format.get_or_insert(format);
        self
    }

    /// The line at fault, or a spreadsheet's row, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (self.format, self.line) {
            (Some(WORKBOOK), Some(row)) => write!(f, "{WORKBOOK}, row {row}: ")?,
            (Some(format), Some(line)) => write!(f, "{format}, line {line}: ")?,
            (Some(format), None) => write!(f, "{format}: ")?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for ReadError {}
