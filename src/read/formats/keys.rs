//! The attributes that GraphML and GEXF declare once, and refer to by a key.

use crate::graph::Vertex;
use crate::read::builder::Builder;
use crate::read::builder::attributes::MOST_ATTRIBUTES;
use std::collections::HashMap;

/// What a value belongs to.
#[derive(Clone, Copy)]
pub(super) enum Owner {
    Vertex(Vertex),
    LastEdge,
}

impl Owner {
    pub fn give(self, name: &str, value: &str, is_text: bool, graph: &mut Builder) {
        match self {
            Self::Vertex(v) => graph.attributes.set(v, name, value, is_text),
            Self::LastEdge => graph.offer(name, value),
        }
    }
}

/// The keys of the vertices, or those of the edges.
#[derive(Default)]
pub(super) struct Keys {
    /// A name, which is empty for a drawing's data, and whether the values are text.
    by_id: HashMap<String, (String, bool)>,
    defaults: Vec<(String, String)>,
}

impl Keys {
    pub fn declare(&mut self, id: &str, name: &str, is_text: bool) {
        self.by_id.insert(id.into(), (name.into(), is_text));
    }

    pub fn set_default(&mut self, id: &str, value: &str) {
        if self.by_id.contains_key(id) && self.defaults.len() < MOST_ATTRIBUTES {
            self.defaults.push((id.into(), value.into()));
        }
    }

    pub fn give_defaults(&self, owner: Owner, graph: &mut Builder) {
        self.defaults.iter().for_each(|(id, value)| self.give(owner, id, value, graph));
    }

    /// A key that was never declared is its own name.
    pub fn give(&self, owner: Owner, id: &str, value: &str, graph: &mut Builder) {
        let (name, is_text) = self.by_id.get(id).map_or((id, false), |key| (&key.0, key.1));
        owner.give(name, value, is_text, graph);
    }
}
