//! Find the λ at which the 2/3-approximation gets the smallest share of the optimum.
//!
//! The densest sets' share of the optimum falls as λ rises, and that of the singletons rises. So
//! the better of the two shares is smallest just where the two answers score the same.

use super::graphs::{all_sets, connected_graph};
use super::task::{Attempt, Exercise, Task, right, wrong};
use super::words::number;
use crate::exact::optimum;
use crate::graph::Family;
use crate::lessons::Breakdown;
use crate::random::Random;

pub(super) fn draw(random: &mut Random) -> Option<Exercise> {
    let graph = connected_graph(random, 8, 6);
    let densest = Family::on(&graph, all_sets(&graph)[..3].into());
    let lambda = densest.density() / densest.overlap();
    if lambda > 4.0 {
        return None;
    }
    let Breakdown { sets, density, distance, .. } = Breakdown::new(densest.sets(), lambda);
    let lines = format!(
        "The densest sets score {} + {}λ, and the singletons 6λ",
        number(density),
        number(distance)
    );
    let hints = vec![
        "As λ rises, the densest sets' share of the optimum can only fall, and the singletons' share can only rise.".into(),
        "So you do not need the optimum. The better share is smallest where the two answers tie.".into(),
        format!("{lines}."),
    ];
    let task =
        Task { given: sets, solution: Attempt::at(lambda), ..Task::new(&graph, vec![], hints) };
    let judge = move |attempt: &Attempt| {
        let Some(given) = attempt.lambda() else {
            return wrong("Set λ to a number above 0 first.");
        };
        let share = |lambda| -> crate::lessons::Result<f64> {
            let best = optimum(&graph, 3, lambda, Some(&densest))?.score(lambda);
            Ok((100.0 * densest.score(lambda).max(6.0 * lambda) / best).floor())
        };
        if attempt.is_near(lambda) {
            let (share, lambda) = (share(lambda)?, number(lambda));
            return right(format!(
                "{lines}. They tie at λ ≈ {lambda}, and get {share}% of the optimum there."
            ));
        }
        let (leader, way) =
            if given < lambda { ("densest sets", "higher") } else { ("singletons", "lower") };
        wrong(format!(
            "There the {leader} are the better answer, with {}% of the optimum. The share is smallest where λ is {way}.",
            share(given)?
        ))
    };
    Some(Exercise { task, judge: Box::new(judge) })
}
