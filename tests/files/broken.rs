//! A broken file gets its format, the line and the cause.

use crate::support::{SAMPLES, assert_errors, outcome};
use topdense::Graph;

#[test]
fn files_that_are_no_graph() {
    assert_errors(&[
        ("", "the file is empty"),
        ("\u{FEFF} \r\n", "the file is empty"),
        ("# nothing\n", "edge list: the file has no edges"),
        ("source,target\n", "CSV: the table has a header but no edges"),
        ("a b\0\x01\x02", "this is a binary file"),
        ("\0\0\0\0\0\0\0\0", "this is a binary file"),
        ("%PDF-1.7\n1 0 obj", "this is a binary file (PDF)"),
        ("<!DOCTYPE html>\n<html><body>", "this is a web page"),
        ("<?xml version=\"1.0\"?><svg/>", "this XML is neither GraphML nor GEXF"),
        ("{\"name\": \"x\"}", "JSON: found no graph"),
        ("[{\"id\": 1}]", "JSON: found no edges"),
        ("graph {}", "DOT: the file holds no vertices"),
    ]);
    assert!(outcome((0..=255).rev().collect::<Vec<u8>>(), "").contains("binary"));
}

#[test]
fn tables() {
    assert_errors(&[
        (
            "a b\n\n# c\nc\nd e",
            "edge list, line 4: an edge needs two vertices, and this line has only “c”",
        ),
        ("1 2\r2 3\r4\r", "edge list, line 3: an edge needs two"),
        ("a b\nc", "edge list, line 2: an edge needs two"),
        ("1\n2 3\n3 4", "edge list, line 1: an edge needs two"),
        ("a\nb\nc", "edge list, line 1: an edge needs two"),
        ("1 2\n2 3\nthis is no edge\n", "edge list, line 3: this line has 4 values"),
        ("source,target\n\"a\nb\",c\nd", "CSV, line 4: an edge needs two"),
        ("source,target\na,b\n\"c,d\ne,f", "CSV, line 3: a quote opens here and never closes"),
        ("source,target\na,b\nLee, Ann,b\nb,c", "CSV, line 3: this line has 3 values"),
        ("source,target\nLee, Ann,b\nRay, Bo,b", "CSV, line 2: this line has 3 values"),
        ("Id,Label\n1,Ann\n2,Bob", "CSV, line 1: the table lists vertices, not edges"),
        ("target,weight\na,1\nb,2", "CSV, line 1: found no two columns of vertices"),
        ("source,target\n,b\n,c", "CSV, line 2: no row has both ends"),
        (",a,b,c\na,0,1,0\nb,1,0,1\nc,0", "adjacency matrix, line 4: this row has 1 value"),
        (
            ",a,b,c\na,0,1,0\nb,1,0,1\n",
            "adjacency matrix, line 3: the matrix has 2 rows but 3 columns",
        ),
        (",a,b,c\na,0,1,0\nb,1,0,oops\nc,0,1,0", "adjacency matrix, line 3: expected a number"),
        (
            "a,b,c,d,e\n0,1,0,0,0\n?,0,0,0,0\n0,0,0,0,0\n0,0,0,0,1\n0,0,0,1,0",
            "adjacency matrix, line 3: expected a number",
        ),
        (
            ",a,b,c,d\na,0,1,0,0\nb,1,0,0,0\nc,0,0,0,1\nd,0,0,1,0\nTotal,1,1,1,2",
            "adjacency matrix, line 6: the matrix has 5 rows but 4 columns",
        ),
        (
            "0 1 0 1 1\n1 0 0 1 1\n0 0 0",
            "adjacency matrix, line 3: the matrix has 3 rows but 5 columns",
        ),
    ]);
    assert!(
        outcome("a pp b\nc pp", "x.sif").starts_with("SIF, line 2: expected a vertex, a relation")
    );
}

#[test]
fn other_formats() {
    assert_errors(&[
        ("graph [\nnode [ id 1\n", "GML, line 2: the file ends inside the list “node”"),
        ("graph [\n# the end", "GML, line 2: the file ends inside the list “graph”"),
        ("graph [\nedge [ source 1 ]\n]", "GML, line 2: an edge has no target"),
        ("graph [\nlabel \"x\n]", "GML, line 2: a quote opens here"),
        ("<graphml>\n<graph>\n<node/>", "GraphML, line 3: <node> has no id"),
        ("<graphml>\n<graph>\n</graphml>", "GraphML, line 3: the XML is cut short or broken"),
        ("<gexf>\n<graph>\n", "GEXF, line 2: the file ends inside an element"),
        ("digraph {\na ->\n;}", "DOT, line 3: expected a name, but found “;”"),
        ("digraph {\na -> b\n", "DOT, line 2: expected a name, but found the end of the file"),
        ("*Vertices 2\n*Edges\n1 3", "Pajek, line 3: “3” is not a vertex number from 1 to 2"),
        (
            "*Vertices 2\n*Matrix\n0 1\n",
            "Pajek, line 3: the matrix stops after 2 of its 2 × 2 values",
        ),
        (
            "%%MatrixMarket matrix coordinate\n3 3 2\n1 2\n",
            "Matrix Market, line 3: the file ends after 1 of its 2 entries",
        ),
        ("p edge 3 3\ne 1 2\n", "DIMACS, line 2: the file ends after 1 edge"),
        ("p edge 3 1\ne 0 2\n", "DIMACS, line 2: “0” is not a vertex number"),
        ("{\"links\": [\n{\"source\": 1}]}", "JSON, line 2: an edge has no target"),
        ("{\"links\": [\n{\"source\" 1}]}", "JSON, line 2: expected `:`"),
        ("{nodes: [1, 2]}", "JSON, line 1: key must be a string"),
        ("{\"links\": [\n{\"sou", "JSON, line 2: the file ends inside a value"),
        (r#"{"nodes": [{"name": "a"}], "links": [[0, 5]]}"#, "JSON: an edge ends at position “5”"),
    ]);
}

#[test]
fn a_format_with_an_end_is_refused_wherever_it_is_cut() {
    let with_ends = SAMPLES.iter().filter(|text| text.trim_end().ends_with([']', '}', '>']));
    for text in with_ends.map(|text| text.trim_end()) {
        for length in "<?xml ".len() + 1..text.len() {
            let cut = &text.as_bytes()[..length];
            assert!(Graph::read(cut, "").is_err(), "{:?}", String::from_utf8_lossy(cut));
        }
    }
}
