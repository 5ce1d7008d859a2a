//! Vertices and numbers as the hints and verdicts write them.

use crate::graph::{Subgraph, Vertex};
pub(super) use crate::read::counted;

/// Without I, which would read as a word in a sentence.
const LETTERS: &[u8] = b"ABCDEFGHJKLM";

pub(super) fn name(v: Vertex) -> char {
    char::from(LETTERS[v as usize])
}

/// "A, B and C".
pub(super) fn names(vertices: &[Vertex]) -> String {
    let mut text = String::new();
    for (at, &v) in vertices.iter().enumerate() {
        if at > 0 {
            text += if at + 1 < vertices.len() { ", " } else { " and " };
        }
        text.push(name(v));
    }
    text
}

/// To two places, without the zeros at its end.
pub(super) fn number(value: f64) -> String {
    ((value * 100.0).round() / 100.0 + 0.0).to_string().replace('-', "−")
}

/// "7/5 (1.4)".
pub(super) fn density(set: &Subgraph) -> String {
    format!("{}/{} ({})", set.edges, set.vertices.len(), number(set.density))
}
