//! The immutable graph, vertex sets, exact densities and the objective.

mod adjacency;
mod answer;
mod attribute;
mod chance;
mod classes;
mod density;
mod family;
mod halo;
mod known;
mod measure;
mod named;
mod names;
mod order;
mod scale;
mod set;
#[cfg(test)]
mod tests;
mod ties;
mod units;

pub(crate) use adjacency::Adjacency;
pub use answer::{Answer, Interval, Subgraph};
pub(crate) use answer::{Legend, Source};
pub use attribute::{Attribute, AttributeValue};
pub(crate) use chance::Chance;
pub(crate) use classes::CLASS_SEPARATOR;
pub use classes::KnownGroup;
pub(crate) use density::Density;
pub(crate) use family::{Family, OverlapTable, overlap_matrix};
pub(crate) use halo::{halos, holders};
pub use known::{Comparison, Match};
pub(crate) use measure::Measure;
pub use named::Graph;
pub(crate) use names::Names;
pub(crate) use order::sort_compactly;
pub use scale::WeightScale;
pub(crate) use scale::Weighting;
pub(crate) use set::VertexSet;
pub(crate) use ties::Ties;
pub(crate) use units::common_divisor;

/// A vertex is its position in the graph's list of ids.
pub(crate) type Vertex = u32;
