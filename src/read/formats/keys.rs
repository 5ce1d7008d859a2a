//! The attributes that GraphML and GEXF declare once, and refer to by a key.

use crate::graph::Vertex;
use crate::read::Builder;
use crate::read::builder::attributes::MOST_ATTRIBUTES;
use std::collections::HashMap;

/// What a value belongs to.
#[derive(Clone, Copy)]
pub(super) enum Owner {
    Vertex(Vertex),
    LastEdge,
}

impl Owner {
    fn kind(self) -> usize {
        matches!(self, Self::LastEdge).into()
    }

    pub fn give(self, name: &str, value: &str, is_text: bool, graph: &mut Builder) {
        match self {
            _ if name.trim().is_empty() => {}
            Self::Vertex(v) => graph.attributes.set(v, name, value, is_text),
            Self::LastEdge => graph.offer(name, value),
        }
    }
}

/// The keys of the vertices, and those of the edges.
#[derive(Default)]
pub(super) struct Keys {
    /// A name, which is blank for a drawing's data, and whether the values are text.
    by_id: [HashMap<String, (String, bool)>; 2],
    /// The last key declared, with the owners that it is for.
    last: (String, [bool; 2]),
    defaults: Vec<((String, [bool; 2]), String)>,
}

impl Keys {
    /// `owners` says whether the key is for vertices, and whether for edges.
    pub fn declare(&mut self, owners: [bool; 2], id: &str, name: &str, is_text: bool) {
        for (keys, _) in self.by_id.iter_mut().zip(owners).filter(|(_, is_for)| *is_for) {
            keys.insert(id.into(), (name.into(), is_text));
        }
        self.last = (id.into(), owners);
    }

    /// Sets that of the last key.
    pub fn set_default(&mut self, value: &str) {
        if self.defaults.len() < MOST_ATTRIBUTES {
            self.defaults.push((std::mem::take(&mut self.last), value.into()));
        }
    }

    pub fn give_defaults(&self, owner: Owner, graph: &mut Builder) {
        for ((id, _), value) in self.defaults.iter().filter(|(key, _)| key.1[owner.kind()]) {
            self.give(owner, id, value, graph);
        }
    }

    /// Returns the key's name. One that was never declared is its own.
    pub fn give<'a>(
        &'a self,
        owner: Owner,
        id: &'a str,
        value: &str,
        graph: &mut Builder,
    ) -> &'a str {
        let (name, is_text) =
            self.by_id[owner.kind()].get(id).map_or((id, false), |key| (&key.0, key.1));
        owner.give(name, value, is_text, graph);
        name
    }
}
