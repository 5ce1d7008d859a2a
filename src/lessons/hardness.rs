//! The lesson on the reduction from 3-Clique Partition.

use super::tally::Tally;
use super::{Classroom, LessonName, Result};
use crate::graph::Vertex;
use crate::paper::{Reduction, reduce};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub(crate) struct HardnessTrace {
    pub threshold: f64,
    pub optimum: Tally,
    pub splits: bool,
    /// The vertices that the optimum leaves out.
    pub uncovered: Vec<Vertex>,
    /// The pairs within one of its sets that no edge joins.
    pub gaps: Vec<(Vertex, Vertex)>,
}

impl Classroom {
    pub fn hardness(&self) -> Result<HardnessTrace> {
        self.admit(LessonName::Hardness)?;
        let graph = &*self.graph;
        let Reduction { lambda, threshold, optimum, splits } = reduce(graph)?;
        let sets = optimum.sets();
        let is_gap = |&(u, v): &(Vertex, Vertex)| {
            !graph.neighbours(u).contains(&v) && sets.iter().any(|s| s.contains(u) && s.contains(v))
        };
        let pairs = graph.vertices().flat_map(|v| (0..v).map(move |u| (u, v)));
        Ok(HardnessTrace {
            threshold,
            optimum: Tally::new(sets, lambda),
            splits,
            uncovered: graph.vertices().filter(|&v| !sets.iter().any(|s| s.contains(v))).collect(),
            gaps: pairs.filter(is_gap).collect(),
        })
    }
}
