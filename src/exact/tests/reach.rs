//! Measures how far the budget reaches, with no start. For 15 vertices, k = 4 and three random
//! graphs of each density:
//!
//! `REACH="15 4 3" cargo test --release --lib exact::tests::reach -- --ignored --nocapture`

use super::shapes::suite;
use super::*;
use std::time::Instant;

const BETAS: [f64; 10] = [0.05, 0.3, 0.7, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0, 20.0];

#[test]
#[ignore = "a measurement, not a check"]
fn reach() {
    let request = std::env::var("REACH").unwrap_or_else(|_| "15 4 3".into());
    let numbers: Vec<usize> = request.split(' ').flat_map(str::parse).collect();
    let [n, k, seeds] = numbers[..] else { panic!("REACH must be: vertices k seeds") };

    println!("Percent of the budget used, at β = {BETAS:?}");
    let (mut times, mut finished) = (Vec::new(), 0);
    for (name, graph) in suite(n as u32, seeds as u64) {
        let top_density = optimum(&graph, 1, 1.0, None).unwrap().density().max(0.5);
        print!("{name:24}");
        for lambda in BETAS.map(|beta| beta * top_density / (k - 1) as f64) {
            let (mut budget, clock) = (Budget(BUDGET), Instant::now());
            let found = optimum_within(&graph, k, lambda, None, &mut budget);
            times.push(clock.elapsed());
            finished += usize::from(found.is_ok());
            let used = 100 - 100 * budget.0 / BUDGET;
            print!("{:>5}", found.map_or("out".into(), |_| used.to_string()));
        }
        println!();
    }
    times.sort();
    let (runs, median, longest) = (times.len(), times[times.len() / 2], times[times.len() - 1]);
    println!("{finished} of {runs} finished; median {median:.1?}, longest {longest:.1?}");
}
