//! The lesson on the 2/3-approximation: two lines in λ, under the optimum.

use super::tally::Tally;
use super::{Classroom, K, LessonName, Result};
use crate::graph::Family;
use crate::{Algorithm, exact};
use serde::Serialize;

/// How far on either side of the two lines' crossing the lesson also looks.
const REACH: f64 = 2.5;

/// Both candidates and the optimum at one λ.
#[derive(Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Probe {
    pub densest: Tally,
    pub singletons: Tally,
    /// The solver's `two-thirds`.
    pub better: Tally,
    pub optimum: Tally,
}

#[derive(Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct TwoThirdsTrace {
    /// Where the two lines cross, or at the default λ if they never do.
    pub middle: Probe,
    pub low: Probe,
    pub high: Probe,
    pub lines_cross: bool,
    /// The optimum at each corner of its curve, from near 0 to `high`.
    pub corners: Vec<Tally>,
}

impl Classroom {
    pub fn two_thirds(&mut self) -> Result<TwoThirdsTrace> {
        self.admit(LessonName::TwoThirds)?;
        let densest = self.densest(K)?;
        let lines_cross = densest.overlap() > 0.0;
        let middle = match lines_cross {
            true => densest.density() / densest.overlap(),
            false => self.solver.default_lambda(K)?,
        };
        let (from, to) = (middle * 1e-6, middle * REACH);
        let (first, last) = (self.optimum(from, &densest)?, self.optimum(to, &densest)?);
        let mut corners = vec![Tally::new(first.sets(), from)];
        self.corners_between(&first, &last, &mut corners)?;
        corners.push(Tally::new(last.sets(), to));
        Ok(TwoThirdsTrace {
            middle: self.probe(middle)?,
            low: self.probe(middle / REACH)?,
            high: self.probe(to)?,
            lines_cross,
            corners,
        })
    }

    fn optimum(&self, lambda: f64, start: &Family) -> Result<Family> {
        Ok(exact::optimum(&self.graph, K, lambda, Some(start))?)
    }

    /// Where the lines of two optimal families meet, either both are optimal or a third beats them.
    fn corners_between(
        &self,
        left: &Family,
        right: &Family,
        corners: &mut Vec<Tally>,
    ) -> Result<()> {
        const ROUNDING: f64 = 1e-9;
        if left.overlap() - right.overlap() < ROUNDING {
            return Ok(());
        }
        let lambda = (left.density() - right.density()) / (left.overlap() - right.overlap());
        let best = self.optimum(lambda.max(ROUNDING), left)?;
        if best.net(lambda) < left.net(lambda) + ROUNDING {
            corners.push(Tally::new(right.sets(), lambda));
            return Ok(());
        }
        self.corners_between(left, &best, corners)?;
        self.corners_between(&best, right, corners)
    }

    fn probe(&mut self, lambda: f64) -> Result<Probe> {
        let mut tally = |algorithm| -> Result<_> {
            Ok(Tally::new(self.solve(algorithm, K, lambda)?.sets(), lambda))
        };
        Ok(Probe {
            densest: tally(Algorithm::Densest)?,
            singletons: tally(Algorithm::Singletons)?,
            better: tally(Algorithm::TwoThirds)?,
            optimum: tally(Algorithm::Exact)?,
        })
    }
}
