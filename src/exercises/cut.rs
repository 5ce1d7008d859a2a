//! Find a cheapest cut of Goldberg's network.

use super::graphs::{all_sets, connected_graph};
use super::task::{Attempt, Exercise, Task, right, wrong};
use super::words::{counted, name, names, number};
use crate::graph::Density;
use crate::lessons::NetworkCut;
use crate::random::Random;

pub(super) fn draw(random: &mut Random) -> Option<Exercise> {
    let graph = connected_graph(random, 7, 7);
    let guess = Density::new(4 + random.below(3) as u64, 4);
    let cuts = all_sets(&graph)
        .into_iter()
        .map(|set| NetworkCut::new(&graph, guess, set.members().into()));
    let best = cuts.min_by(|a, b| a.cost.total_cmp(&b.cost))?;
    // Neither moving nothing nor moving everything may pass.
    if best.profit <= NetworkCut::new(&graph, guess, graph.vertices().collect()).profit.max(0.0) {
        return None;
    }
    let g = number(guess.value());
    let hints = vec![
        format!(
            "A cut costs {} less twice the profit of S: its edges, less {g} for each vertex. So look for a dense set in the graph.",
            best.all_degrees
        ),
        format!("A vertex pays its way only if it has more than {g} neighbours in S."),
        format!(
            "A cheapest cut costs {}, with {} vertices in S.",
            number(best.cost),
            best.side.len()
        ),
    ];
    let task = Task { number: guess.value(), ..Task::new(&graph, vec![best.side], hints) };
    let judge = move |attempt: &Attempt| {
        let cut = NetworkCut::new(&graph, guess, attempt.first(&graph)?);
        let (cost, side) = (number(cut.cost), &cut.side);
        if cut.cost <= best.cost {
            return right(format!(
                "No cut costs less than {cost}. With {} in S, the profit is {} − {g} × {} = {}, so S is denser than {g}.",
                names(side),
                cut.inside,
                side.len(),
                number(cut.profit)
            ));
        }
        let flaw = graph.vertices().find_map(|v| {
            let ties = graph.neighbours(v).iter().filter(|u| side.contains(u)).count();
            let (name, brings) = (name(v), counted(ties, "edge"));
            match side.contains(&v) {
                true if (ties as f64) < guess.value() => {
                    Some(format!("{name} costs {g}, and brings S only {brings}."))
                }
                false if ties as f64 > guess.value() => {
                    Some(format!("{name} would bring S {brings}, and cost only {g}."))
                }
                _ => None,
            }
        });
        let flaw =
            flaw.as_deref().unwrap_or("No single move helps: it takes several vertices together.");
        wrong(format!("Your cut costs {cost}, and there is a cheaper one. {flaw}"))
    };
    Some(Exercise { task, judge: Box::new(judge) })
}
