//! GEXF of any version. Cytoscape's XGMML spells its nodes and edges the same way.

use super::keys::{Keys, Owner};
use crate::graph::CLASS_SEPARATOR;
use crate::read::text::xml::{Element, Node};
use crate::read::text::{items, number, xml};
use crate::read::{Builder, Result};
use std::collections::{HashMap, HashSet};

#[derive(Default)]
struct Document {
    is_dynamic: bool,
    keys: Keys,
    /// Whether the attributes being declared are the edges'.
    is_for_edges: bool,
    /// The text of the open `default`.
    default: Option<String>,
    /// The open `node` and `edge` elements.
    owners: Vec<Option<Owner>>,
    /// XGMML's open `att` elements. Those inside another are the items of a list.
    open_atts: usize,
    /// The ids of the attributes that hold lists.
    lists: HashSet<String>,
    /// The open edge's values that hold for a time, added up for each attribute.
    sums: HashMap<String, f64>,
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
                self.sums = HashMap::new();
                self.enter(Owner::LastEdge, graph);
                graph.offer("weight", &text("weight")?);
            }
            ("attributes", _) => self.is_for_edges = element.has("class", "edge")?,
            ("attribute", _) => {
                let (id, kind) = (text("id")?, text("type")?.to_ascii_lowercase());
                let (name, owners) =
                    (element.get("title")?, [!self.is_for_edges, self.is_for_edges]);
                self.keys.declare(
                    owners,
                    &id,
                    name.as_ref().unwrap_or(&id),
                    kind.ends_with("string"),
                );
                self.lists.extend((kind.starts_with("list") && owners[0]).then(|| id.into()));
            }
            ("default", _) => self.default = Some(String::new()),
            ("attvalue", Some(owner)) => {
                let id = element.get("for")?.unwrap_or(text("id")?);
                let value = self.value(owner, &id, element)?;
                self.keys.give(owner, &id, &value, graph);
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

    /// An `attvalue`'s text: a vertex's list as classes, or an edge's sum over the times so far.
    fn value(&mut self, owner: Owner, id: &str, element: &Element) -> Result<String> {
        let text = element.get("value")?.unwrap_or_default();
        let times = ["start", "end", "startopen", "endopen", "timestamp"];
        let is_timed = || times.iter().any(|time| matches!(element.get(time), Ok(Some(_))));
        Ok(match (owner, number(&text)) {
            (Owner::Vertex(_), _) if self.lists.contains(id) => {
                items(&text.replace(['|', ';'], ","), ",").join(CLASS_SEPARATOR)
            }
            (Owner::LastEdge, Some(value)) if is_timed() => self
                .sums
                .entry(id.into())
                .and_modify(|sum| *sum += value)
                .or_insert(value)
                .to_string(),
            _ => text.into(),
        })
    }

    fn enter(&mut self, owner: Owner, graph: &mut Builder) {
        self.keys.give_defaults(owner, graph);
        self.owners.push(Some(owner));
    }

    fn close(&mut self, name: &str) {
        if let Some(value) = self.default.take() {
            self.keys.set_default(&value);
        }
        match name {
            "node" | "edge" => drop(self.owners.pop()),
            "att" => self.open_atts -= 1,
            _ => {}
        }
    }
}
