//! The formats that are not tables, and which of them a text is in. The content decides; the name
//! only claims a file too broken to tell.

mod dimacs;
mod dl;
mod dot;
mod gdf;
mod gml;
mod graph6;
mod json;
mod keys;
mod lgl;
mod matrix_market;
mod metis;
mod pajek;
mod tgf;
mod xml;

use crate::read::text::xml::root;
use crate::read::text::{begins, extension, is_among, parse};
use crate::read::{Builder, Result, fail, quoted};

/// A format other than a table.
#[derive(Clone, Copy)]
pub(super) struct Format {
    pub name: &'static str,
    pub read: fn(&str, &mut Builder) -> Result<()>,
}

const DIMACS: Format = Format { name: "DIMACS", read: dimacs::read };
const DL: Format = Format { name: "UCINET DL", read: dl::read };
const DOT: Format = Format { name: "DOT", read: dot::read };
const GDF: Format = Format { name: "GDF", read: gdf::read };
const GML: Format = Format { name: "GML", read: gml::read };
const GRAPH6: Format = Format { name: "graph6", read: graph6::read };
const JSON: Format = Format { name: "JSON", read: json::read };
const LGL: Format = Format { name: "LGL", read: lgl::read };
const MATRIX_MARKET: Format = Format { name: "Matrix Market", read: matrix_market::read };
const METIS: Format = Format { name: "METIS", read: metis::read };
const PAJEK: Format = Format { name: "Pajek", read: pajek::read };
const TGF: Format = Format { name: "TGF", read: tgf::read };

/// Formats that would otherwise be misread as a table, by how they start.
const UNSUPPORTED: [(&str, &str); 6] = [
    ("LEDA.GRAPH", "LEDA"),
    ("(tlp ", "Tulip"),
    ("@startuml", "PlantUML"),
    ("@prefix ", "Turtle"),
    ("*node data", "NetDraw VNA"),
    ("version https://git-lfs", "Git LFS pointer"),
];

/// The text's format, or `None` for a table. Some formats are bare rows, and are left to a caller
/// that `expects_table`.
pub(super) fn detect(text: &str, name: &str, expects_table: bool) -> Result<Option<Format>> {
    let start = text.trim_start();
    if start.is_empty() {
        fail!("the file is empty");
    }
    if let Some(format) = unsupported(start) {
        fail!("this is a {format} file, which cannot be read; use an edge list, GraphML or GML");
    }
    let is_named = |extensions| is_among(extension(name), extensions);
    if start.starts_with('<')
        && let Some(name) = xml_format(start, is_named("xml graphml gexf"))?
    {
        return Ok(Some(Format { name, read: xml::read }));
    }
    Ok(Some(match () {
        () if matrix_market::recognises(text) => MATRIX_MARKET,
        () if graph6::recognises(text) => GRAPH6,
        () if json::recognises(text) => JSON,
        () if pajek::recognises(text) => PAJEK,
        () if dimacs::recognises(text) => DIMACS,
        () if dot::recognises(text) => DOT,
        () if gml::recognises(text) => GML,
        () if gdf::recognises(text) => GDF,
        () if dl::recognises(text) => DL,
        () if is_named("json cyjs cx cx2") && text.contains(['{', '[']) => JSON,
        () if is_named("dot gv") && (text.contains('{') || begins(start, "digraph")) => DOT,
        () if is_named("gml") && (text.contains('[') || begins(start, "Creator")) => GML,
        () if is_named("col clq") && begins(start, "c ") => DIMACS,
        () if is_named("g6 s6 d6") && !text.trim().contains([' ', '\t', ',']) => GRAPH6,
        () if expects_table => return Ok(None),
        () if metis::recognises(text) => METIS,
        () if tgf::recognises(text) => TGF,
        () if lgl::recognises(text) => LGL,
        () if is_named("graph metis") && metis::resembles(text) => METIS,
        () if is_named("tgf") => TGF,
        () if is_named("lgl") && start.starts_with('#') => LGL,
        () => return Ok(None),
    }))
}

fn unsupported(text: &str) -> Option<&'static str> {
    // Mermaid's settings lie between two lines of dashes.
    let after_settings = text.strip_prefix("---").and_then(|rest| rest.split_once("\n---"));
    let first = parse::lines(after_settings.map_or(text, |(_, rest)| rest), &['#', '%']).next()?;
    let words: Vec<_> = first.split([' ', ';']).take(2).collect();
    let is_mermaid = match words[..] {
        ["graph" | "flowchart", "TD" | "TB" | "BT" | "LR" | "RL"] | ["graph"] => {
            !dot::recognises(text) && !gml::recognises(text) && text.contains(['-', '='])
        }
        [kind] => {
            is_among(kind, "flowchart sequenceDiagram classDiagram erDiagram stateDiagram-v2")
        }
        _ => false,
    };
    let known = UNSUPPORTED.iter().find(|(prefix, _)| begins(first, prefix));
    known.map(|known| known.1).or(is_mermaid.then_some("Mermaid"))
}

/// A table too may start with `<`: a vertex can be named `<b>` or `<http://example.org/a>`.
fn xml_format(text: &str, is_named_xml: bool) -> Result<Option<&'static str>> {
    let is_xml = is_named_xml || ["<?xml", "<!--", "<!DOCTYPE"].iter().any(|p| begins(text, p));
    Ok(match root(text).as_deref() {
        Some("graphml") => Some("GraphML"),
        Some("gexf") => Some("GEXF"),
        Some("graph") if is_xml || text.contains("<node") => Some("XGMML"),
        Some("html") if is_xml || text.contains("</html>") => {
            fail!("this is a web page, not a graph; download the raw file that it shows")
        }
        Some(root) if is_xml => {
            fail!("this XML is neither GraphML nor GEXF: its first element is {}", quoted(root))
        }
        // Broken before its first element ends, which the reader will say, with the line.
        None if text.contains("<gexf") => Some("GEXF"),
        None if is_xml || begins(text, "<graphml") => Some("GraphML"),
        _ => None,
    })
}
