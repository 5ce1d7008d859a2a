//! The eigenvalues of a tridiagonal matrix, by bisection on Sturm counts. A count sees an
//! eigenvalue as often as it repeats, and the upper end of each bracket is never too low.
//! All of them cost O(n²).

use super::householder::Tridiagonal;

/// Eigenvalues bisected side by side, so that their divisions need not wait for each other.
const LANES: usize = 8;

/// Leaves a bracket about 10⁻¹² of the matrix's norm wide.
const HALVINGS: usize = 40;

/// Stands in for a pivot nearer to zero, so that no quotient overflows.
const LEAST_PIVOT: f64 = 1e-150;

/// Visits about `work` entries, and adds upper bounds on the next eigenvalues to those `found`,
/// largest first. Says whether that was enough for all.
pub(super) fn bisect(matrix: &Tridiagonal, found: &mut Vec<f64>, mut work: usize) -> bool {
    let n = matrix.diagonal.len();
    while found.len() < n && work > 0 {
        work = work.saturating_sub(LANES * HALVINGS * n);
        found.extend(upper_ends(matrix, found.len()));
    }
    found.truncate(n);
    found.len() == n
}

/// Upper bounds on the eigenvalues that follow the `skipped` largest.
fn upper_ends(matrix: &Tridiagonal, skipped: usize) -> [f64; LANES] {
    let (mut low, mut high) = ([-matrix.norm; LANES], [matrix.norm; LANES]);
    for _ in 0..HALVINGS {
        let middle = std::array::from_fn(|lane| (low[lane] + high[lane]) / 2.0);
        for (lane, above) in count_above(matrix, middle).into_iter().enumerate() {
            let end = if above > (skipped + lane) as u64 { &mut low } else { &mut high };
            end[lane] = middle[lane];
        }
    }
    high.map(|end| end + matrix.error())
}

/// By Sylvester's law of inertia, T − xI has a positive pivot for each eigenvalue above x.
fn count_above(matrix: &Tridiagonal, shifts: [f64; LANES]) -> [u64; LANES] {
    let (mut counts, mut carried) = ([0; LANES], [0.0; LANES]);
    for (diagonal, coupling) in matrix.diagonal.iter().zip(&matrix.couplings) {
        for lane in 0..LANES {
            let pivot = diagonal - shifts[lane] - carried[lane];
            let pivot = if pivot.abs() < LEAST_PIVOT { -LEAST_PIVOT } else { pivot };
            counts[lane] += u64::from(pivot > 0.0);
            carried[lane] = coupling / pivot;
        }
    }
    counts
}
