//! An answer with its settings, as the page exports it and the command prints it.

use super::{WriteError, check};
use crate::{Answer, Graph, Settings, Subgraph};
use serde::Serialize;

/// Rises only when a field changes its meaning or goes away.
const VERSION: u32 = 1;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Export<'a> {
    format: &'static str,
    version: u32,
    graph: Size,
    settings: &'a Settings,
    density: f64,
    overlap: f64,
    score: f64,
    net: f64,
    upper_bound: f64,
    subgraphs: Vec<Group<'a>>,
}

#[derive(Serialize)]
struct Size {
    vertices: usize,
    edges: usize,
}

#[derive(Serialize)]
struct Group<'a> {
    edges: usize,
    density: f64,
    vertices: &'a [u32],
    ids: Vec<&'a str>,
    labels: Vec<&'a str>,
}

impl Graph {
    /// JSON with the answer, the settings that gave it, and its members' ids and labels.
    pub fn to_answer_json(
        &self,
        settings: &Settings,
        answer: &Answer,
    ) -> Result<String, WriteError> {
        let &Answer { ref subgraphs, density, overlap, score, net, upper_bound } = answer;
        check(self, subgraphs)?;
        let export = Export {
            format: "topdense-answer",
            version: VERSION,
            graph: Size { vertices: self.vertex_count(), edges: self.edge_count() },
            settings,
            density,
            overlap,
            score,
            net,
            upper_bound,
            subgraphs: subgraphs.iter().map(|subgraph| group(self, subgraph)).collect(),
        };
        let json = serde_json::to_string_pretty(&export).expect("it has only text and numbers");
        Ok(escape_upper_controls(&json) + "\n")
    }
}

fn group<'a>(graph: &'a Graph, subgraph: &'a Subgraph) -> Group<'a> {
    let &Subgraph { ref vertices, edges, density } = subgraph;
    let ids = vertices.iter().map(|&v| graph.id(v)).collect();
    let labels = vertices.iter().map(|&v| graph.label(v)).collect();
    Group { edges, density, vertices, ids, labels }
}

/// JSON allows the controls from U+007F up, but a terminal would obey them.
fn escape_upper_controls(json: &str) -> String {
    let mut escaped = String::with_capacity(json.len());
    for character in json.chars() {
        match character {
            '\u{7F}'..='\u{9F}' => escaped += &format!("\\u{:04x}", u32::from(character)),
            _ => escaped.push(character),
        }
    }
    escaped
}
