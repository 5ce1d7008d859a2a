//! How many choices of forced and banned vertices each way to the k densest sets has to look at.

use serde::Serialize;

/// A graph that is small by any standard but Algorithm 3's.
const VERTICES: u32 = 100;
const HIGHEST_K: u32 = 20;

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct Growth {
    pub vertices: u32,
    pub k: u32,
    pub algorithm3: f64,
    /// At most.
    pub lawler: f64,
}

impl Growth {
    pub(super) fn new(vertices: u32, k: u32) -> Self {
        let (n, rounds) = (f64::from(vertices), f64::from(k - 1));
        // Round t has every way to pick up to t vertices and to force or ban each.
        let (mut exactly, mut at_most, mut algorithm3) = (1.0, 1.0, 0.0);
        for t in (1..k).map(f64::from) {
            exactly *= 2.0 * (n + 1.0 - t) / t;
            at_most += exactly;
            algorithm3 += at_most;
        }
        Self { vertices, k, algorithm3, lawler: rounds * n }
    }
}

pub(crate) fn growth() -> Vec<Growth> {
    (2..=HIGHEST_K).map(|k| Growth::new(VERTICES, k)).collect()
}
