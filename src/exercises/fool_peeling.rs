//! Draw a graph on which peeling falls short of the densest set.

use super::graphs::shuffled;
use super::task::{Attempt, Exercise, Task, right, wrong};
use super::words::{density, name, names};
use crate::graph::Adjacency;
use crate::lessons::{LessonEngine, LessonError};
use crate::random::Random;

/// The solution is a star beside loose edges, and two of its edges are given.
pub(super) fn draw(random: &mut Random) -> Option<Exercise> {
    let n = 8 + random.below(4);
    let percent = random.pick(&[85, 90, 95]);
    let share = f64::from(percent) / 100.0;
    let order = shuffled(random, n);
    let (star, loose) = order.split_at(4 + n % 2);
    let (hub, leaves) = (star[0], &star[1..]);
    let mut edges: Vec<_> = leaves.iter().map(|&leaf| (hub, leaf)).collect();
    edges.extend(loose.chunks(2).map(|pair| (pair[0], pair[1])));
    let given = Adjacency::new(n, &[edges[0], edges[leaves.len()]]);
    let hints = vec![
        "Make the densest part out of vertices of low degree, and add a sparser part whose degrees are no lower.".into(),
        "A star's leaves have degree 1, and so have the ends of a loose edge, but a star is denser. In a tie, the earliest letter goes first.".into(),
        format!("Join {} to {}, and pair off the others.", name(hub), names(leaves)),
    ];
    let solution = edges.iter().map(|&(u, v)| vec![u, v]).collect();
    let task = Task { number: share, ..Task::new(&given, solution, hints) };
    let judge = move |attempt: &Attempt| {
        let mut edges: Vec<_> = given.edges().collect();
        for list in &attempt.lists {
            let &[u, v] = &list[..] else { return Err(LessonError::BadSet) };
            edges.push((u, v));
        }
        let trace = LessonEngine::new(Adjacency::checked(n, &edges)?).peel_by_hand(Vec::new())?;
        let (found, best) = (density(&trace.turns[trace.peak].left), density(&trace.densest));
        let members = names(&trace.densest.vertices);
        let reached = (100.0 * trace.share - 1e-9).ceil() as u32;
        let outcome =
            format!("Peeling gets {found}, while {members} have {best}: that is {reached}%");
        match reached {
            100 => wrong(format!(
                "Peeling finds the highest density, {best}. It must be led to remove a vertex of the densest part while a sparser part is still there."
            )),
            _ if reached > percent => {
                wrong(format!("{outcome}, which is a miss, but above {percent}%."))
            }
            _ => right(format!("{outcome}.")),
        }
    };
    let is_solved = judge(&task.solution).ok()?.is_right;
    is_solved.then(|| Exercise { task, judge: Box::new(judge) })
}
