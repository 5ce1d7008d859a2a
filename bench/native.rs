//! One measurement of the native build, in a process of its own: `FILE TASK[:SCALE] K [LAMBDA]`.
//! `npm run bench` calls it; `bench/wasm.mjs` is its twin. With a scale the edges get weights,
//! and `read` times `with_weights`.

use std::error::Error;
use std::time::Instant;
use topdense::{Graph, Settings, Solver};

fn peak_bytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes = status.split("VmHWM:").nth(1)?.split_whitespace().next()?;
    Some(1024 * kibibytes.parse::<u64>().ok()?)
}

/// This thread's time on a processor, which other work on the machine hardly changes.
fn processor_ms() -> Option<f64> {
    // Linux brings the count up to date when the thread gives way.
    std::thread::yield_now();
    let counts = std::fs::read_to_string("/proc/thread-self/schedstat").ok()?;
    Some(counts.split(' ').next()?.parse::<f64>().ok()? / 1e6)
}

/// The same graph with made-up counts from 1 to 100, of which half are 1.
fn with_counts(graph: &Graph) -> Result<Graph, topdense::Error> {
    let count = |edge: u32| 100 / (1 + (edge.wrapping_mul(0x9e37_79b1) >> 8) % 100);
    let edges = graph.edges().zip(0..).map(|((u, v), edge)| (u, v, f64::from(count(edge))));
    Graph::from_weighted_edges(graph.ids(), &edges.collect::<Vec<_>>())
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [file, task, k, lambda @ ..] = arguments.as_slice() else {
        return Err("usage: FILE TASK[:SCALE] K [LAMBDA]".into());
    };
    let k = k.parse()?;
    let bytes = std::fs::read(file)?;
    let (task, scale) = task.split_once(':').unwrap_or((task, ""));
    let now = || (processor_ms(), Instant::now());
    let mut reading = now();
    let mut graph = Graph::read(&bytes, file)?;
    if !scale.is_empty() {
        graph = with_counts(&graph)?;
        reading = now();
        graph = graph.with_weights(scale.parse()?, None)?;
    }
    let (used, started) = if task == "read" { reading } else { now() };
    drop(bytes);

    // `processor_ms` counts only this thread; bench/sweep.mjs times several.
    let mut solver = Solver::new(&graph).with_threads(1);
    let lambdas = lambda.iter().map(|text| text.parse()).collect::<Result<Vec<f64>, _>>()?;
    let values = match task {
        "read" => vec![graph.edge_count() as f64],
        "peel" => vec![solver.peeled_density()],
        "sweep" => {
            let intervals = solver.sweep(k, 0)?;
            let nets =
                |lambda| intervals.iter().map(move |line| line.density - lambda * line.overlap);
            lambdas.iter().map(|lambda| nets(lambda).fold(f64::MIN, f64::max)).collect()
        }
        algorithm => {
            let lambda =
                lambdas.first().map_or_else(|| solver.default_lambda(k), |&given| Ok(given))?;
            vec![solver.solve(&Settings::new(k, lambda).with_algorithm(algorithm.parse()?))?.net]
        }
    };
    let ms = 1000.0 * started.elapsed().as_secs_f64();
    let cpu_ms = processor_ms().zip(used).map_or(ms, |(after, before)| after - before);
    let bytes = peak_bytes().unwrap_or(0);
    println!(r#"{{"ms":{ms},"cpuMs":{cpu_ms},"bytes":{bytes},"values":{values:?}}}"#);
    Ok(())
}
