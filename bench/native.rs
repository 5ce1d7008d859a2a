//! One measurement of the native build, in a process of its own: `FILE TASK K [LAMBDA]`.
//! `npm run bench` calls it; `bench/wasm.mjs` is its twin.

use std::error::Error;
use std::time::Instant;
use topdense::{Graph, Settings, Solver};

fn peak_bytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes = status.split("VmHWM:").nth(1)?.split_whitespace().next()?;
    Some(1024 * kibibytes.parse::<u64>().ok()?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [file, task, k, lambda @ ..] = arguments.as_slice() else {
        return Err("usage: FILE TASK K [LAMBDA]".into());
    };
    let k = k.parse()?;
    let bytes = std::fs::read(file)?;
    let reading = Instant::now();
    let graph = Graph::read(&bytes, file)?;
    let started = if task == "read" { reading } else { Instant::now() };
    drop(bytes);

    let mut solver = Solver::new(&graph);
    let lambdas = lambda.iter().map(|text| text.parse()).collect::<Result<Vec<f64>, _>>()?;
    let values = match task.as_str() {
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
    println!(r#"{{"ms":{ms},"bytes":{},"values":{values:?}}}"#, peak_bytes().unwrap_or(0));
    Ok(())
}
