//! GEXF of any version. Cytoscape's XGMML spells its nodes and edges the same way.

use super::keys::{Keys, Owner};
use crate::read::builder::Builder;
use crate::read::error::Result;
use crate::read::text::xml::{self, Element, Node};

#[derive(Default)]
struct Document {
    is_dynamic: bool,
    /// Those of the vertices and those of the edges, and which of them are being declared.
    keys: [Keys; 2],
    class: usize,
    /// The id of the last `attribute`, and the text of its open `default`.
    declared: String,
    default: Option<String>,
    /// The open `node` and `edge` elements.
    owners: Vec<Option<Owner>>,
    /// XGMML's open `att` elements. Those inside another are the items of a list.
    open_atts: usize,
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut document = Document::default();
    graph.weights.default_is_one = true;
    xml::walk(text, |node| {
        match node {
            Node::Open(element) => document.open(element, graph)?,
            Node::Text(text) => document.default.iter_mut().for_each(|value| *value += text),
            Node::Close(name) => document.close(name),
        }
        Ok(())
    })?;
    if document.is_dynamic {
        graph.note("Ignored the times: every vertex and edge counts, whenever it exists.");
    }
    xml::entity_note(text).into_iter().for_each(|note| graph.note(note));
    Ok(())
}

impl Document {
    fn open(&mut self, element: &Element, graph: &mut Builder) -> Result<()> {
        let text = |name| element.get(name).map(Option::unwrap_or_default);
        match (element.name(), self.owners.last().copied().flatten()) {
            ("graph", _) => {
                self.is_dynamic |= element.has("mode", "dynamic")?;
                graph.directed |=
                    element.has("defaultedgetype", "directed")? || element.has("directed", "1")?;
            }
            // XGMML's groups list their members again, as links.
            ("node" | "edge", _) if element.get("href")?.is_some() => self.owners.push(None),
            ("node", _) => {
                let v = graph.declare(&element.require("id")?)?;
                graph.label(v, &text("label")?);
                self.enter(Owner::Vertex(v), graph);
            }
            ("edge", _) => {
                graph.edge(&element.require("source")?, &element.require("target")?)?;
                graph.directed |= element.has("type", "directed")?;
                self.enter(Owner::LastEdge, graph);
                graph.offer("weight", &text("weight")?);
            }
            ("attributes", _) => self.class = element.has("class", "edge")?.into(),
            ("attribute", _) => {
                self.declared = text("id")?.into();
                let name = element.get("title")?.unwrap_or(text("id")?);
                self.keys[self.class].declare(
                    &self.declared,
                    &name,
                    element.has("type", "string")?,
                );
            }
            ("default", _) => self.default = Some(String::new()),
            ("attvalue", Some(owner)) => {
                let id = element.get("for")?.unwrap_or(text("id")?);
                self.keys_of(owner).give(owner, &id, &text("value")?, graph);
            }
            ("att", owner) => {
                self.open_atts += 1;
                if let (Some(owner), 1) = (owner, self.open_atts) {
                    let is_text = element.has("type", "string")?;
                    owner.give(&text("name")?, &text("value")?, is_text, graph);
                }
            }
            ("position" | "graphics", Some(Owner::Vertex(v))) => {
                for axis in ["x", "y"] {
                    graph.attributes.set(v, axis, &text(axis)?, false);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn keys_of(&self, owner: Owner) -> &Keys {
        &self.keys[usize::from(matches!(owner, Owner::LastEdge))]
    }

    fn enter(&mut self, owner: Owner, graph: &mut Builder) {
        self.keys_of(owner).give_defaults(owner, graph);
        self.owners.push(Some(owner));
    }

    fn close(&mut self, name: &str) {
        if let Some(value) = self.default.take() {
            self.keys[self.class].set_default(&self.declared, &value);
        }
        match name {
            "node" | "edge" => drop(self.owners.pop()),
            "att" => self.open_atts -= 1,
            _ => {}
        }
    }
}
