//! Mends what people and Python add to JSON: comments, a comma after the last item, `NaN`,
//! `Infinity`, tuples and single quotes. The limits on nesting and length are checked on the way.

use crate::read::limits::{MAX_EDGES, MAX_VERTICES};
use crate::read::{ReadError, Result, limits};
use logos::Logos;
use std::borrow::Cow;

/// A string or a comment that never closes runs to the end, and is left for the parser to refuse.
#[derive(Logos, PartialEq)]
#[logos(skip r"[ \t\r\n]+")]
enum Token {
    #[regex(r"'([^'\\]|\\(?s:.))*'?")]
    SingleQuoted,
    #[regex(r"//[^\n]*|/\*([^*]|\*+[^*/])*(\*+/?)?", allow_greedy = true)]
    Comment,
    #[regex("NaN|nan|-?Infinity|-?inf")]
    NotFinite,
    #[regex(r"[\[{(]")]
    Open,
    #[regex(r"[\]})]")]
    Close,
    #[token(",")]
    Comma,
    #[regex(r#""([^"\\]|\\(?s:.))*"?|[0-9.]+|."#, priority = 0)]
    Other,
}

/// Standard JSON, with everything at its old offset.
pub(super) fn standardise(text: &str) -> Result<Cow<'_, str>> {
    let mut mended = Cow::from(text.as_bytes());
    let mut write = |at: usize, byte| mended.to_mut()[at] = byte;
    // The commas so far in each open array or object, and the last one if nothing has followed it.
    let (mut lengths, mut comma) = (Vec::new(), None);
    for (token, span) in Token::lexer(text).spanned() {
        let (token, at, piece) = (token.unwrap_or(Token::Other), span.start, &text[span.clone()]);
        if matches!(token, Token::Comment | Token::NotFinite) {
            span.clone().filter(|&at| text.as_bytes()[at] != b'\n').for_each(|at| write(at, b' '));
        }
        match token {
            Token::Comment => continue,
            Token::SingleQuoted => {
                write(at, b'"');
                piece.ends_with('\'').then(|| write(span.end - 1, b'"'));
            }
            // Nothing as short as `NaN` is null, but an empty object is no name or number either.
            Token::NotFinite => (at..).zip(*b"{}").for_each(|(at, byte)| write(at, byte)),
            Token::Open => {
                lengths.push(0);
                limits::depth(lengths.len()).map_err(|error| error.at(text, at))?;
                (piece == "(").then(|| write(at, b'['));
            }
            Token::Close => {
                lengths.pop();
                comma.into_iter().for_each(|comma| write(comma, b' '));
                (piece == ")").then(|| write(at, b']'));
            }
            Token::Comma => lengths.last_mut().into_iter().for_each(|length| *length += 1),
            Token::Other => {}
        }
        if lengths.last() > Some(&(MAX_VERTICES + MAX_EDGES)) {
            let cause = "this list has more items than a graph may have vertices and edges";
            return Err(ReadError::new(cause).at(text, at));
        }
        comma = (token == Token::Comma).then_some(at);
    }
    Ok(match mended {
        Cow::Borrowed(_) => text.into(),
        Cow::Owned(bytes) => String::from_utf8_lossy(&bytes).into_owned().into(),
    })
}
