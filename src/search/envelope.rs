//! The upper envelope of families, each of which is a line net = D − λO.

use crate::graph::{Family, sort_compactly};
use std::sync::Arc;

/// Totals closer than this, relatively, are equal sums in another order.
const ROUNDING: f64 = 1e-12;

/// A family, as the line of its net.
pub(super) type Line = Arc<Family>;

/// The range of λ on which a line is the highest.
#[derive(Clone)]
pub(crate) struct Piece {
    pub from: f64,
    pub to: f64,
    pub family: Line,
}

/// The pieces in rising λ, from 0 to infinity without gaps; D and O fall strictly along them.
/// Of equal lines the earliest is kept. Costs O(L log L) for L lines.
pub(super) fn envelope(mut lines: Vec<Line>) -> Vec<Piece> {
    sort_compactly(&mut lines, |a, b| b.overlap().total_cmp(&a.overlap()));
    let exceeds = |a: f64, b: f64| a > b + ROUNDING * b;
    let mut pieces: Vec<Piece> = Vec::new();
    'lines: for flatter in lines {
        let mut from = 0.0;
        while let Some(last) = pieces.last_mut() {
            let steeper = &last.family;
            let is_parallel = !exceeds(steeper.overlap(), flatter.overlap());
            if is_parallel && !exceeds(flatter.density(), steeper.density()) {
                continue 'lines;
            }
            if exceeds(steeper.density(), flatter.density()) {
                let crossing = (steeper.density() - flatter.density())
                    / (steeper.overlap() - flatter.overlap());
                // Where three lines meet in a point, rounding must not leave a sliver between them.
                if crossing > last.from * (1.0 + 1e-9) {
                    (last.to, from) = (crossing, crossing);
                    break;
                }
            }
            pieces.pop();
        }
        pieces.push(Piece { from, to: f64::INFINITY, family: flatter });
    }
    pieces
}
