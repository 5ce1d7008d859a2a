//! The drawing of one connected component, a stage at a time.

use super::forces::{self, Forces};
use super::point::Point;
use super::{pivots, shape, spacing, stress};
use crate::graph::Adjacency;
use crate::random::Random;

/// Stress takes time in the cube of the size.
const MOST_FOR_STRESS: usize = 300;
/// With more edges all distances are much alike, and the forces show the communities better.
const MOST_EDGES_FOR_STRESS: usize = 1000;
/// Bounds size times the vertices of the whole graph, which may hold many such components.
const STRESS_PAIRS: usize = 4_000_000;
const SPREAD_PASSES: usize = 48;
const SEPARATE_PASSES: usize = 32;

enum Stage {
    Stress,
    Pivots,
    Ties,
    Forces(Forces),
    /// With the passes that are done, of spreading and then of separating.
    Spacing(usize),
    Done,
}

pub(super) struct Drawing {
    graph: Adjacency,
    points: Vec<Point>,
    whole_size: usize,
    aspect: f32,
    stage: Stage,
}

impl Drawing {
    /// `whole_size` counts the vertices of all components, which share a frame of this `aspect`.
    pub fn new(graph: Adjacency, points: Vec<Point>, whole_size: usize, aspect: f32) -> Self {
        let size = points.len();
        let is_small = size <= (STRESS_PAIRS / whole_size).clamp(20, MOST_FOR_STRESS);
        let stage = match size {
            1 => Stage::Done,
            _ if is_small && graph.edge_count() <= MOST_EDGES_FOR_STRESS => Stage::Stress,
            _ => Stage::Pivots,
        };
        let aspect = (aspect * size as f32 / whole_size as f32).max(1.0);
        Self { graph, points, whole_size, aspect, stage }
    }

    /// Does the next round or pass, and returns roughly how many vertices and arcs it visited.
    pub fn advance(&mut self, random: &mut Random) -> usize {
        let Self { graph, points, .. } = self;
        let (size, edges) = (points.len(), graph.edge_count());
        match &mut self.stage {
            Stage::Stress => {
                let work = stress::place(graph, points, self.whole_size, random);
                shape::level(points);
                shape::fit(points, self.aspect);
                spacing::tidy(graph, points);
                self.stage = Stage::Done;
                work + 100 * size
            }
            Stage::Pivots => {
                pivots::place(graph, points, forces::START_RADIUS, random);
                self.stage = Stage::Ties;
                20 * edges
            }
            Stage::Ties => {
                self.stage = Stage::Forces(Forces::new(graph, self.whole_size, random));
                20 * edges
            }
            Stage::Forces(forces) => {
                forces.round(points, random);
                if forces.progress() == 1.0 {
                    shape::fit(points, self.aspect);
                    self.stage = Stage::Spacing(0);
                }
                2 * size
            }
            Stage::Spacing(passes) => {
                *passes += 1;
                if *passes <= SPREAD_PASSES {
                    spacing::spread(points, *passes, *passes as f32 / SPREAD_PASSES as f32);
                    shape::widen(points, self.aspect, 1.02);
                } else if *passes <= SPREAD_PASSES + SEPARATE_PASSES {
                    spacing::separate(points, *passes);
                } else {
                    self.stage = Stage::Done;
                }
                8 * size
            }
            Stage::Done => 20,
        }
    }

    pub fn progress(&self) -> f64 {
        let passes = (SPREAD_PASSES + SEPARATE_PASSES + 1) as f64;
        match &self.stage {
            Stage::Stress | Stage::Pivots | Stage::Ties => 0.0,
            Stage::Forces(forces) => 0.7 * f64::from(forces.progress()),
            Stage::Spacing(done) => 0.7 + 0.3 * *done as f64 / passes,
            Stage::Done => 1.0,
        }
    }

    /// The points as they stand, at about their final scale.
    pub fn picture(&self) -> Vec<Point> {
        let mut points = self.points.clone();
        if matches!(self.stage, Stage::Ties | Stage::Forces(_)) {
            shape::fit(&mut points, self.aspect);
        }
        points
    }
}
