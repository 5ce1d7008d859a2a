//! The flags that put weights, attributes and known groups to use.

use crate::reading;
use crate::terminal::Failure;
use lexopt::{Parser, ValueExt};
use std::path::{Path, PathBuf};
use topdense::{Annotations, Attribute, Graph, KnownGroup, Subgraph, WeightScale};

#[derive(Default)]
pub struct Usage {
    scale: Option<WeightScale>,
    at_least: Option<f64>,
    vertices: Option<PathBuf>,
    /// An attribute's name, or else a file's.
    known: Option<PathBuf>,
    /// The column of those files that names the vertices.
    key: Option<String>,
}

impl Usage {
    /// Takes one of these flags, with its value. False for any other flag.
    pub fn take(&mut self, flag: &str, parser: &mut Parser) -> Result<bool, Failure> {
        match flag {
            "weights" => self.scale = Some(parser.value()?.string()?.parse()?),
            "at-least" => {
                let text = parser.value()?.string()?;
                let least = text.parse().ok().filter(|least: &f64| least.is_finite());
                self.at_least =
                    Some(least.ok_or(format!("--at-least takes a number, not {text:?}"))?);
            }
            "vertices" => self.vertices = Some(parser.value()?.into()),
            "known" => self.known = Some(parser.value()?.into()),
            "key" => self.key = Some(parser.value()?.string()?),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// The graph to solve. What the other files gave is added to `notes`.
    pub fn apply(&self, mut graph: Graph, notes: &mut Vec<String>) -> Result<Graph, Failure> {
        if let Some(file) = &self.vertices {
            let Annotations { attributes, .. } =
                annotations(&graph, file, self.key.as_deref(), notes)?;
            if attributes.is_empty() {
                let name = file.display();
                return Err(format!("{name} lists groups, not vertices; give it to --known").into());
            }
            graph = graph.with_attributes(attributes)?;
        }
        if let Some(known) = &self.known {
            graph = graph.with_known(known_groups(&graph, known, self.key.as_deref(), notes)?)?;
        }
        if self.scale.is_some() || self.at_least.is_some() {
            graph = graph.with_weights(self.scale.unwrap_or(WeightScale::None), self.at_least)?;
        }
        Ok(graph)
    }

    /// What to try next with the weights, given the groups found at one λ.
    pub fn advice(&self, graph: &Graph, subgraphs: &[Subgraph]) -> Option<String> {
        let weights = graph.weights().filter(|weights| !weights.is_empty())?;
        let tiny = subgraphs.iter().filter(|group| group.vertices.len() <= 5).count();
        let is_skewed = || {
            let heaviest = weights.iter().copied().fold(0.0, f64::max);
            2 * weights.iter().filter(|&&weight| heaviest > 10.0 * weight).count() > weights.len()
        };
        match self.scale {
            None => Some("Solved without the weights. To use them, add --weights linear or log."),
            Some(WeightScale::Linear) if 2 * tiny >= subgraphs.len() && is_skewed() => {
                Some("A few heavy pairs have taken over the answer. Try --weights log.")
            }
            _ => None,
        }
        .map(String::from)
    }
}

fn annotations(
    graph: &Graph,
    file: &Path,
    key: Option<&str>,
    notes: &mut Vec<String>,
) -> Result<Annotations, Failure> {
    let (bytes, name) = reading::load(file)?;
    let found = graph
        .read_annotations_by(&bytes, &name, key)
        .map_err(|cause| format!("{name}: {cause}"))?;
    notes.push(format!("{name}: {}", found.notes.join(" ")));
    Ok(found)
}

fn known_groups(
    graph: &Graph,
    given: &Path,
    key: Option<&str>,
    notes: &mut Vec<String>,
) -> Result<Vec<KnownGroup>, Failure> {
    let names = |all: &[Attribute]| match all {
        [] => "none".into(),
        _ => all.iter().map(|one| format!("{:?}", one.name)).collect::<Vec<_>>().join(", "),
    };
    if let Some(attribute) = graph.attributes().iter().find(|one| given.as_os_str() == &*one.name) {
        return Ok(attribute.classes());
    } else if !given.exists() && given.as_os_str() != "-" {
        let all = names(graph.attributes());
        return Err(format!(
            "--known {given:?} is no file and no attribute; the vertices have {all}"
        )
        .into());
    }
    let Annotations { attributes, groups, .. } = annotations(graph, given, key, notes)?;
    match &attributes[..] {
        [] => Ok(groups),
        [only] => Ok(only.classes()),
        several => Err(format!(
            "{} has the columns {}; give it to --vertices, and one of them to --known",
            given.display(),
            names(several)
        )
        .into()),
    }
}
