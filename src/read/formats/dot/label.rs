//! The words that Graphviz would draw for a label.

use super::tokens::Token;
use html_escape::decode_html_entities;

/// The label on one line, without markup. `\N` stands for `id`; a record's fields are run together.
pub(super) fn plain(label: &Token, id: &str, is_record: bool) -> String {
    let is_html = matches!(label, Token::Html(_));
    let mut characters = label.text().unwrap_or_default().chars();
    let (mut text, mut id) = (String::new(), Some(id));
    while let Some(character) = characters.next() {
        match character {
            '<' if is_html || is_record => {
                let tag: String = characters.by_ref().take_while(|&c| c != '>').collect();
                let name = tag.trim_start_matches('/').split([' ', '/']).next().unwrap_or_default();
                if !crate::read::text::parse::is_among(name, "b i u o s sub sup font") {
                    text.push(' ');
                }
            }
            '{' | '}' | '|' if is_record && !is_html => text.push(' '),
            '\\' if !is_html => match characters.next() {
                // Only once, or a long id could be multiplied without bound.
                Some('N') => text += id.take().unwrap_or_default(),
                Some('n' | 'l' | 'r' | 'G') | None => text.push(' '),
                Some(escaped) => text.push(escaped),
            },
            _ => text.push(character),
        }
    }
    decode_html_entities(&text).split_whitespace().collect::<Vec<_>>().join(" ")
}
