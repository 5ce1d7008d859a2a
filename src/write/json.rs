//! An answer with its settings, as the page exports it and the command prints it.

use super::{WriteError, check, comparison, match_name};
use crate::graph::{Legend, Source, Weighting};
use crate::{Answer, AttributeValue, Graph, Interval, Match, Settings, Subgraph};
use serde::Serialize;
use std::collections::BTreeMap;

/// Rises only when a field changes its meaning or goes away.
const VERSION: u32 = 1;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Export<'a> {
    format: &'static str,
    version: u32,
    graph: Size,
    settings: &'a Settings,
    #[serde(skip_serializing_if = "Option::is_none")]
    weights: Option<Weighting>,
    #[serde(flatten)]
    source: Option<Source>,
    density: f64,
    overlap: f64,
    score: f64,
    net: f64,
    upper_bound: f64,
    #[serde(flatten)]
    groups: Groups<'a>,
}

#[derive(Serialize)]
struct SweepExport<'a> {
    format: &'static str,
    version: u32,
    graph: Size,
    seed: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    weights: Option<Weighting>,
    intervals: Vec<Range<'a>>,
}

#[derive(Serialize)]
struct Range<'a> {
    from: f64,
    to: f64,
    density: f64,
    overlap: f64,
    #[serde(flatten)]
    groups: Groups<'a>,
}

#[derive(Serialize)]
struct Groups<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    f1: Option<f64>,
    subgraphs: Vec<Group<'a>>,
}

#[derive(Serialize)]
struct Size {
    vertices: usize,
    edges: usize,
}

#[derive(Serialize)]
struct Group<'a> {
    #[serde(flatten)]
    legend: &'a Option<Legend>,
    edges: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<f64>,
    density: f64,
    vertices: &'a [u32],
    ids: Vec<&'a str>,
    labels: Vec<&'a str>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    attributes: BTreeMap<&'a str, Vec<&'a Option<AttributeValue>>>,
    #[serde(rename = "match", skip_serializing_if = "Option::is_none")]
    best: Option<Best<'a>>,
}

#[derive(Serialize)]
struct Best<'a> {
    name: Option<&'a str>,
    precision: f64,
    recall: f64,
    f1: f64,
}

impl Graph {
    /// JSON with the answer, the settings that gave it, and its members' ids, labels and
    /// attributes. It tells how weights were used, and each subgraph's match among the known groups.
    pub fn to_answer_json(
        &self,
        settings: &Settings,
        answer: &Answer,
    ) -> Result<String, WriteError> {
        let &Answer { ref subgraphs, density, overlap, score, net, upper_bound, source } = answer;
        Ok(to_json(&Export {
            format: "topdense-answer",
            version: VERSION,
            graph: size(self),
            settings,
            weights: self.weighting(),
            source,
            density,
            overlap,
            score,
            net,
            upper_bound,
            groups: groups(self, subgraphs)?,
        }))
    }

    /// JSON with each interval of a sweep and its members. The last interval's `to` is `null`.
    pub fn to_sweep_json(&self, seed: u32, intervals: &[Interval]) -> Result<String, WriteError> {
        let mut ranges = Vec::new();
        for &Interval { from, to, density, overlap, ref subgraphs } in intervals {
            ranges.push(Range { from, to, density, overlap, groups: groups(self, subgraphs)? });
        }
        let (format, graph, weights) = ("topdense-sweep", size(self), self.weighting());
        Ok(to_json(&SweepExport {
            format,
            version: VERSION,
            graph,
            seed,
            weights,
            intervals: ranges,
        }))
    }
}

fn size(graph: &Graph) -> Size {
    Size { vertices: graph.vertex_count(), edges: graph.edge_count() }
}

fn groups<'a>(graph: &'a Graph, subgraphs: &'a [Subgraph]) -> Result<Groups<'a>, WriteError> {
    check(graph, subgraphs)?;
    let compared = comparison(graph, subgraphs);
    let group = |(at, subgraph): (usize, &'a Subgraph)| {
        let &Subgraph { ref vertices, edges, weight, density, ref legend } = subgraph;
        let ids = vertices.iter().map(|&v| graph.id(v)).collect();
        let labels = vertices.iter().map(|&v| graph.label(v)).collect();
        let attributes = (graph.attributes().iter())
            .map(|all| (&*all.name, vertices.iter().map(|&v| &all.values[v as usize]).collect()))
            .collect();
        let best = compared.as_ref().map(|all| {
            let best @ Match { precision, recall, f1, .. } = all.matches[at];
            Best { name: match_name(graph, &best), precision, recall, f1 }
        });
        Group { legend, edges, weight, density, vertices, ids, labels, attributes, best }
    };
    let subgraphs = subgraphs.iter().enumerate().map(group).collect();
    Ok(Groups { f1: compared.map(|all| all.f1), subgraphs })
}

/// JSON allows the controls from U+007F up, but a terminal would obey them, so they are escaped.
fn to_json(export: &impl Serialize) -> String {
    let json = serde_json::to_string_pretty(export).expect("it has only text and numbers");
    let mut escaped = String::with_capacity(json.len() + 1);
    for character in json.chars() {
        match character {
            '\u{7F}'..='\u{9F}' => escaped += &format!("\\u{:04x}", u32::from(character)),
            _ => escaped.push(character),
        }
    }
    escaped + "\n"
}
