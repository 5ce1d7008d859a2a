//! Reach the reduction's threshold, by splitting a graph into three cliques.

use super::graphs::{connected_graph, shuffled};
use super::task::{Attempt, Exercise, Task, right, wrong};
use super::words::{name, names, number};
use crate::graph::Adjacency;
use crate::lessons::{LessonEngine, Split};
use crate::random::Random;

const VERTICES: usize = 9;

pub(super) fn draw(random: &mut Random) -> Option<Exercise> {
    let order = shuffled(random, VERTICES);
    let ends = random.pick(&[[0, 3, 6, VERTICES], [0, 4, 7, VERTICES]]);
    let mut parts: Vec<_> = ends.windows(2).map(|ends| order[ends[0]..ends[1]].to_vec()).collect();
    let mut edges: Vec<_> = connected_graph(random, VERTICES, 2).edges().collect();
    for part in &mut parts {
        part.sort_unstable();
        edges.extend(part.iter().flat_map(|&u| part.iter().map(move |&v| (u, v))));
    }
    let graph = Adjacency::new(VERTICES, &edges);
    let weakest = graph.vertices().min_by_key(|&v| graph.degree(v))?;
    let hints = vec![
        "Only three cliques reach it, and only if every vertex is in exactly one of them.".into(),
        format!(
            "Start with {}: it has the fewest neighbours, and so the fewest cliques to join.",
            name(weakest)
        ),
        format!("One clique can be {}.", names(&parts[0])),
    ];
    let task = Task::new(&graph, parts, hints);
    let judge = move |attempt: &Attempt| {
        let filled = attempt.lists.iter().filter(|list| !list.is_empty()).cloned().collect();
        let sets = LessonEngine::new(graph.clone()).sets(filled)?;
        if sets.len() != 3 {
            return wrong(format!("It takes three sets, and you have filled {}.", sets.len()));
        }
        let split = Split::new(&graph, &sets);
        let flaw = match (split.shared.first(), split.gaps.first(), &split.uncovered[..]) {
            (Some(&v), ..) => format!("{} is in more than one set", name(v)),
            (_, Some(&(u, v)), _) => format!("{} share a set but no edge", names(&[u, v])),
            (.., [_, ..]) => format!("no set holds {}", names(&split.uncovered)),
            _ => {
                let parts: Vec<_> = sets.iter().map(|set| names(set.members())).collect();
                let parts = parts.join("; ");
                return right(format!(
                    "Three cliques hold each vertex once, so r is the threshold: {parts}."
                ));
            }
        };
        wrong(format!("Your score is {} short of the threshold: {flaw}.", number(split.shortfall)))
    };
    Some(Exercise { task, judge: Box::new(judge) })
}
