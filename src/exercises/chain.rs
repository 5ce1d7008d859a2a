//! Force and ban vertices as Algorithm 4 does, so that the densest new set comes out.

use super::graphs::{all_sets, connected_graph};
use super::task::{Attempt, Exercise, Task, right, wrong};
use super::words::{density, names};
use crate::graph::Subgraph;
use crate::lessons::{ChoiceResult, LessonEngine};
use crate::paper::algorithm_4;
use crate::random::Random;
use crate::steps::{Outcome, TriedChoice};

const OLD: [&str; 3] = ["W₁", "W₂", "W₃"];

pub(super) fn draw(random: &mut Random) -> Option<Exercise> {
    let graph = connected_graph(random, 8, 5);
    let sets = all_sets(&graph);
    let (old, goal) = (&sets[..OLD.len()], Subgraph::of(&sets[OLD.len()]));
    if old.iter().any(|a| old.iter().any(|b| a.crosses(b))) {
        return None;
    }
    let mut tried = Vec::new();
    algorithm_4(&graph, old, &mut tried);
    let reaches = |choice: &TriedChoice| match &choice.outcome {
        Outcome::Solved { set, .. } => set.density == goal.density,
        Outcome::Skipped { .. } => false,
    };
    let size = |choice: &TriedChoice| choice.forced.len() + choice.banned.len();
    // One lucky click must not be enough.
    let TriedChoice { forced, banned, .. } =
        tried.into_iter().filter(reaches).min_by_key(size).filter(|best| size(best) > 1)?;
    let hints = vec![
        "Look for the densest new set first. Then force members that the smaller old sets lack, and ban an outsider that the larger ones hold.".into(),
        format!("The density to reach is {}.", density(&goal)),
        format!("One densest new set is {}.", names(&goal.vertices)),
    ];
    let given = old.iter().map(Subgraph::of).collect();
    let task = Task { given, ..Task::new(&graph, vec![forced, banned], hints) };
    let old: Vec<_> = old.iter().map(|set| set.members().to_vec()).collect();
    let judge = move |attempt: &Attempt| {
        let [forced, banned] = [0, 1].map(|at| attempt.lists.get(at).cloned().unwrap_or_default());
        let is_small = forced.len() <= 2 && banned.len() <= 1;
        let ChoiceResult { breaches, best } =
            LessonEngine::new(graph.clone()).try_choice(old.clone(), forced, banned)?;
        let Some(set) = best.filter(|_| is_small) else {
            return wrong("The search forces at most two vertices, and bans at most one.");
        };
        if let Some(at) = breaches.iter().position(Option::is_none) {
            return wrong(format!("{} still fits your choice, so the search skips it.", OLD[at]));
        }
        let found =
            format!("Your choice gives {}, of density {}", names(&set.vertices), density(&set));
        match set.density < goal.density {
            true => {
                wrong(format!("{found}. That set is new, but your choice shuts out a denser one."))
            }
            false => {
                right(format!("{found}. It is none of the old sets, and no new set is denser."))
            }
        }
    };
    Some(Exercise { task, judge: Box::new(judge) })
}
