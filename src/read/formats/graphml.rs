//! GraphML, with the labels of Gephi, igraph, NetworkX and yEd. Nested graphs are flattened.

use super::keys::{Keys, Owner};
use crate::read::text::xml::{Element, Node};
use crate::read::text::{is_among, xml};
use crate::read::{Builder, Result};

/// The attributes that may be shown for a vertex, the best last. The empty name is yEd's drawn label.
const LABELS: [&str; 3] = ["name", "label", ""];

#[derive(Default)]
struct Document {
    keys: Keys,
    /// The key and the text of the open `data`, `default` or `NodeLabel`, unless it holds elements.
    value: Option<(String, String)>,
    /// The open `node`, `edge` and `graph` elements, each with the place of its best label so far.
    owners: Vec<Option<(Owner, Option<usize>)>>,
    /// The open `data` elements. Another vocabulary may have a `node` of its own inside them.
    in_data: usize,
    graphs: usize,
    hyperedges: usize,
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut document = Document::default();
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
    xml::entity_note(text).into_iter().for_each(|note| graph.note(note));
    Ok(())
}

impl Document {
    fn open(&mut self, element: &Element, graph: &mut Builder) -> Result<()> {
        self.take_value(graph);
        match element.name() {
            "graph" | "node" | "edge" | "hyperedge" | "key" if self.in_data > 0 => {}
            "graph" => {
                self.graphs += usize::from(self.owners.is_empty());
                graph.directed |= self.graphs == 1 && element.has("edgedefault", "directed")?;
                self.owners.push(None);
            }
            "node" | "edge" if self.graphs > 1 => self.owners.push(None),
            "node" => {
                let owner = Owner::Vertex(graph.declare(&element.require("id")?)?);
                self.keys.give_defaults(owner, graph);
                self.owners.push(Some((owner, None)));
            }
            "edge" => {
                graph.edge(&element.require("source")?, &element.require("target")?)?;
                graph.directed |= element.has("directed", "true")?;
                self.keys.give_defaults(Owner::LastEdge, graph);
                self.owners.push(Some((Owner::LastEdge, None)));
            }
            "hyperedge" => self.hyperedges += 1,
            "key" => self.define(element)?,
            "data" => {
                self.in_data += 1;
                self.value = Some((element.get("key")?.unwrap_or_default().into(), String::new()));
            }
            "default" | "NodeLabel" => self.value = Some(Default::default()),
            // yEd's place of a node.
            "Geometry" => {
                for axis in ["x", "y"] {
                    if let (Some(Some((owner, _))), Some(value)) =
                        (self.owners.last(), element.get(axis)?)
                    {
                        owner.give(axis, &value, false, graph);
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn define(&mut self, key: &Element) -> Result<()> {
        let id = key.get("id")?.unwrap_or_default();
        // yEd's keys have no names either, and hold only what it draws.
        let unnamed = if key.get("yfiles.type")?.is_some() { " " } else { &id };
        let name = key.get("attr.name")?.unwrap_or(unnamed.into());
        let domain = key.get("for")?.unwrap_or("all".into());
        let owners = ["node all", "edge all"].map(|domains| is_among(&domain, domains));
        self.keys.declare(owners, &id, &name, key.has("attr.type", "string")?);
        Ok(())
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
        self.in_data -= usize::from(name == "data");
        if self.in_data == 0 && matches!(name, "graph" | "node" | "edge") {
            self.owners.pop();
        }
    }
}
