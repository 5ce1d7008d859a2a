//! The whole graph with its groups, for Gephi, Cytoscape, igraph and NetworkX.

use super::{WriteError, attribute_names, comparison, match_name, numbered};
use crate::graph::{Legend, Weighting};
use crate::{AttributeValue, Graph, Subgraph};
use std::collections::HashSet;

const OPENING: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="groups" for="node" attr.name="groups" attr.type="string"/>
  <key id="group_count" for="node" attr.name="group_count" attr.type="int"/>
  <key id="halos" for="node" attr.name="halos" attr.type="string"/>
  <key id="edge_groups" for="edge" attr.name="groups" attr.type="string"/>
"#;

impl Graph {
    /// GraphML in which each vertex has `label` and `group_count`. A member also has `groups`
    /// ("1 3") and true for its `group_1`, `group_2`, …, and an edge inside a group has `groups`.
    /// A vertex in the halo of some groups has their numbers as `halos`.
    /// Vertices keep their attributes, and edges their `weight` as given. The graph's own data tell
    /// how weights were used, and how the groups match the known ones.
    ///
    /// Characters that XML cannot hold become U+FFFD. If the ids are then not distinct, the nodes
    /// are `n0`, `n1`, … instead.
    pub fn to_graphml(&self, subgraphs: &[Subgraph]) -> Result<String, WriteError> {
        let [groups, halos] = self.places(subgraphs)?;
        let mut xml = String::from(OPENING);
        for group in 1..=subgraphs.len() {
            xml += &format!(
                "  <key id=\"group_{group}\" for=\"node\" attr.name=\"group_{group}\" \
                 attr.type=\"boolean\"><default>false</default></key>\n"
            );
        }
        xml += &self.own_keys(subgraphs.len());
        xml += &self.graph_opening(subgraphs);
        let ids = self.node_ids();
        for (v, ((id, label), groups)) in ids.iter().zip(self.labels()).zip(&groups).enumerate() {
            xml += &format!("    <node id=\"{id}\">{}", data("label", escape(label)));
            xml += &data("group_count", groups.len());
            for (key, positions) in [("groups", groups), ("halos", &halos[v])] {
                xml.extend((!positions.is_empty()).then(|| data(key, numbered(positions))));
            }
            xml.extend(groups.iter().map(|at| data(&format!("group_{}", at + 1), true)));
            for (attribute, number) in self.attributes().iter().zip(1..) {
                let value = attribute.values[v].as_ref().map(|value| escape(&value.to_string()));
                xml.extend(value.map(|value| data(&format!("attribute_{number}"), value)));
            }
            xml += "</node>\n";
        }
        for (edge, (u, v)) in self.edges().map(|(u, v)| (u as usize, v as usize)).enumerate() {
            xml += &format!("    <edge source=\"{}\" target=\"{}\"", ids[u], ids[v]);
            let shared = groups[u].iter().filter(|group| groups[v].binary_search(group).is_ok());
            let shared = Some(numbered(shared)).filter(|shared| !shared.is_empty());
            let weight =
                self.given_weights().map(|all| all[edge]).filter(|weight| weight.is_finite());
            let mut inside = shared.map(|shared| data("edge_groups", shared)).unwrap_or_default();
            inside.extend(weight.map(|weight| data("weight", weight)));
            xml += &if inside.is_empty() { "/>\n".into() } else { format!(">{inside}</edge>\n") };
        }
        Ok(xml + "  </graph>\n</graphml>\n")
    }

    /// The keys of the attributes and the weights.
    fn own_keys(&self, k: usize) -> String {
        // igraph keeps the nodes' ids as `id`, unless an attribute has that name.
        let own = ["id", "label", "groups", "group_count", "halos"].map(String::from);
        let names = attribute_names(
            self,
            own.into_iter().chain((1..=k).map(|group| format!("group_{group}"))),
        );
        let mut keys = String::new();
        for ((attribute, name), number) in self.attributes().iter().zip(names).zip(1..) {
            let all = |holds: fn(f64) -> bool| {
                let mut values = attribute.values.iter().flatten();
                values
                    .all(|value| matches!(value, &AttributeValue::Number(number) if holds(number)))
            };
            let kind = match () {
                () if all(|number| f64::from(number as i32) == number) => "int",
                () if all(f64::is_finite) => "double",
                () => "string",
            };
            keys += &key(&format!("attribute_{number}"), "node", &escape(&name), kind);
        }
        keys.extend(self.given_weights().map(|_| key("weight", "edge", "weight", "double")));
        keys
    }

    /// The keys of what is said of the graph as a whole, the graph's opening tag, and those data.
    fn graph_opening(&self, subgraphs: &[Subgraph]) -> String {
        let (mut keys, mut facts) = (String::new(), String::new());
        let mut add = |name: &str, kind, value: &str| {
            keys += &key(name, "graph", name, kind);
            facts += &format!("    {}\n", data(name, escape(value)));
        };
        for (subgraph, group) in subgraphs.iter().zip(1..) {
            let Some(Legend { name, colour }) = &subgraph.legend else { continue };
            add(&format!("group_{group}_name"), "string", name);
            add(&format!("group_{group}_colour"), "string", colour);
        }
        if let Some(Weighting { scale, at_least }) = self.weighting() {
            add("weight_scale", "string", &format!("{scale:?}").to_lowercase());
            at_least.iter().for_each(|least| add("weight_at_least", "double", &least.to_string()));
        }
        if let Some(all) = comparison(self, subgraphs) {
            add("f1", "double", &all.f1.to_string());
            for (best, group) in all.matches.iter().zip(1..) {
                let Some(name) = match_name(self, best) else { continue };
                add(&format!("group_{group}_match"), "string", name);
                add(&format!("group_{group}_match_f1"), "double", &best.f1.to_string());
            }
        }
        keys + "  <graph edgedefault=\"undirected\">\n" + &facts
    }

    fn node_ids(&self) -> Vec<String> {
        let ids: Vec<_> = self.ids().map(escape).collect();
        if ids.iter().collect::<HashSet<_>>().len() == ids.len() {
            return ids;
        }
        (0..ids.len()).map(|v| format!("n{v}")).collect()
    }
}

fn key(id: &str, owner: &str, name: &str, kind: &str) -> String {
    format!("  <key id=\"{id}\" for=\"{owner}\" attr.name=\"{name}\" attr.type=\"{kind}\"/>\n")
}

fn data(key: &str, value: impl std::fmt::Display) -> String {
    format!("<data key=\"{key}\">{value}</data>")
}

/// Fit for an attribute too, where a parser would turn a plain tab or line end into a space.
fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\t' | '\n' | '\r' => escaped += &format!("&#{};", u32::from(character)),
            '\0'..='\x1F' | '\u{FFFE}' | '\u{FFFF}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}
