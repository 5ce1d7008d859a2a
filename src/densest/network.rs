//! Goldberg's flow network, which decides whether any set is denser than a guess.
//!
//! For a guess g, the source feeds each vertex its weighted degree, each vertex drains 2g into the
//! sink, and every edge carries its units either way. A cut with the set S on the source's side costs
//! 2·units(V) − 2(units(S) − g|S|), so the least cut finds the set that beats the guess by most.
//! With g = p/q, everything is multiplied by q and stays a whole number.
//!
//! The source and the sink are not stored. Each vertex keeps its *surplus*: what it has been fed
//! and sent, less what it can drain. The *value* of S, 2(q·units(S) − p|S|), is then the surplus
//! inside S less the room on the arcs that leave it, whatever flow has been pushed. So a flow
//! stays usable when vertices are forced or banned, and only needs repair.

use crate::graph::{Adjacency, Density, Vertex, VertexSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Free,
    /// In every set: tied to the source without limit.
    Forced,
    /// In no set: tied to the sink without limit.
    Banned,
}

impl Role {
    pub fn fixed(inside: bool) -> Self {
        if inside { Self::Forced } else { Self::Banned }
    }
}

/// The source's side of a least cut.
pub(super) struct Cut {
    pub inside: Vec<bool>,
    /// Positive exactly when the set is denser than the guess.
    pub value: i64,
}

impl Cut {
    /// The set, if it beats the guess.
    pub fn denser_set(&self, graph: &Adjacency) -> Option<VertexSet> {
        let members = graph.vertices().filter(|&v| self.inside[v as usize]);
        (self.value > 0).then(|| VertexSet::new(graph, members.collect()))
    }
}

#[derive(Clone)]
pub(super) struct Network<'g> {
    pub graph: &'g Adjacency,
    pub roles: Vec<Role>,
    pub surplus: Vec<i64>,
    /// How much more each arc can carry.
    room: Vec<i64>,
    /// The room of an arc and of its reverse always add up to this, for each unit of their edge.
    room_of_unit: i64,
    reverse: Vec<u32>,
}

impl<'g> Network<'g> {
    /// Begins with the flow that `loads` gives, or with none if it is empty.
    pub fn new(graph: &'g Adjacency, guess: Density, loads: &[f32]) -> Self {
        let (p, q) = (guess.units as i64, i64::from(guess.vertices));
        // Rows are sorted, so the arcs into a vertex come up in the order of the arcs out of it.
        let mut next_out: Vec<_> = graph.vertices().map(|v| graph.arcs(v).start as u32).collect();
        let reverse_of = |arc| {
            let next = &mut next_out[graph.head(arc) as usize];
            *next += 1;
            *next - 1
        };
        let mut room = Vec::with_capacity(2 * graph.edge_count());
        let surplus_of = |v| {
            room.extend(graph.arcs(v).map(|arc| {
                let capacity = q * graph.units(arc) as i64;
                let flow = capacity as f64 * f64::from(*loads.get(arc).unwrap_or(&0.0));
                capacity - (flow as i64).clamp(-capacity, capacity)
            }));
            room[graph.arcs(v)].iter().sum::<i64>() - 2 * p
        };
        Self {
            graph,
            roles: vec![Role::Free; graph.vertex_count()],
            surplus: graph.vertices().map(surplus_of).collect(),
            room,
            room_of_unit: 2 * q,
            reverse: (0..2 * graph.edge_count()).map(reverse_of).collect(),
        }
    }

    /// The flow on each arc as a share of its capacity, from −1 to 1. For a guess near this one, it
    /// is close to a maximum. An arc and its reverse have exactly opposite loads.
    pub fn loads(&self) -> Vec<f32> {
        let load = |arc| {
            let (room, against) = (self.room(arc), self.room_against(arc));
            (against - room) as f32 / (against + room).max(1) as f32
        };
        (0..self.room.len()).map(load).collect()
    }

    pub fn room(&self, arc: usize) -> i64 {
        self.room[arc]
    }

    pub fn room_against(&self, arc: usize) -> i64 {
        self.room_of_unit * self.graph.units(arc) as i64 - self.room[arc]
    }

    /// Sends `amount` along an arc that leaves `tail`; a negative amount goes the other way.
    pub fn push(&mut self, tail: Vertex, arc: usize, amount: i64) {
        self.room[arc] -= amount;
        self.room[self.reverse[arc] as usize] += amount;
        self.surplus[tail as usize] -= amount;
        self.surplus[self.graph.head(arc) as usize] += amount;
    }
}
