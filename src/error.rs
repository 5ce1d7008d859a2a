//! What can be wrong with a request. Every message is written for the person who made it.

/// Why a graph could not be built or solved.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// k is not a whole number from 1 to [`MAX_K`](crate::MAX_K).
    #[error("k must be a whole number from 1 to {limit}, not {k}")]
    InvalidK {
        /// The value given.
        k: f64,
        /// The highest k allowed on any graph.
        limit: usize,
    },
    /// k is not below the number of vertices.
    #[error("k must be less than the number of vertices: k is {k} and the graph has {vertices}")]
    TooFewVertices {
        /// The value given.
        k: usize,
        /// The graph's number of vertices.
        vertices: usize,
    },
    /// λ is not a positive, finite number.
    #[error("λ must be a finite number above 0, not {0}")]
    InvalidLambda(f64),
    /// λ is so large that the score would not be a finite number.
    #[error("λ = {0:e} is too large: the score would overflow. Use at most 1e300")]
    LambdaOverflow(f64),
    /// No algorithm has this name.
    #[error("there is no algorithm named \"{name}\"; choose one of {known}")]
    UnknownAlgorithm {
        /// The name given.
        name: String,
        /// The names that exist.
        known: String,
    },
    /// An edge names a vertex that the graph does not have.
    #[error("an edge ends at vertex {vertex}, but the graph has only {vertices} vertices")]
    NoSuchVertex {
        /// The position given.
        vertex: u32,
        /// The graph's number of vertices.
        vertices: usize,
    },
    /// The k sets together would not fit in memory.
    #[error("the {k} subgraphs would hold over {limit} vertices between them; choose a smaller k")]
    AnswerTooLarge {
        /// The value given.
        k: usize,
        /// The most memberships that an answer may have.
        limit: usize,
    },
    /// The graph has too many vertices for `exact`.
    #[error(
        "exact takes graphs of up to {limit} vertices, and this one has {vertices}; use search"
    )]
    ExactTooLarge {
        /// The graph's number of vertices.
        vertices: usize,
        /// The most that `exact` takes.
        limit: usize,
    },
    /// `exact` used up its budget before it had proved an optimum.
    #[error("exact used up its budget before it could prove an optimum; lower k, or use search")]
    ExactOutOfBudget,
}
