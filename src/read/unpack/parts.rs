//! The files of an archive or the sheets of a workbook, of which one is read.

use crate::read::{ReadOptions, TableReading, listed, quoted};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Members,
    Sheets,
}

pub(crate) struct Parts {
    pub kind: Kind,
    /// The one being read comes first.
    pub names: Vec<String>,
    /// Those that look as much like the graph.
    pub rivals: Vec<String>,
    /// The names and texts of those that may list the graph's vertices.
    pub vertex_tables: Vec<(String, String)>,
}

impl Parts {
    /// What became of the parts, given the one that did list the vertices.
    pub fn note(&self, vertex_table: Option<&str>) -> Option<String> {
        let (chosen, others) = self.names.split_first()?;
        let ignored = others.iter().filter(|&name| Some(&**name) != vertex_table);
        let ignored = listed(ignored.map(|name| quoted(name)));
        let mut note = match self.kind {
            Kind::Members => format!("Read {} from the archive", quoted(chosen)),
            Kind::Sheets if others.is_empty() => return None,
            Kind::Sheets => format!("Read the sheet {}", quoted(chosen)),
        };
        note.extend(vertex_table.map(|name| format!(", with the vertices in {}", quoted(name))));
        note.extend((!ignored.is_empty()).then(|| format!(", and ignored {ignored}")));
        Some(note + ".")
    }

    /// The readings of an archive's rival files, where `given` led to this one. Sheets are left to
    /// the preview's list of them.
    pub fn readings(&self, given: &ReadOptions) -> impl Iterator<Item = TableReading> {
        self.rivals.iter().filter(|_| self.kind == Kind::Members).map(|name| TableReading {
            reason: format!("The edges are in the archive's file {}.", quoted(name)),
            options: ReadOptions { member: Some(name.clone()), ..given.for_file() },
        })
    }
}

/// Whether a part's name has one of these words in it.
pub(crate) fn mentions(name: &str, words: &[&str]) -> bool {
    let name = name.rsplit('/').next().unwrap_or(name).to_lowercase();
    words.iter().any(|word| name.contains(word))
}

pub(crate) const EDGE_WORDS: &[&str] = &["edge", "link"];
pub(crate) const VERTEX_WORDS: &[&str] = &["node", "vertex", "vertices"];
