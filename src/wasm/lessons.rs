//! The page's private interface to the lessons and exercises.

#![expect(private_interfaces, reason = "wasm-bindgen needs `pub`, though no Rust calls these")]

use crate::exercises::{Attempt, Exercise, ExerciseName, Task, Verdict};
use crate::graph::{Adjacency, Vertex};
use crate::lessons::{
    self, AlgorithmComparison, Breakdown, ChoiceResult, DistinctTrace, FlowState, GoldbergTrace,
    GraphPart, Growth, HalfTrace, LambdaTrace, LessonName, Mix, NetworkCut, ObjectiveTrace,
    PeelingTrace, Round, Split,
};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

type Js<T> = Result<Ts<T>, JsError>;
type JsList<T> = Result<Vec<Ts<T>>, JsError>;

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

    pub fn objective(&mut self) -> Js<ObjectiveTrace> {
        Ok(self.0.objective()?.into_ts()?)
    }

    pub fn breakdown(&self, sets: Ts<Sets>, lambda: f64) -> Js<Breakdown> {
        Ok(self.0.breakdown(sets.to_rust()?.0, lambda)?.into_ts()?)
    }

    pub fn peeling(&mut self) -> Js<PeelingTrace> {
        Ok(self.0.peeling()?.into_ts()?)
    }

    #[wasm_bindgen(js_name = peelByHand)]
    pub fn peel_by_hand(&mut self, order: Ts<Vertices>) -> Js<PeelingTrace> {
        Ok(self.0.peel_by_hand(order.to_rust()?.0)?.into_ts()?)
    }

    pub fn cut(&self, guess: f64, side: Ts<Vertices>) -> Js<NetworkCut> {
        Ok(self.0.cut(guess, side.to_rust()?.0)?.into_ts()?)
    }

    pub fn flow(&self, guess: f64, paths: Option<usize>) -> Js<FlowState> {
        Ok(self.0.flow(guess, paths)?.into_ts()?)
    }

    #[wasm_bindgen(js_name = cheapestCuts)]
    pub fn cheapest_cuts(&mut self) -> JsList<NetworkCut> {
        list(self.0.cheapest_cuts()?)
    }

    pub fn goldberg(&self, forced: Ts<Vertices>, banned: Ts<Vertices>) -> Js<GoldbergTrace> {
        Ok(self.0.goldberg(forced.to_rust()?.0, banned.to_rust()?.0)?.into_ts()?)
    }

    pub fn distinct(&self) -> Js<DistinctTrace> {
        Ok(self.0.distinct()?.into_ts()?)
    }

    #[wasm_bindgen(js_name = tryChoice)]
    pub fn try_choice(
        &self,
        sets: Ts<Sets>,
        forced: Ts<Vertices>,
        banned: Ts<Vertices>,
    ) -> Js<ChoiceResult> {
        Ok(self
            .0
            .try_choice(sets.to_rust()?.0, forced.to_rust()?.0, banned.to_rust()?.0)?
            .into_ts()?)
    }

    pub fn growth(&self) -> JsList<Growth> {
        list(lessons::growth())
    }

    #[wasm_bindgen(js_name = twoThirds)]
    pub fn two_thirds(&mut self) -> Js<AlgorithmComparison> {
        Ok(self.0.two_thirds()?.into_ts()?)
    }

    pub fn mixes(&self) -> JsList<Mix> {
        list(lessons::mixes())
    }

    pub fn half(&mut self) -> Js<HalfTrace> {
        Ok(self.0.half()?.into_ts()?)
    }

    #[wasm_bindgen(js_name = phaseOne)]
    pub fn phase_one(&mut self) -> JsList<Round> {
        list(self.0.phase_one()?)
    }

    pub fn lambda(&mut self) -> Js<LambdaTrace> {
        Ok(self.0.lambda()?.into_ts()?)
    }

    #[wasm_bindgen(js_name = compareAlgorithms)]
    pub fn compare_algorithms(&mut self) -> Js<AlgorithmComparison> {
        Ok(self.0.compare_algorithms()?.into_ts()?)
    }

    pub fn hardness(&self) -> Js<Split> {
        Ok(self.0.hardness()?.into_ts()?)
    }

    pub fn split(&self, sets: Ts<Sets>) -> Js<Split> {
        Ok(self.0.split(sets.to_rust()?.0)?.into_ts()?)
    }
}
