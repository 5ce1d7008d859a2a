//! The lesson on Goldberg's network: what any cut costs, the flow that finds the cheapest, and the
//! guesses that lead to the densest set.

use super::flow::{AugmentingPath, Flow};
use super::{LessonEngine, LessonError, LessonName, Result};
use crate::densest::densest_constrained;
use crate::graph::{Adjacency, Density, Subgraph, Vertex};
use crate::steps::LeastCut;
use serde::Serialize;

/// A student's guess is a whole number of these parts of 1.
const GUESS_PARTS: u32 = 20;
/// No lesson's graph is denser.
const HIGHEST_GUESS: f64 = 100.0;

/// A cut, term by term.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct NetworkCut {
    pub guess: f64,
    /// 2g, the capacity of each arc into the sink.
    pub sink_capacity: f64,
    /// The capacities of the arcs from the source.
    pub degrees: Vec<usize>,
    /// S, the vertices on the source's side.
    pub side: Vec<Vertex>,
    /// The edges inside S.
    pub inside: usize,
    /// g|S|.
    pub vertex_cost: f64,
    pub profit: f64,
    /// The capacities that the cut severs, by kind of arc.
    pub from_source: usize,
    pub across: usize,
    pub to_sink: f64,
    pub cost: f64,
    /// 2m, the cost when S is empty.
    pub all_degrees: usize,
}

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct FlowState {
    pub from_source: Vec<f64>,
    pub to_sink: Vec<f64>,
    /// The edges that carry flow: from, to and how much.
    pub along: Vec<(Vertex, Vertex, f64)>,
    pub value: f64,
    pub latest: AugmentingPath,
    /// How many paths the full flow takes.
    pub paths: usize,
    /// Where the full flow stops: a cheapest cut.
    pub cut: NetworkCut,
}

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct GoldbergTrace {
    /// One for each guess.
    pub cuts: Vec<NetworkCut>,
    pub answer: Subgraph,
    /// The answer as a cut at the last guess, its own density.
    pub proof: NetworkCut,
}

impl NetworkCut {
    pub fn new(graph: &Adjacency, guess: Density, side: Vec<Vertex>) -> Self {
        let ends_inside = |(u, v)| usize::from(side.contains(&u)) + usize::from(side.contains(&v));
        let edges_with = |ends| graph.edges().filter(|&edge| ends_inside(edge) == ends).count();
        let (across, inside) = (edges_with(1), edges_with(2));
        let outside = graph.vertices().filter(|v| !side.contains(v));
        let from_source = outside.map(|v| graph.degree(v)).sum();
        // One division, so that a set as dense as the guess makes a profit of exactly 0.
        let vertex_cost = guess.units as f64 * side.len() as f64 / f64::from(guess.vertices);
        Self {
            guess: guess.value(),
            sink_capacity: 2.0 * guess.value(),
            degrees: graph.vertices().map(|v| graph.degree(v)).collect(),
            side,
            inside,
            vertex_cost,
            profit: inside as f64 - vertex_cost,
            from_source,
            across,
            to_sink: 2.0 * vertex_cost,
            cost: (from_source + across) as f64 + 2.0 * vertex_cost,
            all_degrees: 2 * graph.edge_count(),
        }
    }
}

impl FlowState {
    /// The flow after `shown` paths, or after all if there are fewer.
    fn new(graph: &Adjacency, guess: Density, shown: usize) -> Self {
        let mut flow = Flow::new(graph, guess);
        let mut paths = std::iter::from_fn(|| flow.augment()).take(shown).collect::<Vec<_>>();
        let places = || 0..graph.vertex_count();
        let along = |(u, v): (Vertex, Vertex)| (u, v, flow.along(u as usize, v as usize));
        let arcs = graph.edges().flat_map(|(u, v)| [(u, v), (v, u)]);
        let along = arcs.map(along).filter(|arc| arc.2 > 0.0).collect();
        let from_source = places().map(|v| flow.along(flow.source, v)).collect();
        let to_sink = places().map(|v| flow.along(v, flow.sink)).collect();
        let value = flow.value();
        let count = paths.len() + std::iter::from_fn(|| flow.augment()).count();
        let latest = paths.pop().unwrap_or_default();
        let reach = flow.reach();
        let side = graph.vertices().filter(|&v| reach[v as usize].is_some()).collect();
        let cut = NetworkCut::new(graph, guess, side);
        Self { from_source, to_sink, along, value, latest, paths: count, cut }
    }
}

/// The nearest guess that keeps the network's numbers whole.
fn guess_near(guess: f64) -> Result<Density> {
    let parts = (guess * f64::from(GUESS_PARTS)).round() as u32;
    let is_sound = (0.0..=HIGHEST_GUESS).contains(&guess);
    is_sound
        .then_some(Density { units: parts.into(), vertices: GUESS_PARTS })
        .ok_or(LessonError::BadGuess)
}

impl LessonEngine {
    /// The cut that a student has made.
    pub fn cut(&self, guess: f64, side: Vec<Vertex>) -> Result<NetworkCut> {
        self.admit(LessonName::Goldberg)?;
        Ok(NetworkCut::new(&self.graph, guess_near(guess)?, self.members(side)?))
    }

    /// The flow after so many paths, or the full flow.
    pub fn flow(&self, guess: f64, paths: Option<usize>) -> Result<FlowState> {
        self.admit(LessonName::Goldberg)?;
        Ok(FlowState::new(&self.graph, guess_near(guess)?, paths.unwrap_or(usize::MAX)))
    }

    /// The cheapest cut for each of about 40 guesses, from 0 to well past the highest density.
    pub fn cheapest_cuts(&mut self) -> Result<Vec<NetworkCut>> {
        self.admit(LessonName::Goldberg)?;
        let last = guess_near(1.25 * self.densest_set()?.density)?.units as u32;
        let guesses = (0..=last).step_by(last.div_ceil(40).max(1) as usize);
        let cut = |parts| Ok(self.flow(f64::from(parts) / f64::from(GUESS_PARTS), None)?.cut);
        guesses.map(cut).collect()
    }

    pub fn goldberg(&self, forced: Vec<Vertex>, banned: Vec<Vertex>) -> Result<GoldbergTrace> {
        self.admit(LessonName::Goldberg)?;
        let graph = &*self.graph;
        let (forced, banned) = self.choice(forced, banned)?;
        let mut cuts = Vec::new();
        let answer = densest_constrained(graph, &forced, &banned, &mut cuts)
            .ok_or(LessonError::BadChoice)?;
        let network_cut = |LeastCut { guess, inside }| {
            NetworkCut::new(
                graph,
                guess,
                graph.vertices().filter(|&v| inside[v as usize]).collect(),
            )
        };
        Ok(GoldbergTrace {
            cuts: cuts.into_iter().map(network_cut).collect(),
            answer: Subgraph::of(&answer),
            proof: NetworkCut::new(graph, answer.density(), answer.members().to_vec()),
        })
    }
}
