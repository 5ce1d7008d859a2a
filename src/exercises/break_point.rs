//! Find the λ at which two sets that stay apart overtake two denser ones.

use super::graphs::{all_sets, connected_graph};
use super::task::{Attempt, Exercise, Task, right, wrong};
use super::words::number;
use crate::graph::Family;
use crate::lessons::Breakdown;
use crate::random::Random;

pub(super) fn draw(random: &mut Random) -> Option<Exercise> {
    let graph = connected_graph(random, 8, 7);
    let sets = all_sets(&graph);
    let dense = Family::on(&graph, sets[..2].into());
    let mut pick = || sets[2 + random.below(60)].clone();
    let apart = [pick(), pick()];
    if apart[0] == apart[1] {
        return None;
    }
    let apart = Family::on(&graph, apart.into());
    let (lead, gain) = (dense.density() - apart.density(), dense.overlap() - apart.overlap());
    let lambda = lead / gain;
    if gain < 0.5 || !(0.5..=4.0).contains(&lambda) {
        return None;
    }
    let breakdowns =
        move |lambda| [&dense, &apart].map(|family| Breakdown::new(family.sets(), lambda));
    let [first, second] = breakdowns(lambda);
    let line = |breakdown: &Breakdown| {
        format!("{} + {}λ", number(breakdown.density), number(breakdown.distance))
    };
    let lines = format!("The first pair scores {}, and the second {}", line(&first), line(&second));
    let hints = vec![
        "Each pair's score is a line in λ: it starts at the sum of the two densities, and its slope is their distance.".into(),
        "The lines meet where λ is the first pair's lead in density, divided by the second's lead in distance.".into(),
        format!("{lines}."),
    ];
    let task = Task {
        given: [first.sets, second.sets].concat(),
        solution: Attempt::at(lambda),
        ..Task::new(&graph, Vec::new(), hints)
    };
    let judge = move |attempt: &Attempt| {
        let Some(given) = attempt.lambda() else {
            return wrong("Set λ to a number above 0 first.");
        };
        if attempt.is_near(lambda) {
            return right(format!("{lines}. The lines cross at λ ≈ {}.", number(lambda)));
        }
        let [first, second] = breakdowns(given).map(|breakdown| number(breakdown.score));
        let state = match given < lambda {
            true => "The first is still ahead, so the break point lies higher",
            false => "The second is already ahead, so the break point lies lower",
        };
        wrong(format!("There the first pair scores {first}, and the second {second}. {state}."))
    };
    Some(Exercise { task, judge: Box::new(judge) })
}
