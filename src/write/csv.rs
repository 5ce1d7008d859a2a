//! Tables for a spreadsheet.

use super::{WriteError, attribute_names, check, comparison, match_name, numbered, spaced};
use crate::{AttributeValue, Graph, Interval, Subgraph};
use std::collections::HashSet;

impl Graph {
    /// CSV with a row for each member of each subgraph: `group,id,label`. Then come, where the
    /// graph has them, `weight_in_group`, the group's `match` and `match_f1`, and the attributes.
    ///
    /// A name that a spreadsheet would run as a formula gets an apostrophe in front. A table with
    /// characters outside ASCII starts with a byte-order mark, without which Excel garbles them.
    ///
    /// ```
    /// use topdense::{Graph, Settings, Solver};
    /// let graph = Graph::read(b"a =b\nc c", "")?;
    /// let answer = Solver::new(&graph).solve(&Settings::new(1, 1.0))?;
    /// let csv = graph.to_memberships_csv(&answer.subgraphs)?;
    /// assert_eq!(csv, "group,id,label\n1,\"a\",\"a\"\n1,\"'=b\",\"'=b\"\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_memberships_csv(&self, subgraphs: &[Subgraph]) -> Result<String, WriteError> {
        check(self, subgraphs)?;
        let (matches, graph) = (comparison(self, subgraphs), self.adjacency());
        let mut heads = vec!["group", "id", "label"];
        heads.extend(graph.is_weighted().then_some("weight_in_group"));
        heads.extend(matches.iter().flat_map(|_| ["match", "match_f1"]));
        let mut csv = self.header(&heads);
        for (at, subgraph) in subgraphs.iter().enumerate() {
            for &v in &subgraph.vertices {
                csv +=
                    &format!("{},{},{}", at + 1, text_cell(self.id(v)), text_cell(self.label(v)));
                let weight =
                    || graph.weight_into(v, |u| subgraph.vertices.binary_search(&u).is_ok());
                csv.extend(graph.is_weighted().then(|| format!(",{}", weight())));
                if let Some(best) = matches.as_ref().map(|all| &all.matches[at]) {
                    let name = match_name(self, best).map(text_cell).unwrap_or_default();
                    csv += &format!(",{name},{}", best.f1);
                }
                csv += &self.end_of_row(v as usize);
            }
        }
        Ok(marked_for_excel(csv))
    }

    /// CSV with a row for every vertex: `id,label,groups,halos,group_names,halo_names`, and then the
    /// attributes. `groups` and `halos` are numbers of groups ("1 3"), and empty for a vertex in none.
    /// It is as safe in a spreadsheet as [`to_memberships_csv`](Self::to_memberships_csv).
    pub fn to_vertices_csv(&self, subgraphs: &[Subgraph]) -> Result<String, WriteError> {
        let ([groups, halos], names) = (self.places(subgraphs)?, self.group_names(subgraphs)?);
        let named = |positions: &[usize]| match positions {
            [] => String::new(),
            _ => text_cell(&positions.iter().map(|&at| &*names[at]).collect::<Vec<_>>().join("; ")),
        };
        let mut csv = self.header(&["id", "label", "groups", "halos", "group_names", "halo_names"]);
        for (v, (id, label)) in self.ids().zip(self.labels()).enumerate() {
            let (groups, halos) = (&groups[v], &halos[v]);
            csv += &format!("{},{},", text_cell(id), text_cell(label));
            csv += &[numbered(groups), numbered(halos), named(groups), named(halos)].join(",");
            csv += &self.end_of_row(v);
        }
        Ok(marked_for_excel(csv))
    }

    /// CSV with a row for each interval of λ: `from,to,density,overlap,covered,sizes`. `covered`
    /// counts the vertices in any subgraph, and `sizes` lists each subgraph's. A graph with
    /// known groups adds `f1`.
    pub fn to_sweep_csv(&self, intervals: &[Interval]) -> Result<String, WriteError> {
        let mut csv = String::from("from,to,density,overlap,covered,sizes");
        csv += if self.known().is_empty() { "\n" } else { ",f1\n" };
        for Interval { from, to, subgraphs, density, overlap } in intervals {
            check(self, subgraphs)?;
            let covered: HashSet<_> = subgraphs.iter().flat_map(|set| &set.vertices).collect();
            let to = if *to == f64::INFINITY { "Infinity".into() } else { to.to_string() };
            let sizes = spaced(subgraphs.iter().map(|set| set.vertices.len()));
            csv += &format!("{from},{to},{density},{overlap},{},{sizes}", covered.len());
            csv.extend(comparison(self, subgraphs).map(|all| format!(",{}", all.f1)));
            csv.push('\n');
        }
        Ok(csv)
    }

    /// The first row: a table's own columns, and then the attributes.
    fn header(&self, own: &[&str]) -> String {
        let names = attribute_names(self, own.iter().map(|&name| name.into()));
        let cells: String = names.iter().map(|name| format!(",{}", text_cell(name))).collect();
        own.join(",") + &cells + "\n"
    }

    /// A vertex's attributes, and the line's end.
    fn end_of_row(&self, v: usize) -> String {
        let cells = self.attributes().iter().map(|all| match &all.values[v] {
            Some(AttributeValue::Text(text)) => format!(",{}", text_cell(text)),
            Some(number) => format!(",{number}"),
            None => ",".into(),
        });
        cells.collect::<String>() + "\n"
    }
}

fn marked_for_excel(csv: String) -> String {
    if csv.is_ascii() { csv } else { format!("\u{FEFF}{csv}") }
}

fn text_cell(name: &str) -> String {
    // Looking past apostrophes keeps `=a` and `'=a` apart.
    let start = name.trim_start_matches(|c: char| c == '\'' || c.is_whitespace() || c.is_control());
    let is_formula = start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    format!("\"{}{}\"", if is_formula { "'" } else { "" }, name.replace('"', "\"\""))
}
