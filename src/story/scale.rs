//! The axis of the λ slider and the story chart.

use crate::search::LambdaRange;
use serde::Serialize;

/// The share of the axis that lies below the knee.
const BODY: f64 = 0.88;

/// Logarithmic from `min` to `knee`, where nearly all happens, and again from there to `max`. The
/// last shared vertex of two large sets can hold out to a λ thousands of times the knee.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub(crate) struct LambdaScale {
    pub min: f64,
    pub knee: f64,
    pub max: f64,
    /// Where the knee lies, from 0 to 1.
    pub body: f64,
    pub suggested: f64,
}

impl LambdaScale {
    pub fn new(range: LambdaRange, suggested: f64) -> Self {
        let (min, knee) = (range.copies_pay / 25.0, 4.0 * range.copies_end);
        Self { min, knee, max: 2.0 * knee, body: BODY, suggested }
    }

    /// How far along the axis a λ lies, from 0 to 1.
    pub fn share(&self, lambda: f64) -> f64 {
        let along =
            |from: f64, to: f64| (libm::log(lambda / from) / libm::log(to / from)).clamp(0.0, 1.0);
        BODY * along(self.min, self.knee) + (1.0 - BODY) * along(self.knee, self.max)
    }
}
