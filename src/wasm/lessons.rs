//! The page's private interface to the lessons and exercises.

#![expect(private_interfaces, reason = "wasm-bindgen needs `pub`, though no Rust calls these")]

use crate::exercises::{Attempt, Exercise, ExerciseName, Task, Verdict};
use crate::graph::{Adjacency, Vertex};
use crate::lessons::{
    self, AlgorithmComparison, Breakdown, ChoiceResult, DistinctTrace, FlowState, GoldbergTrace,
    GraphPart, Growth, HalfTrace, LambdaTrace, LessonName, NetworkCut, ObjectiveTrace,
    PeelingTrace, Round, Split,
};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

type Js<T> = Result<Ts<T>, JsError>;
type JsList<T> = Result<Vec<Ts<T>>, JsError>;
type MaybeCount = Option<usize>;

fn list<T: Tsify + Serialize>(items: Vec<T>) -> JsList<T> {
    items.iter().map(|item| Ok(item.into_ts()?)).collect()
}

#[derive(Deserialize, Tsify)]
struct Vertices(Vec<Vertex>);

#[derive(Deserialize, Tsify)]
struct Sets(Vec<Vec<Vertex>>);

/// Throws the reason if the lesson does not take a graph of this size.
#[wasm_bindgen(js_name = checkLesson)]
pub fn check_lesson(name: Ts<LessonName>, vertices: usize, edges: usize) -> Result<(), JsError> {
    Ok(name.to_rust()?.check(vertices, edges)?)
}

/// How many vertices to offer of a graph that is too large for the lesson.
#[wasm_bindgen(js_name = partSize)]
pub fn part_size(name: Ts<LessonName>, vertices: usize) -> Result<Option<usize>, JsError> {
    Ok(name.to_rust()?.part_size(vertices))
}

#[wasm_bindgen(js_name = exerciseTask)]
pub fn exercise_task(name: Ts<ExerciseName>, seed: u32) -> Js<Task> {
    Ok(Exercise::new(name.to_rust()?, seed).task.into_ts()?)
}

#[wasm_bindgen(js_name = checkExercise)]
pub fn check_exercise(name: Ts<ExerciseName>, seed: u32, attempt: Ts<Attempt>) -> Js<Verdict> {
    Ok(Exercise::new(name.to_rust()?, seed).check(&attempt.to_rust()?)?.into_ts()?)
}

/// Runs the lessons' algorithms on one graph.
#[wasm_bindgen]
pub struct LessonEngine(lessons::LessonEngine);

#[wasm_bindgen]
impl LessonEngine {
    /// `ends` holds two vertices for each edge.
    #[wasm_bindgen(constructor)]
    pub fn new(vertices: usize, ends: &[u32]) -> Result<LessonEngine, JsError> {
        let edges: Vec<_> = ends.as_chunks().0.iter().map(|&[u, v]| (u, v)).collect();
        Ok(Self(lessons::LessonEngine::new(Adjacency::checked(vertices, &edges)?)))
    }

    pub fn part(&self, size: usize) -> Js<GraphPart> {
        Ok(self.0.part(size).into_ts()?)
    }

    #[wasm_bindgen(js_name = cheapestCuts)]
    pub fn cheapest_cuts(&mut self) -> JsList<NetworkCut> {
        list(self.0.cheapest_cuts()?)
    }

    pub fn growth(&self) -> JsList<Growth> {
        list(lessons::growth())
    }

    #[wasm_bindgen(js_name = phaseOne)]
    pub fn phase_one(&mut self) -> JsList<Round> {
        list(self.0.phase_one()?)
    }
}

/// Exports each of the engine's methods under the name before it. A `Ts` argument is converted.
macro_rules! export {
    ($($js:ident: $name:ident($($given:ident: $kind:ident$(<$of:ty>)?),*) -> $result:ty;)*) => {$(
        #[wasm_bindgen]
        impl LessonEngine {
            #[wasm_bindgen(js_name = $js)]
            pub fn $name(&mut self, $($given: $kind$(<$of>)?),*) -> Js<$result> {
                $($(let $given = Ts::<$of>::to_rust(&$given)?.0;)?)*
                Ok(self.0.$name($($given),*)?.into_ts()?)
            }
        }
    )*};
}

export! {
    objective: objective() -> ObjectiveTrace;
    breakdown: breakdown(sets: Ts<Sets>, lambda: f64) -> Breakdown;
    peeling: peeling() -> PeelingTrace;
    peelByHand: peel_by_hand(order: Ts<Vertices>) -> PeelingTrace;
    cut: cut(guess: f64, side: Ts<Vertices>) -> NetworkCut;
    flow: flow(guess: f64, paths: MaybeCount) -> FlowState;
    goldberg: goldberg(forced: Ts<Vertices>, banned: Ts<Vertices>) -> GoldbergTrace;
    distinct: distinct() -> DistinctTrace;
    tryChoice: try_choice(sets: Ts<Sets>, forced: Ts<Vertices>, banned: Ts<Vertices>) -> ChoiceResult;
    twoThirds: two_thirds() -> AlgorithmComparison;
    half: half() -> HalfTrace;
    lambda: lambda() -> LambdaTrace;
    compareAlgorithms: compare_algorithms() -> AlgorithmComparison;
    hardness: hardness() -> Split;
    split: split(sets: Ts<Sets>) -> Split;
}
