//! The page's private interface to the solver: no names, no files, and work in small steps.

use super::convert::{self, JsResult, JsSets, JsSettings, to_js};
use crate::densest::Cores;
use crate::graph::{Adjacency, Comparison, Family, VertexSet, overlap_matrix};
use crate::search::{Piece, Search, Sweep, Task};
use crate::solve::{Recent, check_lambda};
use crate::story::{LambdaScale, Story, memberships_of};
use crate::{Interval, Solver, Subgraph};
use js_sys::Function;
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// Starting a worker pays once it has this much counted work: about a quarter of a second.
const WORK_PER_WORKER: u64 = 250_000_000;

#[derive(Serialize, Tsify)]
struct SweepSoFar {
    pieces: Vec<Interval>,
    story: Story,
}

#[derive(Serialize, Tsify)]
struct SweepStatus {
    done: bool,
    /// The search nearest the focus has run.
    settled: bool,
    /// This step only peeled, and single vertices may stand in for some sets.
    peeling: bool,
    /// This step did nothing, since all that can run now has been taken by other workers.
    waiting: bool,
    /// How many workers are worth starting and fit in memory, this one included.
    workers: usize,
    progress: f64,
    /// Changes whenever the pieces do, but for a freak of rounding.
    checksum: f64,
}

/// One search of a sweep, on its way to another worker's engine.
#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct SearchTask {
    number: usize,
    start: Vec<Vec<u32>>,
    lambda: f64,
    seed: u64,
    budget: u64,
    most_density: f64,
}

fn members_of(family: &Family) -> Vec<Vec<u32>> {
    family.sets().iter().map(|set| set.members().to_vec()).collect()
}

/// One family, with a story that has no other chapter.
#[derive(Serialize, Tsify)]
struct NamedFamily {
    subgraphs: Vec<Subgraph>,
    density: f64,
    overlap: f64,
    story: Story,
}

#[wasm_bindgen]
pub struct Engine {
    pub(super) graph: Arc<Adjacency>,
    pub(super) solver: Solver,
    /// Going back to an earlier k and seed resumes their sweep.
    sweeps: Recent<(usize, u32), Sweep>,
    /// What an engine needs to run the searches of another's sweep.
    cores: Option<Cores>,
    search: Option<Search>,
}

/// The weights of `weighting`, if it is given, are in the order of `edges`.
fn adjacency(
    vertex_count: usize,
    edges: &[(u32, u32)],
    weighting: &JsValue,
) -> JsResult<Adjacency> {
    let graph = Adjacency::checked(vertex_count, edges)?;
    if weighting.is_undefined() {
        return Ok(graph);
    }
    let scale = convert::scale(&convert::field(weighting, "scale")?)?;
    let given = convert::weigh_edges(edges, &convert::field(weighting, "weights")?)?;
    let mut weights = graph.merge_weights(given);
    Ok(scale.apply(graph, &mut weights, &|v| v.to_string())?)
}

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(js_name = vertexCount)] vertex_count: usize,
        #[wasm_bindgen(unchecked_param_type = "Uint32Array")] edges: &JsValue,
        #[wasm_bindgen(
            unchecked_optional_param_type = r#"{ weights: Float64Array; scale: "linear" | "log" }"#
        )]
        weighting: &JsValue,
    ) -> JsResult<Engine> {
        let graph = Arc::new(adjacency(vertex_count, &convert::edges(edges)?, weighting)?);
        let solver = Solver::on(graph.clone());
        Ok(Self { graph, solver, sweeps: Recent::new(Sweep::bytes), cores: None, search: None })
    }

    /// The λ slider's range, until a story has stretched it.
    #[wasm_bindgen(js_name = lambdaScale, unchecked_return_type = "LambdaScale")]
    pub fn lambda_scale(&mut self, k: f64) -> JsResult<JsValue> {
        to_js(&self.scale(convert::k(&k.into())?))
    }

    /// The λ of a link that gives k without it.
    #[wasm_bindgen(js_name = defaultLambda)]
    pub fn default_lambda(&mut self, k: f64) -> JsResult<f64> {
        Ok(self.solver.default_lambda(convert::k(&k.into())?)?)
    }

    /// Blocks until done. The upper bound is the best known so far; see `refineBound`.
    #[wasm_bindgen(unchecked_return_type = "Answer")]
    pub fn solve(
        &mut self,
        settings: &JsSettings,
        #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(fraction: number) => void")]
        on_progress: Option<Function>,
    ) -> JsResult<JsValue> {
        let settings = convert::settings(settings)?;
        let family = self.solver.choose(&settings, &mut |fraction| {
            if let Some(Err(error)) =
                on_progress.as_ref().map(|f| f.call1(&JsValue::NULL, &fraction.into()))
            {
                web_sys::console::error_1(&error);
            }
        })?;
        to_js(&self.solver.certify(&settings, &family)?)
    }

    /// One small step of the sweep for this k and seed, nearest the λ `focus` first.
    #[wasm_bindgen(js_name = sweepStep, unchecked_return_type = "SweepStatus")]
    pub fn sweep_step(&mut self, k: f64, seed: f64, focus: f64) -> JsResult<JsValue> {
        check_lambda(focus)?;
        let (sweep, solver) = self.sweep(k, seed)?;
        let peeling = sweep.is_peeling();
        let waiting = !sweep.step(solver.peeler(), focus);
        let worth_starting = (sweep.budget() / WORK_PER_WORKER) as usize;

        to_js(&SweepStatus {
            done: sweep.is_done(),
            settled: sweep.has_searched_near(focus),
            peeling,
            waiting,
            workers: worth_starting.clamp(1, sweep.instance.most_workers()),
            progress: sweep.progress(),
            checksum: sweep.pieces().iter().map(|piece| piece.from + piece.family.density()).sum(),
        })
    }

    /// A search for another worker, if one can run now. It must come back through `returnSearch`.
    #[wasm_bindgen(js_name = takeSearch, unchecked_return_type = "SearchTask | undefined")]
    pub fn take_search(&mut self, k: f64, seed: f64, focus: f64) -> JsResult<JsValue> {
        to_js(&self.sweep(k, seed)?.0.take(focus).map(|(number, task)| {
            let Task { start, lambda, seed, budget, most_density } = task;
            SearchTask { number, start: members_of(&start), lambda, seed, budget, most_density }
        }))
    }

    /// Takes in what `stepSearch` gave on another engine. Without it the search is offered again.
    #[wasm_bindgen(js_name = returnSearch)]
    pub fn return_search(
        &mut self,
        k: usize,
        seed: u32,
        number: usize,
        #[wasm_bindgen(unchecked_optional_param_type = "readonly (readonly number[])[]")]
        sets: JsValue,
    ) -> JsResult<()> {
        let sets: Option<_> = serde_wasm_bindgen::from_value(sets)?;
        let result = sets.map(|sets| self.family(sets)).transpose()?;
        if let Some(sweep) = self.sweeps.get(&(k, seed)) {
            sweep.finish(number, result);
        }
        Ok(())
    }

    /// Begins what `takeSearch` gave on another engine of the same graph.
    #[wasm_bindgen(js_name = startSearch)]
    pub fn start_search(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "SearchTask")] task: JsValue,
    ) -> JsResult<()> {
        let SearchTask { start, lambda, seed, budget, most_density, .. } =
            serde_wasm_bindgen::from_value(task)?;
        let task = Task { start: self.family(start)?, lambda, seed, budget, most_density };
        let cores = self.cores.get_or_insert_with(|| Cores::peel(&self.graph));
        // A search that was dropped must free its memory first.
        self.search = None;
        self.search = Some(Search::new(&self.graph, cores, task));
        Ok(())
    }

    /// One small step of that search. The last gives its sets.
    #[wasm_bindgen(js_name = stepSearch, unchecked_return_type = "number[][] | undefined")]
    pub fn step_search(&mut self) -> JsResult<JsValue> {
        to_js(&self.search.take_if(Search::step).map(|search| members_of(&search.best())))
    }

    /// The best families that the sweep has found, and their story.
    #[wasm_bindgen(js_name = sweepSoFar, unchecked_return_type = "SweepSoFar")]
    pub fn sweep_so_far(&mut self, k: f64, seed: f64) -> JsResult<JsValue> {
        let (graph, scale) = (self.graph.clone(), self.scale(convert::k(&k.into())?));
        let (sweep, _) = self.sweep(k, seed)?;
        to_js(&SweepSoFar {
            pieces: sweep.intervals(),
            story: Story::of(&graph, sweep.pieces(), scale),
        })
    }

    /// Rates and names sets that no sweep gave.
    #[wasm_bindgen(unchecked_return_type = "NamedFamily")]
    pub fn describe(&mut self, sets: JsSets) -> JsResult<JsValue> {
        let family = Arc::new(Family::on(&self.graph, self.sets(sets)?));
        let scale = self.scale(family.sets().len());
        to_js(&NamedFamily {
            subgraphs: Subgraph::all_of(&family),
            density: family.density(),
            overlap: family.overlap(),
            story: Story::of(&self.graph, &[Piece { from: 0.0, to: f64::INFINITY, family }], scale),
        })
    }

    /// What a vertex adds and costs in each set that it could leave.
    #[wasm_bindgen(unchecked_return_type = "Membership[]")]
    pub fn memberships(&self, sets: JsSets, vertex: u32) -> JsResult<JsValue> {
        if !self.graph.vertices().contains(&vertex) {
            return Err(JsError::new("the graph has no such vertex"));
        }
        to_js(&memberships_of(&self.graph, &self.sets(sets)?, vertex))
    }

    /// The overlap of every two sets, and 1 on the diagonal.
    #[wasm_bindgen(unchecked_return_type = "number[][]")]
    pub fn overlaps(&self, sets: JsSets) -> JsResult<JsValue> {
        to_js(&overlap_matrix(&self.sets(sets)?))
    }

    /// One small step towards the eigenvalues; true when there is nothing more to do.
    #[wasm_bindgen(js_name = refineBound)]
    pub fn refine_bound(&mut self) -> bool {
        self.solver.refine_bound()
    }

    /// The benchmarks' baseline: one pass of peeling.
    #[wasm_bindgen(js_name = peeledDensity)]
    pub fn peeled_density(&self) -> f64 {
        self.solver.peeled_density()
    }

    /// No k subgraphs have a higher net.
    #[wasm_bindgen(js_name = upperBound)]
    pub fn upper_bound(&mut self, k: f64, lambda: f64) -> JsResult<f64> {
        check_lambda(lambda)?;
        Ok(self.solver.upper_bound(convert::k(&k.into())?, lambda)?)
    }
}

impl Engine {
    fn scale(&mut self, k: usize) -> LambdaScale {
        LambdaScale::new(self.solver.range(k), self.solver.suggested_lambda())
    }

    pub(super) fn sets(&self, given: JsSets) -> JsResult<Vec<VertexSet>> {
        self.checked_sets(serde_wasm_bindgen::from_value(given.into())?)
    }

    fn family(&self, given: Vec<Vec<u32>>) -> JsResult<Family> {
        Ok(Family::on(&self.graph, self.checked_sets(given)?))
    }

    fn checked_sets(&self, given: Vec<Vec<u32>>) -> JsResult<Vec<VertexSet>> {
        if given.iter().any(|set| set.is_empty() || !self.graph.has_set(set)) {
            return Err(JsError::new("a group is not a set of this graph's vertices"));
        }
        Ok(given.into_iter().map(|set| VertexSet::new(&self.graph, set)).collect())
    }

    fn sweep(&mut self, k: f64, seed: f64) -> JsResult<(&mut Sweep, &mut Solver)> {
        let (k, seed) = (convert::k(&k.into())?, convert::whole("seed", &seed.into())?);
        let sweep = self.sweeps.get_or_make((k, seed), || self.solver.start_sweep(k, seed))?;
        Ok((sweep, &mut self.solver))
    }
}

/// Sets against known groups, as the package's `Graph.compare`.
#[wasm_bindgen(unchecked_return_type = "Comparison")]
pub fn compare(sets: &JsSets, known: &JsSets) -> JsResult<JsValue> {
    let lists = |given| convert::list("the groups", given, |set| convert::vertices("a group", set));
    to_js(&Comparison::new(lists(sets)?, lists(known)?, usize::MAX)?)
}
