//! GraphML, with the labels of Gephi, igraph, NetworkX and yEd. Nested graphs are flattened.

use super::keys::{Keys, Owner};
use crate::read::builder::Builder;
use crate::read::error::Result;
use crate::read::text::parse::is_among;
use crate::read::text::xml::{self, Element, Node};
use std::collections::HashMap;

/// Where a vertex's label came from. A later variant beats an earlier one.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Source {
    Name,
    Label,
    Drawing,
}

#[derive(Default)]
struct Document {
    label_keys: HashMap<String, Source>,
    vertex_keys: Keys,
    edge_keys: Keys,
    /// The id of the last `key`, which a `default` belongs to.
    declared: String,
    /// The key and the text of the open `data` or `default`, unless it holds elements.
    value: Option<(String, String)>,
    /// The open `node`, `edge` and `graph` elements. A node has its best label so far.
    owners: Vec<Option<(Owner, Option<Source>)>>,
    /// The label being collected.
    label: Option<(Source, String)>,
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
            Node::Text(text) => {
                document.label.iter_mut().for_each(|label| label.1 += text);
                document.value.iter_mut().for_each(|value| value.1 += text);
            }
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
        self.value = None;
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
                self.vertex_keys.give_defaults(owner, graph);
                self.owners.push(Some((owner, None)));
            }
            "edge" => {
                graph.edge(&element.require("source")?, &element.require("target")?)?;
                graph.directed |= element.has("directed", "true")?;
                self.edge_keys.give_defaults(Owner::LastEdge, graph);
                self.owners.push(Some((Owner::LastEdge, None)));
            }
            "hyperedge" => self.hyperedges += 1,
            "key" => self.define(element)?,
            "data" => {
                self.in_data += 1;
                let key = element.get("key")?.unwrap_or_default();
                self.value = Some((key.to_string(), String::new()));
                let source = self.label_keys.get(&*key).copied().or_else(|| label_source(&key));
                self.label = source.map(|source| (source, String::new()));
            }
            "default" if self.in_data == 0 => {
                self.value = Some((self.declared.clone(), String::new()))
            }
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
            "NodeLabel" => self.label = Some((Source::Drawing, String::new())),
            _ => {}
        }
        Ok(())
    }

    fn define(&mut self, key: &Element) -> Result<()> {
        self.declared = key.get("id")?.unwrap_or_default().into();
        let name = key.get("attr.name")?.unwrap_or_default();
        if let Some(source) = label_source(&name) {
            self.label_keys.insert(self.declared.clone(), source);
        }
        let domain = key.get("for")?.unwrap_or("all".into());
        for (keys, domains) in
            [(&mut self.vertex_keys, "node all"), (&mut self.edge_keys, "edge all")]
        {
            if is_among(&domain, domains) {
                keys.declare(&self.declared, &name, key.has("attr.type", "string")?);
            }
        }
        Ok(())
    }

    fn close(&mut self, name: &str, graph: &mut Builder) {
        self.in_data -= usize::from(name == "data");
        if let Some((key, value)) = self.value.take() {
            match self.owners.last() {
                _ if name == "default" => {
                    self.vertex_keys.set_default(&key, &value);
                    self.edge_keys.set_default(&key, &value);
                }
                Some(&Some((owner @ Owner::Vertex(_), _))) => {
                    self.vertex_keys.give(owner, &key, &value, graph)
                }
                Some(&Some((owner, _))) => self.edge_keys.give(owner, &key, &value, graph),
                _ => {}
            }
        }
        match name {
            "graph" | "node" | "edge" if self.in_data == 0 => drop(self.owners.pop()),
            "data" | "NodeLabel" => {
                if let Some((source, text)) = self.label.take()
                    && let Some(Some((Owner::Vertex(v), best))) = self.owners.last_mut()
                    && Some(source) > *best
                    && !text.trim().is_empty()
                {
                    graph.label(*v, &text);
                    *best = Some(source);
                }
            }
            _ => {}
        }
    }
}

fn label_source(name: &str) -> Option<Source> {
    let is_name = is_among(name, "name").then_some(Source::Name);
    is_among(name, "label").then_some(Source::Label).or(is_name)
}
