//! The weights of a file's edges, and what becomes of them where an edge is given more than once.

use crate::graph::{Adjacency, Vertex};
use crate::read::WeightSource;
use crate::read::error::{Result, fail};
use crate::read::messages::{counted, listed, quoted};
use crate::read::text::parse::{is_among, number};
use std::ops::Range;
use std::sync::Arc;

type Edge = (Vertex, Vertex);

/// What weights are called, the surest first.
const NAMES: &str = "weight weights combinedscore value strength score count counts frequency freq \
    correlation similarity confidence rating gewicht poids peso";
/// An error lists so many of the attributes that could have been chosen.
const MOST_OFFERS: usize = 20;

pub(crate) const MIRRORED: &str =
    "Every edge is given in both directions with one weight, which counts once.";

/// How surely a column or an attribute of this name holds weights; 0 is the surest.
pub(crate) fn rank(name: &str) -> Option<usize> {
    let plain = name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let names = || NAMES.split_ascii_whitespace();
    // A discount is no count, and a p-value no strength.
    let by_ending =
        || names().position(|word| plain.ends_with(word) && !is_among(word, "count value"));
    names().position(|word| word == plain).or_else(|| Some(NAMES.len() + by_ending()?))
}

/// The weight that a text spells; NaN if it spells none.
pub(crate) fn parse(text: &str) -> f64 {
    number(text.trim()).filter(|weight| weight.is_finite()).unwrap_or(f64::NAN)
}

/// Programs round the two halves of a symmetric matrix differently.
pub(crate) fn are_alike(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-9 * one.abs() || one.is_nan() && other.is_nan()
}

/// Collects weights by the position of their edges in the file. It stays empty if there are none.
#[derive(Default)]
pub(crate) struct Weights {
    pub wanted: Option<WeightSource>,
    /// The format says that an edge without a `weight` weighs 1.
    pub default_is_one: bool,
    /// The edges are a matrix's entries, so a pair of ones is no repeat.
    pub is_matrix: bool,
    given: Vec<f64>,
    /// The table's column that they come from, as a note shows it.
    column: Option<String>,
    /// Else the best attribute so far, with its rank.
    attribute: Option<(String, usize)>,
    /// The first names that were offered, with their ranks.
    offers: Vec<(String, Option<usize>)>,
}

impl Weights {
    pub fn set(&mut self, edges: Range<usize>, weight: f64) {
        if self.given.len() < edges.end {
            self.given.resize(edges.end, f64::NAN);
        }
        self.given[edges].fill(weight);
    }

    pub fn come_from_column(&mut self, shown: String) {
        self.column = Some(shown);
    }

    pub fn has_attribute(&self) -> bool {
        self.attribute.is_some()
    }

    /// Takes an attribute of some edges if it is the one wanted, or the likeliest of the file.
    pub fn offer(&mut self, edges: Range<usize>, name: &str, value: &str) {
        let weight = parse(value);
        if weight.is_nan() {
            return;
        }
        let Some(rank) = self.rank_of(name) else { return };
        match &self.attribute {
            Some((best, _)) if best.eq_ignore_ascii_case(name) => {}
            Some((_, best)) if *best <= rank => return,
            Some(_) => (self.attribute, self.given) = (Some((name.into(), rank)), Vec::new()),
            None => self.attribute = Some((name.into(), rank)),
        }
        self.set(edges, weight);
    }

    /// Offers each entry of `{'weight': 3, 'kind': 'a'}`, which NetworkX writes after an edge.
    pub fn offer_dictionary(&mut self, edges: Range<usize>, text: &str) {
        for (name, value) in text.split(',').filter_map(|entry| entry.split_once(':')) {
            let is_wrapping = |c: char| " {}'\")".contains(c);
            // NumPy's numbers print as `np.float64(3.0)`.
            let value = value.rsplit('(').next().unwrap_or(value).trim_matches(is_wrapping);
            self.offer(edges.clone(), name.trim_matches(is_wrapping), value);
        }
    }

    fn rank_of(&mut self, name: &str) -> Option<usize> {
        if let Some((_, rank)) = self.offers.iter().find(|(known, _)| known == name) {
            return *rank;
        }
        let rank = match &self.wanted {
            Some(WeightSource::Name(wanted)) => wanted.eq_ignore_ascii_case(name).then_some(0),
            _ => rank(name),
        };
        if self.offers.len() < MOST_OFFERS {
            self.offers.push((name.into(), rank));
        }
        rank
    }

    fn check_choice(&self) -> Result<()> {
        let offers = match listed(self.offers.iter().map(|(name, _)| quoted(name))) {
            none if none.is_empty() => none,
            names => format!("; the edges have {names}"),
        };
        match &self.wanted {
            _ if self.column.is_some() => Ok(()),
            Some(WeightSource::Column(_)) => {
                fail!("only a table with an edge in each row has a column of weights{offers}")
            }
            Some(WeightSource::Name(name))
                if self.attribute.is_none() && (self.given.is_empty() || rank(name) != Some(0)) =>
            {
                fail!("no edge has a number named {} to be its weight{offers}", quoted(name))
            }
            _ => Ok(()),
        }
    }

    /// The graph of these edges, and a weight for each of its own unless all weigh 1.
    pub fn merge(
        mut self,
        vertex_count: usize,
        edges: Vec<Edge>,
        notes: &mut Vec<String>,
    ) -> Result<(Adjacency, Option<Arc<[f64]>>)> {
        self.check_choice()?;
        let is_weight = self.attribute.as_ref().is_none_or(|(name, _)| rank(name) == Some(0));
        let has_any = self.given.iter().any(|weight| !weight.is_nan());
        if has_any {
            self.given.resize(edges.len(), f64::NAN);
        }
        if self.default_is_one && is_weight {
            self.given.iter_mut().filter(|weight| weight.is_nan()).for_each(|weight| *weight = 1.0);
        }
        let are_ones = self.given.iter().all(|&weight| weight == 1.0);
        if self.wanted.is_some() && !has_any {
            fail!("the column of weights holds no number");
        } else if self.wanted.is_none() && (are_ones || !has_any) {
            return Ok(match self.is_matrix {
                true => (Adjacency::new(vertex_count, &edges), None),
                false => count_repeats(vertex_count, edges, notes),
            });
        }
        notes.push(match (&self.column, &self.attribute) {
            (Some(column), _) => format!("Took the weights from column {column}."),
            (_, Some((name, _))) => format!("Took the weights from {}.", quoted(name)),
            _ => "Kept the weights of the edges.".into(),
        });
        let adjacency = Adjacency::new(vertex_count, &edges);
        let weights = add_up(&adjacency, &edges, &self.given, notes);
        match weights.iter().filter(|weight| weight.is_nan()).count() {
            0 => {}
            missing => notes.push(format!("Found no weight for {}.", counted(missing, "edge"))),
        }
        Ok((adjacency, Some(weights.into())))
    }
}

fn add_up(graph: &Adjacency, edges: &[Edge], given: &[f64], notes: &mut Vec<String>) -> Vec<f64> {
    let sums = |is_taken: fn(&Vertex, &Vertex) -> bool| {
        let all = edges.iter().zip(given).map(|(&(u, v), &weight)| (u, v, weight));
        graph.merge_weights(all.filter(|(u, v, _)| is_taken(u, v)))
    };
    if is_mirrored(edges) {
        let rising = sums(Vertex::lt);
        if rising.iter().zip(sums(Vertex::gt)).all(|(&up, down)| are_alike(up, down)) {
            notes.push(MIRRORED.into());
            return rising;
        }
    }
    if edges.iter().filter(|(u, v)| u != v).count() > graph.edge_count() {
        notes.push("Added up the weights of the repeated edges.".into());
    }
    sums(Vertex::ne)
}

/// In a list without weights each mention counts 1. Large lists come this way, so it spares memory.
fn count_repeats(
    vertex_count: usize,
    mut edges: Vec<Edge>,
    notes: &mut Vec<String>,
) -> (Adjacency, Option<Arc<[f64]>>) {
    let is_mirrored = is_mirrored(&edges);
    if is_mirrored {
        edges.retain(|(u, v)| u < v);
    }
    let mut repeats = Vec::new();
    let graph = Adjacency::noting_repeats(vertex_count, &edges, |edge| repeats.push(edge));
    drop(edges);
    if repeats.is_empty() {
        return (graph, None);
    }
    let pairs = if is_mirrored { ", with its two directions as one" } else { "" };
    notes.push(format!("An edge’s weight is how often it is given{pairs}."));
    let (mut all, mut repeats) = (graph.edges(), repeats.into_iter().peekable());
    let count = |_| {
        let (edge, mut count) = (all.next(), 1.0);
        while repeats.next_if(|&repeat| Some(repeat) == edge).is_some() {
            count += 1.0;
        }
        count
    };
    let weights = (0..graph.edge_count()).map(count).collect();
    drop(all);
    (graph, Some(weights))
}

/// Whether each edge comes as often in one direction as in the other. A mention adds a scrambled
/// mark or takes it away, so an uneven list passes about once in 2^64.
fn is_mirrored(edges: &[Edge]) -> bool {
    let mark = |&(u, v): &Edge| {
        let mut bits = u64::from(u.min(v)) << 32 | u64::from(u.max(v));
        for factor in [0xBF58_476D_1CE4_E5B9, 0x94D0_49BB_1331_11EB] {
            bits = (bits ^ bits >> 31).wrapping_mul(factor);
        }
        (bits ^ bits >> 31).wrapping_mul(u.cmp(&v) as i64 as u64)
    };
    let rising = edges.iter().filter(|(u, v)| u < v).count();
    rising > 0
        && rising == edges.iter().filter(|(u, v)| u > v).count()
        && edges.iter().map(mark).fold(0, u64::wrapping_add) == 0
}
