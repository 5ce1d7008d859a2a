//! Householder's reduction of the adjacency matrix to a tridiagonal one with the same eigenvalues.
//! It costs 4n³/3 operations, and can pause after any row.

use crate::graph::Adjacency;

/// Partial sums in a dot product. Their order is fixed, so vector instructions change no result.
const LANES: usize = 4;

/// A symmetric matrix that is tridiagonal once no `rows` are left.
pub(super) struct Tridiagonal {
    /// The lower triangle of the rows still to reduce, one row after another.
    lower: Vec<f64>,
    rows: usize,
    pub diagonal: Vec<f64>,
    /// The square of the entry that joins each row to the next; 0 for the last.
    pub couplings: Vec<f64>,
    /// No eigenvalue is larger than this in magnitude.
    pub norm: f64,
}

impl Tridiagonal {
    /// How far rounding can have moved an eigenvalue. The n reflections are exact for a matrix
    /// within a small multiple of n²ε‖A‖ of A, in the Frobenius norm (Wilkinson's analysis), and
    /// by Weyl's inequality no eigenvalue moves further than that. The entries dropped as noise
    /// and the rounding of a Sturm count add at most a few nε‖A‖.
    pub fn error(&self) -> f64 {
        let n = self.diagonal.len() as f64;
        32.0 * n * n * f64::EPSILON * self.norm
    }

    pub fn new(graph: &Adjacency) -> Self {
        let rows = graph.vertex_count();
        let mut lower = vec![0.0; row_start(rows)];
        for v in graph.vertices() {
            for arc in graph.arcs(v).filter(|&arc| graph.head(arc) < v) {
                lower[row_start(v as usize) + graph.head(arc) as usize] = graph.units(arc) as f64;
            }
        }
        let norm = graph.squared_norm().sqrt();
        Self { lower, rows, diagonal: Vec::new(), couplings: Vec::new(), norm }
    }

    /// Visits about `work` entries, and says whether that was enough.
    pub fn reduce(&mut self, mut work: usize) -> bool {
        while self.rows > 0 && work > 0 {
            work = work.saturating_sub(2 * row_start(self.rows));
            self.reduce_last_row();
        }
        self.rows == 0
    }

    fn reduce_last_row(&mut self) {
        self.rows -= 1;
        let (block, row) = self.lower.split_at_mut(row_start(self.rows));
        self.diagonal.push(row[self.rows]);
        let row = &mut row[..self.rows];
        let squared_length = dot(row, row);
        let length = squared_length.sqrt();
        // Matrices of low rank leave rows of pure noise, which would shrink until they underflow.
        if length <= f64::EPSILON * self.norm {
            self.couplings.push(0.0);
            return;
        }
        self.couplings.push(squared_length);
        let last = &mut row[self.rows - 1];
        let half_square = squared_length + length * last.abs();
        *last += length.copysign(*last);
        reflect(block, row, half_square);
    }
}

fn row_start(row: usize) -> usize {
    row * (row + 1) / 2
}

/// Replaces the block B by HBH, where H = I − uuᵀ/h and h = uᵀu/2.
fn reflect(block: &mut [f64], u: &[f64], h: f64) {
    let mut w = vec![0.0; u.len()];
    for (i, &u_i) in u.iter().enumerate() {
        let row = &block[row_start(i)..row_start(i + 1)];
        w[i] = dot(row, &u[..=i]);
        for (w_j, entry) in w[..i].iter_mut().zip(row) {
            *w_j += entry * u_i;
        }
    }
    let along_u = dot(&w, u) / (2.0 * h);
    for (w_i, u_i) in w.iter_mut().zip(u) {
        *w_i = (*w_i - along_u * u_i) / h;
    }
    for (i, (&u_i, &w_i)) in u.iter().zip(&w).enumerate() {
        let row = &mut block[row_start(i)..row_start(i + 1)];
        for ((entry, u_j), w_j) in row.iter_mut().zip(u).zip(&w) {
            *entry -= u_i * w_j + w_i * u_j;
        }
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_chunks, a_rest), (b_chunks, b_rest)) = (a.as_chunks::<LANES>(), b.as_chunks::<LANES>());
    let mut sums = [0.0; LANES];
    for (a, b) in a_chunks.iter().zip(b_chunks) {
        for lane in 0..LANES {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.into_iter().chain(a_rest.iter().zip(b_rest).map(|(a, b)| a * b)).sum()
}
