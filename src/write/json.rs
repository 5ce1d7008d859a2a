//! An answer with its settings, as the page exports it and the command prints it.

use super::{WriteError, check, comparison, match_name};
use crate::graph::{Legend, Source, Weighting};
use crate::{Answer, AttributeValue, Graph, Interval, Match, Settings, Subgraph};
use serde::Serialize;
use serde_with::skip_serializing_none;
use std::collections::BTreeMap;

/// Rises only when a field changes its meaning or goes away.
const VERSION: u32 = 1;

/// An answer has `settings` and a `family`; a sweep has a `seed` and `intervals`.
#[skip_serializing_none]
#[derive(Default, Serialize)]
struct Export<'a> {
    format: &'static str,
    version: u32,
    graph: Size,
    settings: Option<&'a Settings>,
    seed: Option<u32>,
    weights: Option<Weighting>,
    #[serde(flatten)]
    source: Option<Source>,
    #[serde(flatten)]
    family: Option<Family<'a>>,
    intervals: Option<Vec<Family<'a>>>,
}

/// The groups of an interval, with its range; or those of an answer, with what they are worth.
#[skip_serializing_none]
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct Family<'a> {
    from: Option<f64>,
    to: Option<f64>,
    density: f64,
    overlap: f64,
    score: Option<f64>,
    net: Option<f64>,
    upper_bound: Option<f64>,
    f1: Option<f64>,
    subgraphs: Vec<Group<'a>>,
}

#[derive(Default, Serialize)]
struct Size {
    vertices: usize,
    edges: usize,
}

#[derive(Serialize)]
struct Group<'a> {
    #[serde(flatten)]
    legend: &'a Option<Legend>,
    #[serde(flatten)]
    subgraph: &'a Subgraph,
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
        let [score, net, upper_bound] = [score, net, upper_bound].map(Some);
        let family =
            Family { density, overlap, score, net, upper_bound, ..family(self, subgraphs)? };
        let export = export(self, "topdense-answer");
        Ok(to_json(&Export { settings: Some(settings), source, family: Some(family), ..export }))
    }

    /// JSON with each interval of a sweep and its members. The last interval's `to` is `null`.
    pub fn to_sweep_json(&self, seed: u32, intervals: &[Interval]) -> Result<String, WriteError> {
        let mut ranges = Vec::new();
        for &Interval { from, to, density, overlap, ref subgraphs } in intervals {
            let (from, to) = (Some(from), Some(to));
            ranges.push(Family { from, to, density, overlap, ..family(self, subgraphs)? });
        }
        let export = export(self, "topdense-sweep");
        Ok(to_json(&Export { seed: Some(seed), intervals: Some(ranges), ..export }))
    }
}

/// What every export starts with.
fn export<'a>(graph: &Graph, format: &'static str) -> Export<'a> {
    let size = Size { vertices: graph.vertex_count(), edges: graph.edge_count() };
    Export {
        format,
        version: VERSION,
        graph: size,
        weights: graph.weighting(),
        ..Export::default()
    }
}

fn family<'a>(graph: &'a Graph, subgraphs: &'a [Subgraph]) -> Result<Family<'a>, WriteError> {
    check(graph, subgraphs)?;
    let compared = comparison(graph, subgraphs);
    let group = |(at, subgraph): (usize, &'a Subgraph)| {
        let Subgraph { vertices, legend, .. } = subgraph;
        let ids = vertices.iter().map(|&v| graph.id(v)).collect();
        let labels = vertices.iter().map(|&v| graph.label(v)).collect();
        let attributes = (graph.attributes().iter())
            .map(|all| (&*all.name, vertices.iter().map(|&v| &all.values[v as usize]).collect()))
            .collect();
        let best = compared.as_ref().map(|all| {
            let best @ Match { precision, recall, f1, .. } = all.matches[at];
            Best { name: match_name(graph, &best), precision, recall, f1 }
        });
        Group { legend, subgraph, ids, labels, attributes, best }
    };
    let subgraphs = subgraphs.iter().enumerate().map(group).collect();
    Ok(Family { f1: compared.map(|all| all.f1), subgraphs, ..Family::default() })
}

/// JSON allows the controls from U+007F up, but a terminal would obey them, so they are escaped.
fn to_json(export: &impl Serialize) -> String {
    let mut json = serde_json::to_string_pretty(export).expect("it has only text and numbers");
    if memchr::memchr2(0x7F, 0xC2, json.as_bytes()).is_some() {
        for control in '\u{7F}'..='\u{9F}' {
            if json.contains(control) {
                json = json.replace(control, &format!("\\u{:04x}", u32::from(control)));
            }
        }
    }
    json + "\n"
}
