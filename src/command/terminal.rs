//! What a person sees: the answer as text, messages and progress.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::io::{IsTerminal, Write, stderr};
use std::time::{Duration, Instant};
use topdense::{Answer, Comparison, Graph, Interval, Match, Settings, Subgraph};

/// What ends the command, told in one line.
pub type Failure = Box<dyn std::error::Error>;

/// Spells out the characters that would move a terminal's cursor or reverse its text.
fn harmless(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}') {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    shown
}

/// One line on standard error. If nobody is listening, there is nobody to tell.
pub fn say(message: &str) {
    let _ = writeln!(stderr(), "topdense: {}", harmless(message));
}

pub fn report(graph: &Graph, settings: &Settings, answer: &Answer) -> Result<String, Failure> {
    let Settings { k, lambda, algorithm, seed, .. } = settings;
    let Answer { density, overlap, score, net, upper_bound, .. } = answer;
    let mut text = format!(
        "k = {k}, λ = {lambda}, algorithm {algorithm}, seed {seed}\n\
         density {density:.4}, overlap {overlap:.4}, score {score:.4}\n\
         net {net:.4}, upper bound {upper_bound:.4}\n"
    );
    let (names, halos) = (graph.group_names(&answer.subgraphs)?, graph.halos(&answer.subgraphs)?);
    let held = answer.subgraphs.iter().flat_map(|set| &set.vertices).collect::<HashSet<_>>().len();
    let in_halos = halos.iter().flatten().collect::<HashSet<_>>().len();
    let all = graph.vertex_count();
    text += &format!("groups hold {held} of {all} vertices, and their halos {in_halos} more\n");
    let compared = graph.compare(&answer.subgraphs, graph.known()).ok();
    if let Some(Comparison { f1, .. }) = &compared {
        let mut widened = answer.subgraphs.clone();
        widened.iter_mut().zip(halos).for_each(|(set, halo)| set.vertices.extend(halo));
        let with_halos = graph.compare(&widened, graph.known())?.f1;
        text += &format!("F1 {f1:.4} against the known groups, and {with_halos:.4} with halos\n");
    }
    let labels: Vec<_> = graph.labels().collect();
    let mut neighbours = vec![Vec::new(); graph.vertex_count()];
    for (u, v) in graph.edges() {
        neighbours[u as usize].push(v);
        neighbours[v as usize].push(u);
    }
    for (at, Subgraph { vertices, edges, weight, density, .. }) in
        answer.subgraphs.iter().enumerate()
    {
        let ranked = most_central_first(&neighbours, vertices);
        let members: Vec<_> = ranked.iter().map(|&v| member(labels[v as usize])).collect();
        text += &format!(
            "\n{}\nGroup {}: {}{}, density {density:.4}\n  {}\n",
            harmless(&names[at]),
            at + 1,
            size(vertices.len(), *edges),
            weight.map(|weight| format!(" of weight {weight:.4}")).unwrap_or_default(),
            members.join(", "),
        );
        text.extend(
            compared.as_ref().map(|all| best_match(graph, &all.matches[at], vertices.len())),
        );
    }
    Ok(text)
}

/// As on the page: by neighbours among the members, and then by all neighbours.
fn most_central_first(neighbours: &[Vec<u32>], members: &[u32]) -> Vec<u32> {
    let mut ranked = members.to_vec();
    ranked.sort_by_cached_key(|&v| {
        let all = &neighbours[v as usize];
        Reverse((all.iter().filter(|u| members.binary_search(u).is_ok()).count(), all.len()))
    });
    ranked
}

fn best_match(graph: &Graph, best: &Match, size: usize) -> String {
    let known = &graph.known()[best.known];
    match (best.precision * size as f64).round() as usize {
        0 => "  None is in a known group.\n".into(),
        shared => format!(
            "  {shared} of {size} are {}, which has {}: F1 {:.4}\n",
            member(&known.name),
            known.vertices.len(),
            best.f1
        ),
    }
}

pub fn sweep_report(graph: &Graph, k: usize, seed: u32, intervals: &[Interval]) -> String {
    let mut text = format!("k = {k}, algorithm search, seed {seed}\n\n");
    text += &format!("{:>10} {:>10} {:>10} {:>10}", "λ from", "to", "density", "overlap");
    text += if graph.known().is_empty() { "  sizes\n" } else { "         F1  sizes and matches\n" };
    for Interval { from, to, density, overlap, subgraphs, .. } in intervals {
        text += &format!("{from:>10.4} {to:>10.4} {density:>10.4} {overlap:>10.4}");
        let sizes = subgraphs.iter().map(|set| set.vertices.len().to_string());
        text += &match graph.compare(subgraphs, graph.known()) {
            Ok(Comparison { f1, matches, .. }) => {
                let name = |best: &Match| match best.f1 {
                    0.0 => "none".into(),
                    _ => member(&graph.known()[best.known].name),
                };
                let groups =
                    sizes.zip(&matches).map(|(size, best)| format!("{size} ({})", name(best)));
                format!(" {f1:>10.4}  {}\n", groups.collect::<Vec<_>>().join(" "))
            }
            Err(_) => format!("  {}\n", sizes.collect::<Vec<_>>().join(" ")),
        };
    }
    text
}

fn member(label: &str) -> String {
    if label.contains(',') { format!("\"{}\"", harmless(label)) } else { harmless(label) }
}

pub fn size(vertices: usize, edges: usize) -> String {
    let vertex_noun = if vertices == 1 { "vertex" } else { "vertices" };
    format!("{vertices} {vertex_noun}, {edges} edge{}", if edges == 1 { "" } else { "s" })
}

/// Shows how far long work has come: in place on a terminal, now and then in a log.
pub struct Progress {
    is_terminal: bool,
    last: Instant,
    needs_erasing: bool,
}

impl Progress {
    pub fn start() -> Self {
        Self { is_terminal: stderr().is_terminal(), last: Instant::now(), needs_erasing: false }
    }

    pub fn show(&mut self, fraction: f64) {
        if self.last.elapsed() < Duration::from_millis(if self.is_terminal { 200 } else { 5000 }) {
            return;
        }
        (self.last, self.needs_erasing) = (Instant::now(), self.is_terminal);
        let end = if self.is_terminal { '\r' } else { '\n' };
        let _ = write!(stderr(), "topdense: solving, {:3.0}%{end}", fraction * 100.0);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.needs_erasing {
            let _ = write!(stderr(), "{:30}\r", "");
        }
    }
}
