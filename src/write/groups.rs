//! What is said about a group besides its members: its name and its halo.

use super::{WriteError, check};
use crate::graph::{self, Ties};
use crate::{Graph, Subgraph};

impl Graph {
    /// For each subgraph its halo, in rising order: the vertices that are in no subgraph, but have
    /// at least half of their edges, or of their weight, to this one and its halo. That takes two
    /// edges, unless the vertex has only one. A halo is no part of the answer or its score.
    ///
    /// ```
    /// use topdense::{Graph, Settings, Solver};
    /// let graph = Graph::read(b"a b\na c\na d\nb c\nb d\nc d\nd e", "kite.txt")?;
    /// let answer = Solver::new(&graph).solve(&Settings::new(1, 1.0))?;
    /// assert_eq!(answer.subgraphs[0].vertices, [0, 1, 2, 3]);
    /// assert_eq!(graph.halos(&answer.subgraphs)?, [[4]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn halos(&self, subgraphs: &[Subgraph]) -> Result<Vec<Vec<u32>>, WriteError> {
        check(self, subgraphs)?;
        let sets: Vec<_> = subgraphs.iter().map(|subgraph| &subgraph.vertices[..]).collect();
        Ok(graph::halos(self.adjacency(), &sets))
    }

    /// What the page calls each subgraph: "Enjolras, Courfeyrac". Public only for the command.
    #[doc(hidden)]
    pub fn group_names(&self, subgraphs: &[Subgraph]) -> Result<Vec<String>, WriteError> {
        check(self, subgraphs)?;
        // A bare number would read as a count.
        let vertex_name = |v| match self.label(v) {
            label if !label.is_empty() && label.bytes().all(|b| b.is_ascii_digit()) => {
                format!("#{label}")
            }
            label => label.into(),
        };
        let mut ties = Ties::new(self.adjacency());
        let name = |subgraph: &Subgraph| match &subgraph.legend {
            Some(legend) => legend.name.clone(),
            None => {
                ties.turn_to(&subgraph.vertices);
                ties.leaders().into_iter().map(vertex_name).collect::<Vec<_>>().join(", ")
            }
        };
        Ok(subgraphs.iter().map(name).collect())
    }

    /// For each vertex, the positions of the subgraphs that hold it; and the same for their halos.
    pub(super) fn places(
        &self,
        subgraphs: &[Subgraph],
    ) -> Result<[Vec<Vec<usize>>; 2], WriteError> {
        let in_halos = graph::holders(self.vertex_count(), &self.halos(subgraphs)?);
        let members: Vec<_> = subgraphs.iter().map(|subgraph| &subgraph.vertices).collect();
        Ok([graph::holders(self.vertex_count(), &members), in_halos])
    }
}
