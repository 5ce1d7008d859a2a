//! Which format a text is in. The content decides; the name only claims a file too broken to tell.

use super::builder::Builder;
use super::error::{Result, fail};
use super::wording::quoted;
use super::words::{begins, extension, is_among};
use super::{dimacs, dot, gexf, gml, graphml, json, matrix_market, pajek, xml};

/// A format other than a table.
#[derive(Clone, Copy)]
pub(super) struct Format {
    pub name: &'static str,
    pub read: fn(&str, &mut Builder) -> Result<()>,
}

const DIMACS: Format = Format { name: "DIMACS", read: dimacs::read };
const DOT: Format = Format { name: "DOT", read: dot::read };
const GEXF: Format = Format { name: "GEXF", read: gexf::read };
const GML: Format = Format { name: "GML", read: gml::read };
const GRAPHML: Format = Format { name: "GraphML", read: graphml::read };
const JSON: Format = Format { name: "JSON", read: json::read };
const MATRIX_MARKET: Format = Format { name: "Matrix Market", read: matrix_market::read };
const PAJEK: Format = Format { name: "Pajek", read: pajek::read };
const XGMML: Format = Format { name: "XGMML", read: gexf::read };

/// Formats that would otherwise be misread as a table, by how they start.
const UNSUPPORTED: [(&str, &str); 8] = [
    ("dl n=", "UCINET DL"),
    ("dl n =", "UCINET DL"),
    ("dl\n", "UCINET DL"),
    ("dl\r\n", "UCINET DL"),
    ("LEDA.GRAPH", "LEDA"),
    ("(tlp ", "Tulip"),
    ("nodedef>", "GDF"),
    ("version https://git-lfs", "Git LFS pointer"),
];

/// The text's format, or `None` for a table.
pub(super) fn format(text: &str, name: &str) -> Result<Option<Format>> {
    let start = text.trim_start();
    if start.is_empty() {
        fail!("the file is empty");
    }
    if let Some((_, format)) = UNSUPPORTED.iter().find(|(prefix, _)| begins(start, prefix)) {
        fail!("this is a {format} file, which cannot be read; use an edge list, GraphML or GML");
    }
    let is_named = |extensions| is_among(extension(name), extensions);
    if start.starts_with('<')
        && let Some(format) = xml_format(start, is_named("xml graphml gexf"))?
    {
        return Ok(Some(format));
    }
    Ok(Some(match () {
        () if matrix_market::recognises(text) => MATRIX_MARKET,
        () if json::recognises(text) => JSON,
        () if pajek::recognises(text) => PAJEK,
        () if dimacs::recognises(text) => DIMACS,
        () if dot::recognises(text) => DOT,
        () if gml::recognises(text) => GML,
        () if is_named("json cyjs") && text.contains(['{', '[']) => JSON,
        () if is_named("dot gv") && (text.contains('{') || begins(start, "digraph")) => DOT,
        () if is_named("gml") && (text.contains('[') || begins(start, "Creator")) => GML,
        () if is_named("col clq") && begins(start, "c ") => DIMACS,
        () => return Ok(None),
    }))
}

/// A table too may start with `<`: a vertex can be named `<b>` or `<http://example.org/a>`.
fn xml_format(text: &str, is_named_xml: bool) -> Result<Option<Format>> {
    let is_xml = is_named_xml || ["<?xml", "<!--", "<!DOCTYPE"].iter().any(|p| begins(text, p));
    Ok(match xml::root(text).as_deref() {
        Some("graphml") => Some(GRAPHML),
        Some("gexf") => Some(GEXF),
        Some("graph") if is_xml || text.contains("<node") => Some(XGMML),
        Some("html") if is_xml || text.contains("</html>") => {
            fail!("this is a web page, not a graph; download the raw file that it shows")
        }
        Some(root) if is_xml => {
            fail!("this XML is neither GraphML nor GEXF: its first element is {}", quoted(root))
        }
        // Broken before its first element ends, which the reader will say, with the line.
        None if text.contains("<gexf") => Some(GEXF),
        None if is_xml || begins(text, "<graphml") => Some(GRAPHML),
        _ => None,
    })
}
