//! The attributes that GraphML and GEXF declare once, and refer to by a key.

use crate::graph::{CLASS_SEPARATOR, Vertex};
use crate::read::Builder;
use crate::read::builder::attributes::MOST_ATTRIBUTES;
use crate::read::text::items;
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
    /// A name, which is blank for a drawing's data, and the type of the values in lower case.
    by_id: [HashMap<String, (String, String)>; 2],
    /// The last key declared, with the owners that it is for.
    last: (String, [bool; 2]),
    defaults: Vec<((String, [bool; 2]), String)>,
}

impl Keys {
    /// `owners` says whether the key is for vertices, and whether for edges.
    pub fn declare(&mut self, owners: [bool; 2], id: &str, name: &str, kind: &str) {
        for (keys, _) in self.by_id.iter_mut().zip(owners).filter(|(_, is_for)| *is_for) {
            keys.insert(id.into(), (name.into(), kind.to_ascii_lowercase()));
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

    /// Returns the key's name. One that was never declared is its own. A vertex's list is classes.
    pub fn give<'a>(
        &'a self,
        owner: Owner,
        id: &'a str,
        value: &str,
        graph: &mut Builder,
    ) -> &'a str {
        let (name, kind) = self.by_id[owner.kind()].get(id).map_or((id, ""), |k| (&k.0, &k.1));
        let classes = (kind.starts_with("list") && matches!(owner, Owner::Vertex(_)))
            .then(|| items(&value.replace(['|', ';'], ","), ",").join(CLASS_SEPARATOR));
        owner.give(name, classes.as_deref().unwrap_or(value), kind.ends_with("string"), graph);
        name
    }
}
