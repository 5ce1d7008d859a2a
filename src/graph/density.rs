//! Densities as exact fractions.

use std::cmp::Ordering;

/// Edges over vertices, unreduced. Densities tie often, so they are compared without rounding:
/// 2/1 equals 4/2.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Density {
    pub edges: u32,
    pub vertices: u32,
}

impl Density {
    pub fn new(edges: usize, vertices: usize) -> Self {
        debug_assert!(vertices > 0, "an empty set has no density");
        Self { edges: edges as u32, vertices: vertices as u32 }
    }

    pub fn value(self) -> f64 {
        f64::from(self.edges) / f64::from(self.vertices)
    }

    pub fn floor(self) -> u32 {
        self.edges / self.vertices
    }
}

impl Ord for Density {
    fn cmp(&self, other: &Self) -> Ordering {
        let cross = |a: &Self, b: &Self| u64::from(a.edges) * u64::from(b.vertices);
        cross(self, other).cmp(&cross(other, self))
    }
}

impl PartialOrd for Density {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Density {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Density {}
