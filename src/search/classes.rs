//! The classes of vertices that Galbrun, Gionis and Tatti's peeling adjusts alike.

use crate::graph::VertexSet;

const NONE: u32 = u32::MAX;

/// The vertices, split so that two share a class exactly when the same chosen sets hold them.
pub(super) struct Classes {
    pub of_vertex: Vec<u32>,
    /// For each class, the chosen sets that hold its vertices.
    pub holders: Vec<Vec<u32>>,
}

impl Classes {
    pub fn new(vertex_count: usize) -> Self {
        Self { of_vertex: vec![0; vertex_count], holders: vec![Vec::new()] }
    }

    /// Splits the classes by a newly chosen set.
    pub fn split(&mut self, set: &VertexSet, index: usize) {
        let mut left_behind = vec![0u32; self.holders.len()];
        for &class in &self.of_vertex {
            left_behind[class as usize] += 1;
        }
        for &v in set.members() {
            left_behind[self.of_vertex[v as usize] as usize] -= 1;
        }
        let mut successor = vec![NONE; self.holders.len()];
        for &v in set.members() {
            let class = self.of_vertex[v as usize] as usize;
            if successor[class] == NONE {
                successor[class] = class as u32;
                if left_behind[class] > 0 {
                    successor[class] = self.holders.len() as u32;
                    self.holders.push(self.holders[class].clone());
                }
                self.holders[successor[class] as usize].push(index as u32);
            }
            self.of_vertex[v as usize] = successor[class];
        }
    }
}
