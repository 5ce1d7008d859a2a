//! The Trivial Graph Format: a line for each vertex, a line with only `#`, a line for each edge.

use crate::read::text::parse;
use crate::read::{Builder, Result, fail};
use std::collections::HashSet;

/// An edge list may hold an empty comment too, so the edges must join the vertices above them.
pub(super) fn recognises(text: &str) -> bool {
    if memchr::memmem::find(text.as_bytes(), b"\n#").is_none() {
        return false;
    }
    let (mut lines, mut ids) = (parse::lines(text, &[]), HashSet::new());
    loop {
        match lines.next() {
            Some("#") => break,
            Some(line) if !line.starts_with('#') && ids.insert(first_word(line).0) => {}
            _ => return false,
        }
    }
    let joins_them =
        |line: &str| line.split_whitespace().take(2).filter(|end| ids.contains(end)).count() == 2;
    lines.next().is_some_and(joins_them) && lines.all(joins_them)
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut in_edges = false;
    parse::each_line(text, &[], |line| {
        match first_word(line) {
            ("#", _) => in_edges = true,
            (id, label) if !in_edges => {
                let v = graph.declare(id)?;
                graph.label(v, label);
            }
            (_, "") => fail!("an edge needs two vertices, and one is missing"),
            (source, rest) => {
                let (target, label) = first_word(rest);
                graph.edge(source, target)?;
                graph.offer("weight", label);
            }
        }
        Ok(())
    })
}

fn first_word(line: &str) -> (&str, &str) {
    line.split_once(char::is_whitespace).map_or((line, ""), |(word, rest)| (word, rest.trim()))
}
