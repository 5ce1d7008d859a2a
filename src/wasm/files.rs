//! Reading and writing files, for the npm package's `Graph`.

use super::convert::{self, JsResult, JsSettings, JsSubgraphs, list, mismatch, to_js, whole};
use super::package::{Fields, Graph, texts};
use crate::graph::{Legend, Source};
use crate::read::{check_size, read_once};
use crate::{Answer, Interval, ReadOptions, Subgraph, TablePreview, WeightSource};
use js_sys::{Object, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Graph {
    /// Reads a graph from a file's bytes. The content decides the format; the name is a hint.
    pub fn read(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "string")] name: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: &JsValue,
    ) -> JsResult<Graph> {
        let (name, options) = (file_name(name)?, read_options(options)?);
        Ok(crate::Graph::read_with(&file(bytes)?, &name, &options)?.into())
    }

    /// As `read` and `previewTable` in one pass, with the error as text. `numbers` names the columns or
    /// attributes of the edges that the option `weight` could choose.
    #[wasm_bindgen(
        unchecked_return_type = "{ table?: TablePreview } & ({ graph: Graph; numbers: string[] } | { error: string })"
    )]
    pub fn open(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "string")] name: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: &JsValue,
    ) -> Result<Object, JsValue> {
        let (read, table) = read_once(&file(bytes)?, &file_name(name)?, &read_options(options)?);
        let opened = Object::new();
        let set = |name: &str, value| Reflect::set(&opened, &name.into(), &value);
        set("table", to_js(&table)?)?;
        match read {
            Ok((graph, numbers)) => {
                set("graph", Graph::from(graph).into())?;
                set("numbers", to_js(&numbers)?)?
            }
            Err(error) => set("error", error.to_string().into())?,
        };
        Ok(opened)
    }

    /// A table's first rows and the choices that `read` makes for it, even if `read` throws.
    /// `undefined` if the file is not a table.
    #[wasm_bindgen(js_name = previewTable, unchecked_return_type = "TablePreview | undefined")]
    pub fn preview_table(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array")] bytes: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "string")] name: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: &JsValue,
    ) -> JsResult<JsValue> {
        let (name, options) = (file_name(name)?, read_options(options)?);
        to_js(&TablePreview::of(&file(bytes)?, &name, &options))
    }

    /// CSV with a row for each member of each subgraph: `group,id,label`.
    #[wasm_bindgen(js_name = toMembershipsCsv)]
    pub fn to_memberships_csv(&self, subgraphs: &JsSubgraphs) -> JsResult<String> {
        Ok(self.graph.to_memberships_csv(&subgraph_list(subgraphs)?)?)
    }

    /// CSV with a row for every vertex: `id,label,groups,halos,group_names,halo_names`, and its
    /// attributes. A group is named after two of its members, unless `names` has a name for each.
    #[wasm_bindgen(js_name = toVerticesCsv)]
    pub fn to_vertices_csv(
        &self,
        subgraphs: &JsSubgraphs,
        #[wasm_bindgen(unchecked_optional_param_type = "readonly string[]")] names: &JsValue,
    ) -> JsResult<String> {
        let mut subgraphs = subgraph_list(subgraphs)?;
        if !names.is_undefined() {
            let names = texts("names", names)?;
            if names.len() != subgraphs.len() {
                return Err(JsError::new("names must have one string for each subgraph"));
            }
            for (subgraph, name) in subgraphs.iter_mut().zip(names.iter()) {
                subgraph.legend = Some(Legend { name: name.into(), colour: String::new() });
            }
        }
        Ok(self.graph.to_vertices_csv(&subgraphs)?)
    }

    /// The whole graph as GraphML, with the groups of its vertices and edges as attributes.
    #[wasm_bindgen(js_name = toGraphml)]
    pub fn to_graphml(&self, subgraphs: &JsSubgraphs) -> JsResult<String> {
        Ok(self.graph.to_graphml(&subgraph_list(subgraphs)?)?)
    }

    /// JSON with an answer, its settings and its members' names, as `topdense --json` prints it.
    #[wasm_bindgen(js_name = toAnswerJson)]
    pub fn to_answer_json(
        &self,
        settings: &JsSettings,
        #[wasm_bindgen(unchecked_param_type = "Answer")] answer: &JsValue,
    ) -> JsResult<String> {
        let settings = convert::settings(settings)?;
        settings.check(self.graph.vertex_count())?;
        let fields = Fields::of("the answer", answer)?;
        let answer = Answer {
            subgraphs: subgraph_list(&fields.get("subgraphs"))?,
            density: fields.number("density")?,
            overlap: fields.number("overlap")?,
            score: fields.number("score")?,
            net: fields.number("net")?,
            upper_bound: fields.number("upperBound")?,
            source: source(&fields),
        };
        Ok(self.graph.to_answer_json(&settings, &answer)?)
    }

    /// CSV with a row for each interval of λ: `from,to,density,overlap,covered,sizes`.
    #[wasm_bindgen(js_name = toSweepCsv)]
    pub fn to_sweep_csv(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly Interval[]")] intervals: &JsValue,
    ) -> JsResult<String> {
        Ok(self.graph.to_sweep_csv(&list("intervals", intervals, interval)?)?)
    }
}

pub(super) fn file(bytes: &JsValue) -> JsResult<Vec<u8>> {
    let array = convert::typed::<Uint8Array>(bytes, "Uint8Array")
        .ok_or_else(|| mismatch("bytes", "a Uint8Array", bytes))?;
    check_size(array.length().into())?;
    Ok(array.to_vec())
}

/// Only the page gives this and the legend, so they are no part of the package's types.
fn source(answer: &Fields) -> Option<Source> {
    match &*answer.get("pageSource").as_string()? {
        "saved" => Some(Source::Saved),
        sweep => Some(Source::Sweep { finished: sweep == "finished sweep" }),
    }
}

fn legend(subgraph: &Fields) -> Option<Legend> {
    let (name, colour) = (subgraph.get("pageName"), subgraph.get("pageColour"));
    Some(Legend { name: name.as_string()?, colour: colour.as_string()? })
}

fn subgraph_list(value: &JsValue) -> JsResult<Vec<Subgraph>> {
    list("subgraphs", value, subgraph)
}

fn subgraph(value: &JsValue) -> JsResult<Subgraph> {
    let fields = Fields::of("a subgraph", value)?;
    Ok(Subgraph {
        vertices: convert::vertices("vertices", &fields.get("vertices"))?,
        edges: whole("edges", &fields.get("edges"))? as usize,
        weight: (!fields.get("weight").is_undefined())
            .then(|| fields.number("weight"))
            .transpose()?,
        density: fields.number("density")?,
        legend: legend(&fields),
    })
}

fn interval(value: &JsValue) -> JsResult<Interval> {
    let fields = Fields::of("an interval", value)?;
    Ok(Interval {
        from: fields.number("from")?,
        to: fields.number("to")?,
        subgraphs: subgraph_list(&fields.get("subgraphs"))?,
        density: fields.number("density")?,
        overlap: fields.number("overlap")?,
    })
}

/// Only a hint, so it may be left out; but options given in its place must not be lost silently.
pub(super) fn file_name(name: &JsValue) -> JsResult<String> {
    if name.is_undefined() { Ok(String::new()) } else { convert::text("name", "a string", name) }
}

fn read_options(value: &JsValue) -> JsResult<ReadOptions> {
    let mut options = ReadOptions::default();
    if value.is_undefined() {
        return Ok(options);
    }
    for (key, value) in Fields::of("the options", value)?.given() {
        let wrong = |expected| mismatch(&key, expected, &value);
        let text = || value.as_string().ok_or_else(|| wrong("a string"));
        let flag = || value.as_bool().ok_or_else(|| wrong("true or false"));
        let position = || whole(&key, &value).map(|number| number as usize);
        let columns = || list(&key, &value, |column| Ok(whole("a column", column)? as usize));
        match &*key {
            "shape" => options.shape = Some(text()?.parse()?),
            "header" => options.header = Some(flag()?),
            "columns" => {
                options.columns = Some(columns()?.try_into().map_err(|_| wrong("two numbers"))?)
            }
            "delimiter" => {
                options.delimiter = Some(text()?.parse().map_err(|_| wrong("one character"))?)
            }
            "skip" => options.skip = Some(position()?),
            "sheet" => options.sheet = Some(text()?),
            "encoding" => options.encoding = Some(text()?),
            "member" => options.member = Some(text()?),
            "moreColumns" => options.more_columns = Some(columns()?),
            "separator" => options.separator = Some(text()?),
            "tie" => options.tie = Some(position()?),
            "missing" => options.missing = Some(text()?),
            "twoKinds" => options.two_kinds = Some(flag()?),
            "mergeNumbers" => options.merge_numbers = Some(flag()?),
            "hashtags" => options.hashtags = Some(flag()?),
            "weight" => {
                let column = || position().map(WeightSource::Column);
                let source = text().map(WeightSource::Name).or_else(|_| column());
                options.weight = Some(source.map_err(|_| wrong("a column from 0, or a name"))?);
            }
            // A preview may be handed back as options, less the fields that it had from the start.
            "members" | "reading" | "rivals" => {}
            _ => {
                return Err(JsError::new(&format!(
                    "there is no option named {key:?}; there are shape, header, columns, delimiter, skip, sheet, encoding, \
                     member, moreColumns, separator, tie, missing, twoKinds, mergeNumbers, hashtags and weight"
                )));
            }
        }
    }
    Ok(options)
}
