//! Puts weights, attributes and known groups to use.

use crate::reading;
use crate::terminal::Failure;
use std::path::{Path, PathBuf};
use topdense::{Annotations, Attribute, Graph, KnownGroup, Subgraph, WeightScale};

#[derive(Default)]
pub struct Usage {
    pub scale: Option<WeightScale>,
    pub at_least: Option<f64>,
    pub vertices: Option<PathBuf>,
    /// An attribute's name, or else a file's.
    pub known: Option<PathBuf>,
    /// The column of those files that names the vertices.
    pub key: Option<String>,
}

impl Usage {
    /// The graph to solve. What the other files gave is added to `notes`.
    pub fn apply(&self, mut graph: Graph, notes: &mut Vec<String>) -> Result<Graph, Failure> {
        if let Some(file) = &self.vertices {
            let Annotations { attributes, .. } = self.annotations(&graph, file, notes)?;
            if attributes.is_empty() {
                let name = file.display();
                return Err(format!("{name} lists groups, not vertices; give it to --known").into());
            }
            graph = graph.with_attributes(attributes)?;
        }
        if let Some(known) = &self.known {
            graph = graph.with_known(self.known_groups(&graph, known, notes)?)?;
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

    fn annotations(
        &self,
        graph: &Graph,
        file: &Path,
        notes: &mut Vec<String>,
    ) -> Result<Annotations, Failure> {
        let (bytes, name) = reading::load(file)?;
        let found = graph
            .read_annotations_by(&bytes, &name, self.key.as_deref())
            .map_err(|cause| format!("{name}: {cause}"))?;
        notes.push(format!("{name}: {}", found.notes.join(" ")));
        Ok(found)
    }

    fn known_groups(
        &self,
        graph: &Graph,
        given: &Path,
        notes: &mut Vec<String>,
    ) -> Result<Vec<KnownGroup>, Failure> {
        let names = |all: &[Attribute]| match all {
            [] => "none".into(),
            _ => all.iter().map(|one| format!("{:?}", one.name)).collect::<Vec<_>>().join(", "),
        };
        if let Some(attribute) =
            graph.attributes().iter().find(|one| given.as_os_str() == &*one.name)
        {
            return Ok(attribute.classes());
        } else if !given.exists() && given.as_os_str() != "-" {
            let all = names(graph.attributes());
            return Err(format!(
                "--known {given:?} is no file and no attribute; the vertices have {all}"
            )
            .into());
        }
        let Annotations { attributes, groups, .. } = self.annotations(graph, given, notes)?;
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
}
