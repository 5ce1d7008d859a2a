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

/// The surpluses and the room of a network at one time.
pub(super) struct Flow(Vec<i64>, Vec<i64>);

impl<'g> Network<'g> {
    pub fn new(graph: &'g Adjacency, guess: Density) -> Self {
        let (p, q) = (guess.units as i64, i64::from(guess.vertices));
        // Rows are sorted, so the arcs into a vertex come up in the order of the arcs out of it.
        let mut next_out: Vec<_> = graph.vertices().map(|v| graph.arcs(v).start as u32).collect();
        let reverse_of = |arc| {
            let next = &mut next_out[graph.head(arc) as usize];
            *next += 1;
            *next - 1
        };
        Self {
            graph,
            roles: vec![Role::Free; graph.vertex_count()],
            surplus: graph
                .vertices()
                .map(|v| q * graph.weighted_degree(v) as i64 - 2 * p)
                .collect(),
            room: (0..2 * graph.edge_count()).map(|arc| q * graph.units(arc) as i64).collect(),
            room_of_unit: 2 * q,
            reverse: (0..2 * graph.edge_count()).map(reverse_of).collect(),
        }
    }

    pub fn flow(&self) -> Flow {
        Flow(self.surplus.clone(), self.room.clone())
    }

    /// Goes back to an earlier flow, and frees every vertex.
    pub fn restore(&mut self, Flow(surplus, room): &Flow) {
        self.surplus.copy_from_slice(surplus);
        self.room.copy_from_slice(room);
        self.roles.fill(Role::Free);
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
