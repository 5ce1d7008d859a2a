//! DOT's tokens.

use crate::read::text::is_among;
use crate::read::{Result, fail, quoted};
use std::borrow::Cow;
use std::fmt;

#[derive(PartialEq)]
pub(super) enum Token<'a> {
    /// An unquoted word or number, which may be a keyword.
    Word(&'a str),
    Quoted(Cow<'a, str>),
    Html(&'a str),
    /// `--` or `->`.
    Link,
    Mark(char),
    End,
}

impl Token<'_> {
    pub fn is_keyword(&self, keywords: &str) -> bool {
        matches!(self, Self::Word(word) if is_among(word, keywords))
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Word(text) | Self::Html(text) => Some(text),
            Self::Quoted(text) => Some(text),
            _ => None,
        }
    }
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Link => f.write_str("an edge's line or arrow"),
            Self::Mark(mark) => f.write_str(&quoted(&mark.to_string())),
            Self::End => f.write_str("the end of the file, which is cut short"),
            name => f.write_str(&quoted(name.text().unwrap_or_default())),
        }
    }
}

pub(super) struct Tokens<'a> {
    length: usize,
    rest: &'a str,
    /// Where the token last scanned starts.
    pub offset: usize,
    pub next: Token<'a>,
}

impl<'a> Tokens<'a> {
    /// The first [`take`](Self::take) only brings up the first token.
    pub fn new(text: &'a str) -> Self {
        Self { length: text.len(), rest: text, offset: 0, next: Token::End }
    }

    pub fn take(&mut self) -> Result<Token<'a>> {
        let following = self.scan()?;
        Ok(std::mem::replace(&mut self.next, following))
    }

    /// Takes the next token if it is this mark.
    pub fn accept(&mut self, mark: char) -> Result<bool> {
        Ok(self.next == Token::Mark(mark) && self.take().map(|_| true)?)
    }

    pub fn name(&mut self) -> Result<Token<'a>> {
        if self.next.text().is_none() {
            fail!("expected a name, but found {}", self.next);
        }
        self.take()
    }

    fn advance(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn skip_blanks(&mut self) -> Result<()> {
        loop {
            self.rest = self.rest.trim_start();
            self.offset = self.length - self.rest.len();
            if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.advance(self.rest.find('\n').unwrap_or(self.rest.len()));
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                let Some((_, after)) = comment.split_once("*/") else {
                    fail!("a comment opens here and never closes");
                };
                self.rest = after;
            } else {
                return Ok(());
            }
        }
    }

    fn scan(&mut self) -> Result<Token<'a>> {
        self.skip_blanks()?;
        let is_word = |c: char| {
            c.is_ascii_alphanumeric() || c == '_' || c == '.' || !c.is_ascii() && !c.is_whitespace()
        };
        let sign = usize::from(self.rest.starts_with('-'));
        Ok(match self.rest.as_bytes() {
            [] => Token::End,
            [b'-', b'-' | b'>', ..] => {
                self.advance(2);
                Token::Link
            }
            [b'"', ..] => Token::Quoted(self.strings()?),
            [b'<', ..] => Token::Html(self.html()?),
            _ if self.rest[sign..].starts_with(is_word) => {
                let end = self.rest[sign..].find(|c| !is_word(c));
                Token::Word(self.advance(end.map_or(self.rest.len(), |end| sign + end)))
            }
            &[mark, ..] => {
                self.advance(1);
                Token::Mark(mark.into())
            }
        })
    }

    /// One quoted string, or several joined by `+`.
    fn strings(&mut self) -> Result<Cow<'a, str>> {
        let mut text = self.string()?;
        while let Some(rest) = self.rest.trim_start().strip_prefix('+') {
            self.rest = rest;
            self.skip_blanks()?;
            if !self.rest.starts_with('"') {
                fail!("expected a quoted string after “+”");
            }
            text.to_mut().push_str(&self.string()?);
        }
        Ok(text)
    }

    fn string(&mut self) -> Result<Cow<'a, str>> {
        let mut escaped = true;
        let closes = |byte| {
            let closes = byte == b'"' && !escaped;
            escaped = byte == b'\\' && !escaped;
            closes
        };
        let Some(end) = self.rest.bytes().position(closes) else {
            fail!("a quote opens here and never closes");
        };
        let text = &self.advance(end + 1)[1..end];
        if !text.contains('\\') {
            return Ok(text.into());
        }
        Ok(text.replace("\\\"", "\"").replace("\\\r\n", "").replace("\\\n", "").into())
    }

    fn html(&mut self) -> Result<&'a str> {
        let mut depth = 0;
        let closes = |byte| {
            depth += i32::from(byte == b'<') - i32::from(byte == b'>');
            depth == 0
        };
        match self.rest.bytes().position(closes) {
            Some(end) => Ok(&self.advance(end + 1)[1..end]),
            None => fail!("a “<” opens here and never closes"),
        }
    }
}
