//! Weights as whole numbers, so that least cuts and comparisons of densities stay exact.

use super::Density;

/// The total weight in units, times the number of vertices, stays near or below this. The sums in
/// Goldberg's network reach six times that product, and must fit in 63 bits.
const ROOM: f64 = (1u64 << 59) as f64;
/// Powers of ten are exact in floating point up to this one.
const MOST_DECIMALS: usize = 22;
/// Above this not every whole number has a floating-point value.
const MOST_WHOLE: f64 = (1u64 << 53) as f64;
/// A weight this near a decimal, relatively, is that decimal after a sum or a product: 0.1 + 0.2.
const NEAR: f64 = 2.0 * f64::EPSILON;
/// The algorithms can multiply a λ of this many units by any overlap without overflow.
const MOST_UNITS: f64 = 1e300;

/// What one unit weighs. It is a fraction, so that three tenths come out as 0.3.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Unit {
    numerator: f64,
    denominator: f64,
}

impl Unit {
    /// The unit of a graph without weights: one edge.
    pub const EDGE: Self = Self { numerator: 1.0, denominator: 1.0 };

    pub fn times(self, factor: f64) -> Self {
        Self { numerator: self.numerator * factor, ..self }
    }

    /// What so many units weigh.
    pub fn weigh(self, units: f64) -> f64 {
        units * self.numerator / self.denominator
    }

    /// A density in weight. Equal fractions give equal values.
    pub fn weigh_density(self, density: Density) -> f64 {
        density.units as f64 * self.numerator / f64::from(density.vertices) / self.denominator
    }

    /// A weight, a density or a λ in units.
    pub fn count(self, weight: f64) -> f64 {
        (weight * self.denominator / self.numerator).min(MOST_UNITS)
    }
}

/// Whole numbers and short decimals as multiples of their greatest common divisor, if they fit.
pub(super) fn exactly(weights: &[f64], vertex_count: usize) -> Option<(Vec<u64>, Unit)> {
    let powers = std::iter::successors(Some(1.0), |power| Some(10.0 * power));
    let makes_whole = |power: &f64| {
        let mut scaled = weights.iter().map(|weight| weight * power);
        scaled.all(|x| x <= MOST_WHOLE && (x - libm::rint(x)).abs() <= NEAR * x)
    };
    let denominator = powers.take(MOST_DECIMALS + 1).find(makes_whole)?;
    let mut units: Vec<_> = weights.iter().map(|w| libm::rint(w * denominator) as u64).collect();
    let divisor = units.iter().fold(0, |divisor, &whole| common_divisor(whole, divisor)).max(1);
    units.iter_mut().for_each(|whole| *whole /= divisor);
    let total: f64 = units.iter().map(|&whole| whole as f64).sum();
    let unit = Unit { numerator: divisor as f64, denominator };
    (total * vertex_count as f64 <= ROOM).then_some((units, unit))
}

/// Any weights, of which one is positive, in the finest unit that fits. Rounding up keeps light
/// edges from vanishing, and makes a bound on the units a bound on the weights.
pub(super) fn rounded_up(weights: &[f64], vertex_count: usize) -> (Vec<u64>, Unit) {
    let heaviest = weights.iter().copied().fold(0.0, f64::max);
    let total: f64 = weights.iter().map(|weight| weight / heaviest).sum();
    let most = (ROOM / (total * vertex_count as f64)) as u64;
    let denominator = (1u64 << most.max(1).ilog2()) as f64;
    let units = weights.iter().map(|weight| (weight / heaviest * denominator).ceil() as u64);
    (units.collect(), Unit { numerator: heaviest, denominator })
}

pub(crate) fn common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { common_divisor(b, a % b) }
}
