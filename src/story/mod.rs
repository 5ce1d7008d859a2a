//! The story of λ: which communities the families of a sweep hold, and how one family becomes the
//! next. It depends on the sweep alone, so that a link shows everyone the same names and colours.

mod contact;
mod membership;
mod rows;
mod scale;
mod slices;
#[cfg(test)]
mod tests;

pub(crate) use membership::memberships_of;
pub(crate) use scale::LambdaScale;
pub(crate) use slices::slices;

use crate::graph::{Adjacency, Vertex, VertexSet};
use crate::search::Piece;
use rows::Communities;
use serde::Serialize;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub(crate) struct Story {
    pub scale: LambdaScale,
    /// In the order in which they first appear.
    pub rows: Vec<Row>,
    /// One for each piece.
    pub chapters: Vec<Chapter>,
    /// The chapter at the suggested λ.
    pub opening: usize,
}

/// One community.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub(crate) struct Row {
    /// The share of the slider on which some set holds it.
    pub life: f64,
    /// Other rows that it touches, each with a measure of how much.
    pub touches: Vec<(usize, f64)>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub(crate) struct Chapter {
    /// One for each set of the family.
    pub roles: Vec<Role>,
    /// How many vertices are in more than one set.
    pub shared: usize,
}

/// The part that one set plays.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub(crate) struct Role {
    pub row: usize,
    /// One or two members to name it by, which depend on the graph and the set alone.
    pub leaders: Vec<Vertex>,
    /// The sets of one row are near-copies, and take its lanes from 0 on, without gaps.
    pub lane: usize,
    /// How many of its members other sets hold too.
    pub shared: usize,
}

impl Story {
    /// Costs the sizes of all sets times the rows that a vertex is in, and each row's edges.
    pub fn of(graph: &Adjacency, pieces: &[Piece], mut scale: LambdaScale) -> Self {
        // The axis ends well past the last change.
        scale.max = scale.max.max(1.5 * pieces.last().map_or(0.0, |piece| piece.from));
        let communities = Communities::of(graph, pieces, &scale);

        let mut holders = vec![0u32; graph.vertex_count()];
        let chapter = |(piece, rows): (&Piece, &Vec<usize>)| {
            let sets = piece.family.sets();
            let members = || sets.iter().flat_map(VertexSet::members).map(|&v| v as usize);
            let mut shared = 0;
            for v in members() {
                holders[v] += 1;
                shared += usize::from(holders[v] == 2);
            }
            let mut lanes = vec![0; communities.lives.len()];
            let role = |(set, &row): (&VertexSet, &usize)| {
                let lane = lanes[row];
                lanes[row] += 1;
                let shared = set.members().iter().filter(|&&v| holders[v as usize] > 1).count();
                Role { row, leaders: communities.leaders[set].clone(), lane, shared }
            };
            let roles = sets.iter().zip(rows).map(role).collect();
            members().for_each(|v| holders[v] = 0);
            Chapter { roles, shared }
        };
        let chapters = pieces.iter().zip(&communities.rows_in).map(chapter).collect();

        let touches = contact::touches(graph, &communities);
        let lives = communities.lives.into_iter();
        let rows = lives.zip(touches).map(|(life, touches)| Row { life, touches }).collect();
        let opening = pieces.partition_point(|piece| piece.to <= scale.suggested);
        Self { scale, rows, chapters, opening }
    }
}
