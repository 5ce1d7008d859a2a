//! Why a file could not be read.

use std::fmt;

/// Why a file could not be read. Its message gives the format, the line and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    format: Option<&'static str>,
    line: Option<usize>,
    cause: String,
}

pub(super) type Result<T> = std::result::Result<T, ReadError>;

impl ReadError {
    pub(super) fn new(cause: impl Into<String>) -> Self {
        Self { format: None, line: None, cause: cause.into() }
    }

    /// Sets the line, unless a closer one is known.
    pub(super) fn on_line(mut self, line: usize) -> Self {
        self.line.get_or_insert(line);
        self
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
            (Some(format), Some(line)) => write!(f, "{format}, line {line}: ")?,
            (Some(format), None) => write!(f, "{format}: ")?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for ReadError {}
