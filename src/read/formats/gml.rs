//! GML: nested lists of keys and values.

use crate::read::text::{is_among, number};
use crate::read::{Builder, Result, fail, limits, quoted};
use html_escape::decode_html_entities;

/// Whether a `graph [` comes after at most a few keys such as `Creator`.
pub(super) fn recognises(text: &str) -> bool {
    let mut tokens = Tokens(text);
    for _ in 0..8 {
        match tokens.entry() {
            Ok(Entry::List(key)) => return is_among(key, "graph"),
            Ok(Entry::Pair(..)) => {}
            _ => break,
        }
    }
    false
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut tokens = Tokens(text);
    parse(&mut tokens, graph).map_err(|error| error.about(tokens.0))
}

/// The keys and values of the open node or edge, and whether each value is in quotes.
#[derive(Default)]
struct Item<'a>(Vec<(&'a str, &'a str, bool)>);

fn parse(tokens: &mut Tokens, graph: &mut Builder) -> Result<()> {
    let (mut path, mut item, mut graphs) = (Vec::new(), Item::default(), 0);
    loop {
        let entry = tokens.entry()?;
        let is_at = |keys: &[&str]| {
            let is_open = |(open, key): (&&str, &&str)| open.eq_ignore_ascii_case(key);
            graphs == 1 && path.len() == keys.len() && path.iter().zip(keys).all(is_open)
        };
        let (in_node, in_edge) = (is_at(&["graph", "node"]), is_at(&["graph", "edge"]));
        match entry {
            Entry::List(key) => {
                graphs += usize::from(path.is_empty() && is_among(key, "graph"));
                path.push(key);
                limits::depth(path.len())?;
            }
            Entry::Pair(key, text, is_text) if in_node || in_edge => {
                item.0.push((key, text, is_text))
            }
            Entry::Pair(axis @ ("x" | "y"), value, _) if is_at(&["graph", "node", "graphics"]) => {
                item.0.push((axis, value, false));
            }
            Entry::Pair("text", value, _) if is_at(&["graph", "node", "LabelGraphics"]) => {
                item.0.push(("name", value, true));
            }
            Entry::Pair("directed", "1", _) if is_at(&["graph"]) => graph.directed = true,
            Entry::Pair(..) => {}
            Entry::Close => {
                if in_node {
                    std::mem::take(&mut item).add_node(graph)?;
                } else if in_edge {
                    std::mem::take(&mut item).add_edge(graph)?;
                }
                if path.pop().is_none() {
                    fail!("this “]” closes no list");
                }
            }
            Entry::End => break,
        }
    }
    if let Some(key) = path.last() {
        fail!("the file ends inside the list {}; it is cut short or lacks a “]”", quoted(key));
    }
    graph.note_count("Ignored", graphs.saturating_sub(1), "graph", " after the first");
    Ok(())
}

fn decode(value: &str) -> String {
    decode_html_entities(&value.replace("\\\"", "\"")).into()
}

impl<'a> Item<'a> {
    /// Removes a key, and returns its last value.
    fn take(&mut self, key: &str) -> Option<&'a str> {
        Some(self.0.extract_if(.., |pair| pair.0.eq_ignore_ascii_case(key)).last()?.1)
    }

    fn add_node(mut self, graph: &mut Builder) -> Result<()> {
        let name = self.0.iter().rfind(|pair| is_among(pair.0, "name")).map(|pair| pair.1);
        let label = self.take("label").filter(|label| !label.is_empty()).or(name);
        let Some(id) = self.take("id").or(label) else { fail!("a node has no id") };
        let v = graph.declare(&decode_html_entities(id))?;
        graph.label(v, &decode(label.unwrap_or_default()));
        for (name, value, is_text) in self.0 {
            graph.attributes.set(v, name, &decode(value), is_text);
        }
        Ok(())
    }

    fn add_edge(mut self, graph: &mut Builder) -> Result<()> {
        let Some(source) = self.take("source") else { fail!("an edge has no source") };
        let Some(target) = self.take("target") else { fail!("an edge has no target") };
        graph.edge(&decode_html_entities(source), &decode_html_entities(target))?;
        self.0.iter().for_each(|(name, value, _)| graph.offer(name, value));
        Ok(())
    }
}

enum Entry<'a> {
    /// A key, its value, and whether that is in quotes.
    Pair(&'a str, &'a str, bool),
    List(&'a str),
    Close,
    End,
}

/// The text that is still to be read.
struct Tokens<'a>(&'a str);

impl<'a> Tokens<'a> {
    fn entry(&mut self) -> Result<Entry<'a>> {
        let key = match self.token()? {
            "" => return Ok(Entry::End),
            "]" => return Ok(Entry::Close),
            key if key.starts_with(|c: char| c.is_alphabetic() || c == '_') => key,
            other => fail!("expected a key, but found {}", quoted(other)),
        };
        Ok(match self.token()? {
            "" => fail!("the file ends after the key {}; it is cut short", quoted(key)),
            "]" => fail!("the key {} has no value", quoted(key)),
            "[" => Entry::List(key),
            text if text.starts_with('"') => Entry::Pair(key, &text[1..text.len() - 1], true),
            word => Entry::Pair(key, word, false),
        })
    }

    /// A bracket, a word, or a string with its quotes; empty at the end.
    fn token(&mut self) -> Result<&'a str> {
        self.0 = self.0.trim_start();
        while self.0.starts_with('#') {
            self.0 = self.0.split_once('\n').map_or("", |(_, after)| after.trim_start());
        }
        let length = match self.0.as_bytes().first() {
            Some(b'[' | b']') => 1,
            Some(b'"') => self.string_length()?,
            _ => (self.0.find(|c: char| c.is_whitespace() || matches!(c, '[' | ']' | '"')))
                .unwrap_or(self.0.len()),
        };
        let (token, rest) = self.0.split_at(length);
        self.0 = rest;
        Ok(token)
    }

    /// GML has no escapes, but some programs write `\"`. That ends a string, as in `"C:\"`, only at
    /// the end of a line or a list, or if it pairs with no other and an entry follows.
    fn string_length(&self) -> Result<usize> {
        let bytes = self.0.as_bytes();
        let closes = |&(escaped, at): &(usize, usize)| {
            bytes[at - 1] != b'\\'
                || matches!(bytes[at + 1..], [] | [b'\n' | b'\r' | b']', ..] | [b' ', b']', ..])
                || escaped == 0 && starts_with_entry(&self.0[at + 1..])
        };
        match memchr::memchr_iter(b'"', bytes).skip(1).enumerate().find(closes) {
            Some((_, at)) => Ok(at + 1),
            None => fail!("a quote opens here and never closes"),
        }
    }
}

fn starts_with_entry(text: &str) -> bool {
    let mut words = text.split_whitespace();
    text.starts_with(char::is_whitespace)
        && words.next().is_some_and(|key| key.chars().all(|c| c.is_alphanumeric() || c == '_'))
        && words
            .next()
            .is_some_and(|value| value.starts_with(['"', '[']) || number(value).is_some())
}
