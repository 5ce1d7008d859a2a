//! What the page asks of its engine about groups: how many to look for, and what surrounds them.

use super::convert::{JsResult, JsSets, to_js};
use super::engine::Engine;
use crate::graph::{Chance, Vertex, VertexSet, halos};
use crate::story::slices;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct SuggestedK {
    k: usize,
    /// How many of the sets stand out from chance. 0 does not mean that there are no groups.
    standing_out: usize,
    /// The sets that were tested, in the order in which they were found.
    sets: Vec<Vec<Vertex>>,
}

/// All but `slices` have an entry for each group. Where weights count, shares are of weight.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct GroupContext {
    halos: Vec<Vec<Vertex>>,
    /// Of the edges at the group's members, the share with both ends inside; 0 if there are none.
    inside_share: Vec<f64>,
    /// That share if edges fell at random, and every vertex kept its degree.
    chance_share: Vec<f64>,
    /// A search beats chance a little even on a random graph. True if this group beats it by more.
    stands_out: Vec<bool>,
    /// Lists of groups, by position, that are parts of one dense region.
    slices: Vec<Vec<usize>>,
}

#[wasm_bindgen]
impl Engine {
    /// Worked out once, and then kept.
    #[wasm_bindgen(js_name = suggestedK, unchecked_return_type = "SuggestedK")]
    pub fn suggested_k(&mut self) -> JsResult<JsValue> {
        let suggestion = self.solver.suggestion();
        let sets = suggestion.tested.iter().map(|set| set.members().to_vec()).collect();
        to_js(&SuggestedK { k: suggestion.k(), standing_out: suggestion.standing_out, sets })
    }

    #[wasm_bindgen(unchecked_return_type = "GroupContext")]
    pub fn context(&self, sets: JsSets) -> JsResult<JsValue> {
        let (sets, chance) = (self.sets(sets)?, Chance::new(&self.graph));
        let shares = sets.iter().map(|set| <(f64, f64)>::from(chance.inside_shares(set)));
        let (inside_share, chance_share) = shares.unzip();
        to_js(&GroupContext {
            halos: halos(&self.graph, &sets.iter().map(VertexSet::members).collect::<Vec<_>>()),
            inside_share,
            chance_share,
            stands_out: sets.iter().map(|set| chance.stands_out(set)).collect(),
            slices: slices(&self.graph, &sets),
        })
    }
}
