//! GraphML, GEXF of any version, and Cytoscape's XGMML, which spell nodes and edges alike and differ
//! in their attributes. Nested graphs are flattened.

use super::keys::{Keys, Owner};
use crate::read::text::xml::{self, Element, Node};
use crate::read::text::{is_among, number};
use crate::read::{Builder, Result};
use std::collections::HashMap;

/// The `data` that Gephi, igraph, NetworkX and yEd show for a vertex, the best last. The empty name
/// is yEd's drawn label.
const LABELS: [&str; 3] = ["name", "label", ""];

#[derive(Default)]
struct Document {
    is_graphml: bool,
    keys: Keys,
    /// The key and the text of the open `data`, `default` or `NodeLabel`, unless it holds elements.
    value: Option<(String, String)>,
    /// The open `node`, `edge` and `graph` elements, each with the place of its best label so far.
    owners: Vec<Option<(Owner, Option<usize>)>>,
    /// The open `data` elements. Another vocabulary may have a `node` of its own inside them.
    in_data: usize,
    graphs: usize,
    hyperedges: usize,
    is_dynamic: bool,
    /// Whether the attributes that GEXF is declaring are the edges'.
    is_for_edges: bool,
    /// The open edge's values that hold for a time, added up for each attribute.
    sums: HashMap<String, f64>,
    /// XGMML's open `att` elements. Those inside another are the items of a list.
    open_atts: usize,
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let is_graphml = xml::root(text).is_some_and(|root| root == "graphml");
    let mut document = Document { is_graphml, ..Document::default() };
    graph.weights.default_is_one = !is_graphml;
    xml::walk(text, |node| {
        match node {
            Node::Open(element) => document.open(element, graph)?,
            Node::Text(text) => document.value.iter_mut().for_each(|value| value.1 += text),
            Node::Close(name) => document.close(name, graph),
        }
        Ok(())
    })?;
    graph.note_count("Ignored", document.hyperedges, "hyperedge", "");
    graph.note_count("Ignored", document.graphs.saturating_sub(1), "graph", " after the first");
    if document.is_dynamic {
        graph.note("Ignored the times: every vertex and edge counts, whenever it exists.");
    }
    if text.contains("<!ENTITY") {
        graph.note("Left the entities that the file defines unexpanded.");
    }
    Ok(())
}

impl Document {
    fn open(&mut self, element: &Element, graph: &mut Builder) -> Result<()> {
        self.take_value(graph);
        let text = |name| element.get(name).map(Option::unwrap_or_default);
        match (element.name(), self.owners.last().and_then(|&open| Some(open?.0))) {
            ("data", _) if self.is_graphml => {
                self.in_data += 1;
                self.value = Some((text("key")?.into(), String::new()));
            }
            ("default" | "NodeLabel", _) => self.value = Some(Default::default()),
            // A place, as yEd, GEXF and XGMML give it.
            ("Geometry" | "position" | "graphics", Some(Owner::Vertex(v))) => {
                for axis in ["x", "y"] {
                    graph.attributes.set(v, axis, &text(axis)?, false);
                }
            }
            _ if self.in_data > 0 => {}
            ("graph", _) => {
                self.graphs += usize::from(self.owners.is_empty());
                self.is_dynamic |= element.has("mode", "dynamic")?;
                let default = if self.is_graphml { "edgedefault" } else { "defaultedgetype" };
                graph.directed |= self.graphs == 1
                    && (element.has(default, "directed")? || element.has("directed", "1")?);
                self.owners.push(None);
            }
            ("node" | "edge", _) => {
                let owner = self.add(element, graph)?;
                self.owners.push(owner.map(|owner| (owner, None)));
            }
            ("hyperedge", _) => self.hyperedges += 1,
            ("key", _) => {
                let (id, domain) = (text("id")?, element.get("for")?.unwrap_or("all".into()));
                // yEd's keys have no names either, and hold only what it draws.
                let unnamed = if element.get("yfiles.type")?.is_some() { " " } else { &id };
                let name = element.get("attr.name")?.unwrap_or(unnamed.into());
                let owners = ["node all", "edge all"].map(|domains| is_among(&domain, domains));
                self.keys.declare(owners, &id, &name, &text("attr.type")?);
            }
            ("attributes", _) => self.is_for_edges = element.has("class", "edge")?,
            ("attribute", _) => {
                let (id, owners) = (text("id")?, [!self.is_for_edges, self.is_for_edges]);
                let name = element.get("title")?.unwrap_or(id.clone());
                self.keys.declare(owners, &id, &name, &text("type")?);
            }
            ("attvalue", Some(owner)) => {
                let (id, mut value) = (element.get("for")?.unwrap_or(text("id")?), text("value")?);
                let times = ["start", "end", "startopen", "endopen", "timestamp"];
                if let (Owner::LastEdge, Some(number)) = (owner, number(&value))
                    && times.iter().any(|time| matches!(element.get(time), Ok(Some(_))))
                {
                    let sum = self.sums.entry(id.to_string()).or_default();
                    *sum += number;
                    value = sum.to_string().into();
                }
                self.keys.give(owner, &id, &value, graph);
            }
            ("att", owner) => {
                self.open_atts += 1;
                if let (Some(owner), 1) = (owner, self.open_atts) {
                    let is_text = element.has("type", "string")?;
                    owner.give(&text("name")?, &text("value")?, is_text, graph);
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Adds a `node` or an `edge`, with the label or the weight that GEXF and XGMML put in its tag.
    fn add(&mut self, element: &Element, graph: &mut Builder) -> Result<Option<Owner>> {
        let in_tag = |name| if self.is_graphml { Ok(None) } else { element.get(name) };
        // XGMML's groups list their members again, as links.
        if self.graphs > 1 || in_tag("href")?.is_some() {
            return Ok(None);
        } else if element.name() == "node" {
            let v = graph.declare(&element.require("id")?)?;
            graph.label(v, &in_tag("label")?.unwrap_or_default());
            self.keys.give_defaults(Owner::Vertex(v), graph);
            return Ok(Some(Owner::Vertex(v)));
        }
        graph.edge(&element.require("source")?, &element.require("target")?)?;
        let (name, yes) = if self.is_graphml { ("directed", "true") } else { ("type", "directed") };
        graph.directed |= element.has(name, yes)?;
        self.sums = HashMap::new();
        self.keys.give_defaults(Owner::LastEdge, graph);
        if !self.is_graphml {
            graph.offer("weight", &element.get("weight")?.unwrap_or_default());
        }
        Ok(Some(Owner::LastEdge))
    }

    /// Gives the text so far to its vertex or edge.
    fn take_value(&mut self, graph: &mut Builder) {
        let Some((key, text)) = self.value.take() else { return };
        match self.owners.last_mut() {
            _ if self.in_data == 0 => self.keys.set_default(&text),
            Some(Some((owner, best))) if !text.trim().is_empty() => {
                let name = self.keys.give(*owner, &key, &text, graph);
                let place = LABELS.iter().position(|label| label.eq_ignore_ascii_case(name));
                if let (Owner::Vertex(v), true) = (*owner, place > *best) {
                    graph.label(v, &text);
                    *best = place;
                }
            }
            _ => {}
        }
    }

    fn close(&mut self, name: &str, graph: &mut Builder) {
        self.take_value(graph);
        match name {
            "data" if self.is_graphml => self.in_data -= 1,
            _ if self.in_data > 0 => {}
            "att" => self.open_atts -= 1,
            "graph" | "node" | "edge" => drop(self.owners.pop()),
            _ => {}
        }
    }
}
