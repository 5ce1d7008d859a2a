//! Solves a request and spells the result in the format asked for.

use crate::arguments::{Format, Lambda, Request};
use crate::terminal::{self, Failure, Progress};
use topdense::{Algorithm, Graph, Settings, Solver, Subgraph};

/// The answer or the sweep, and advice on k, λ or the weights if it needs any.
pub fn answer(graph: &Graph, request: &Request) -> Result<(String, Vec<String>), Failure> {
    let &Request { algorithm, seed, .. } = request;
    let mut solver = Solver::new(graph).with_threads(request.threads);
    let mut progress = Progress::start();
    let show = move |fraction| progress.show(fraction);
    let k = request.k.unwrap_or_else(|| solver.suggested_k());
    let mut chosen =
        request.k.is_none().then(|| format!("Using the suggested k = {k}. To choose, give -k."));
    if request.sweep && request.lambda.is_none() {
        let intervals = solver.sweep_with_progress(k, seed, show)?;
        let output = match request.format {
            Format::Json => graph.to_sweep_json(seed, &intervals)?,
            Format::Csv => graph.to_sweep_csv(&intervals)?,
            // The command line is refused if it asks for a format that holds one answer.
            _ => terminal::sweep_report(graph, k, seed, &intervals),
        };
        // Where overlap is dearest, heavy pairs show most plainly.
        let advice = intervals.last().and_then(|last| request.usage.advice(graph, &last.subgraphs));
        return Ok((output, chosen.into_iter().chain(advice).collect()));
    }
    let lambda = match request.lambda {
        None if request.k.is_some() => solver.default_lambda(k)?,
        None | Some(Lambda::Auto) => solver.suggested_lambda(),
        Some(Lambda::Given(lambda)) => lambda,
    };
    let settings = Settings::new(k, lambda).with_algorithm(algorithm).with_seed(seed);
    let answer = if request.sweep {
        solver.solve_by_sweep(k, lambda, seed, show)?
    } else {
        solver.solve_with_progress(&settings, show)?
    };
    let output = match request.format {
        Format::Text => terminal::report(graph, &settings, &answer)?,
        Format::Json => graph.to_answer_json(&settings, &answer)?,
        Format::Csv => graph.to_memberships_csv(&answer.subgraphs)?,
        Format::Vertices => graph.to_vertices_csv(&answer.subgraphs)?,
        Format::Graphml => graph.to_graphml(&answer.subgraphs)?,
    };
    let follows_lambda =
        matches!(algorithm, Algorithm::Search | Algorithm::Peeling | Algorithm::Exact);
    let auto = solver.suggested_lambda();
    let advice =
        (follows_lambda && lambda < auto && has_near_copies(&answer.subgraphs)).then(|| {
            format!(
                "Some groups are near-copies. For distinct ones, try --lambda auto (λ = {auto})."
            )
        });
    if request.k.is_none() && request.lambda.is_none() {
        let both = format!("Using the suggested k = {k} and λ = {lambda}.");
        chosen = Some(both + " To choose, give -k or --lambda.");
    }
    let notes = [chosen, advice, request.usage.advice(graph, &answer.subgraphs)];
    Ok((output, notes.into_iter().flatten().collect()))
}

/// Whether two sets have an overlap of at least 1/2.
fn has_near_copies(subgraphs: &[Subgraph]) -> bool {
    let are_alike = |one: &[u32], other: &[u32]| {
        let shared = one.iter().filter(|v| other.binary_search(v).is_ok()).count() as f64;
        2.0 * shared * shared >= one.len() as f64 * other.len() as f64
    };
    let mut sets = subgraphs.iter().enumerate();
    sets.any(|(at, set)| subgraphs[..at].iter().any(|one| are_alike(&one.vertices, &set.vertices)))
}
