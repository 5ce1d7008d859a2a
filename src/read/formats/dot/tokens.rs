//! DOT's tokens.

use crate::read::text::is_among;
use crate::read::{Result, fail, quoted};
use logos::{Lexer, Logos};
use std::borrow::Cow;
use std::fmt;

#[derive(Clone, Logos, PartialEq)]
#[logos(skip(r"\s+|(//|#)[^\n]*|/\*([^*]|\*+[^*/])*\*+/", allow_greedy = true))]
pub(super) enum Token<'a> {
    /// An unquoted word or number, which may be a keyword.
    #[regex(r"-?([A-Za-z0-9_.]|[^[:ascii:]\s])+")]
    Word(&'a str),
    #[regex(r#""([^"\\]|\\(?s:.))*""#, |lexer| unquoted(lexer.slice()))]
    Quoted(Cow<'a, str>),
    #[token("<", html)]
    Html(&'a str),
    #[regex("--|->")]
    Link,
    #[token("/*")]
    UnclosedComment,
    #[regex("[[:ascii:]]", |lexer| lexer.slice().chars().next(), priority = 0)]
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
    pub lexer: Lexer<'a, Token<'a>>,
    pub next: Token<'a>,
}

impl<'a> Tokens<'a> {
    /// The first [`take`](Self::take) only brings up the first token.
    pub fn new(text: &'a str) -> Self {
        Self { lexer: Token::lexer(text), next: Token::End }
    }

    /// Quoted strings that are joined by `+` count as one.
    pub fn take(&mut self) -> Result<Token<'a>> {
        let mut taken = std::mem::replace(&mut self.next, scan(&mut self.lexer)?);
        while let (Token::Quoted(text), Token::Mark('+')) = (&mut taken, &self.next) {
            let Token::Quoted(more) = scan(&mut self.lexer)? else {
                fail!("expected a quoted string after “+”");
            };
            text.to_mut().push_str(&more);
            self.next = scan(&mut self.lexer)?;
        }
        Ok(taken)
    }

    /// Takes the next token if it is this mark.
    pub fn accept(&mut self, mark: char) -> Result<bool> {
        Ok(self.next == Token::Mark(mark) && self.take().map(|_| true)?)
    }

    /// Whether the token after the next is this mark.
    pub fn is_followed_by(&self, mark: char) -> bool {
        self.lexer.clone().next() == Some(Ok(Token::Mark(mark)))
    }

    pub fn name(&mut self) -> Result<Token<'a>> {
        if self.next.text().is_none() {
            fail!("expected a name, but found {}", self.next);
        }
        self.take()
    }
}

fn scan<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> Result<Token<'a>> {
    match lexer.next().unwrap_or(Ok(Token::End)) {
        Ok(Token::UnclosedComment) => fail!("a comment opens here and never closes"),
        Ok(Token::Mark('"')) => fail!("a quote opens here and never closes"),
        Err(()) => fail!("a “<” opens here and never closes"),
        Ok(token) => Ok(token),
    }
}

fn unquoted(string: &str) -> Cow<'_, str> {
    let text = &string[1..string.len() - 1];
    if !text.contains('\\') {
        return text.into();
    }
    text.replace("\\\"", "\"").replace("\\\r\n", "").replace("\\\n", "").into()
}

/// What lies between a `<` and the `>` that balances it.
fn html<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> Option<&'a str> {
    let (rest, mut depth) = (lexer.remainder(), 1);
    let end = rest.bytes().position(|byte| {
        depth += i32::from(byte == b'<') - i32::from(byte == b'>');
        depth == 0
    })?;
    lexer.bump(end + 1);
    Some(&rest[..end])
}
