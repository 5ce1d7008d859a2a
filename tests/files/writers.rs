//! What we write, read back by ourselves and by others.

use crate::support::{say_skipped, seeded};
use proptest::prelude::*;
use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};
use topdense::{Algorithm, Answer, Graph, Settings, Solver};

const SETTINGS: fn() -> Settings = || Settings::new(2, 0.5).with_algorithm(Algorithm::Peeling);

/// Names full of markup, quotes, formulas and line ends.
fn awkward_graphs() -> impl Strategy<Value = Graph> {
    let name = "([-=+@'\"<>&;,#%\\\\ \t\r\na07é👩\u{85}]|]]>|&amp;){0,6}";
    let ids = prop::collection::btree_set(name, 3..9);
    (ids, prop::collection::vec((0..72_u32, 0..72_u32), 0..20)).prop_map(|(ids, edges)| {
        let n = ids.len() as u32;
        let edges: Vec<_> = edges.iter().map(|(u, v)| (u % n, v % n)).collect();
        Graph::from_edges(ids, &edges).unwrap()
    })
}

fn solve(graph: &Graph) -> Answer {
    Solver::new(graph).solve(&SETTINGS()).unwrap()
}

fn member_ids<'a>(graph: &'a Graph, answer: &Answer) -> Vec<Vec<&'a str>> {
    let ids: Vec<_> = graph.ids().collect();
    answer
        .subgraphs
        .iter()
        .map(|set| set.vertices.iter().map(|&v| ids[v as usize]).collect())
        .collect()
}

fn records(text: &str) -> Vec<csv::StringRecord> {
    csv::Reader::from_reader(text.as_bytes()).records().map(Result::unwrap).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn graphml_comes_back(graph in awkward_graphs()) {
        let xml = graph.to_graphml(&solve(&graph).subgraphs).unwrap();
        let back = Graph::read(xml.as_bytes(), "").unwrap();
        prop_assert!(back.ids().eq(graph.ids()) && back.edges().eq(graph.edges()));
        prop_assert!(back.labels().map(str::trim).eq(graph.labels().map(str::trim)));
        prop_assert!(back.notes().is_empty());
    }

    #[test]
    fn memberships_come_back_and_hold_no_formula(graph in awkward_graphs()) {
        let answer = solve(&graph);
        let rows = records(&graph.to_memberships_csv(&answer.subgraphs).unwrap());
        let mut groups = vec![Vec::new(); 2];
        for row in &rows {
            prop_assert!(row.iter().all(|cell| !cell.trim_start().starts_with(['=', '+', '-', '@'])));
            let is_guarded = row[1].trim_start_matches(|c: char| c == '\'' || c.is_whitespace()).starts_with(['=', '+', '-', '@']);
            groups[row[0].parse::<usize>().unwrap() - 1].push(&row[1][usize::from(is_guarded)..]);
        }
        prop_assert_eq!(groups, member_ids(&graph, &answer));
    }

    #[test]
    fn every_vertex_has_a_row_without_a_formula(graph in awkward_graphs()) {
        let sets = solve(&graph).subgraphs;
        let (rows, halos) = (records(&graph.to_vertices_csv(&sets).unwrap()), graph.halos(&sets).unwrap());
        prop_assert_eq!(rows.len(), graph.vertex_count());
        for ((row, id), v) in rows.iter().zip(graph.ids()).zip(0..) {
            prop_assert!(row.iter().all(|cell| !cell.trim_start().starts_with(['=', '+', '-', '@'])));
            prop_assert!(row[0] == *id || row[0].strip_prefix('\'') == Some(id));
            for (at, number) in ["1", "2"].into_iter().enumerate() {
                prop_assert_eq!(row[2].contains(number), sets[at].vertices.contains(&v));
                prop_assert_eq!(row[3].contains(number), halos[at].contains(&v));
            }
        }
    }

    #[test]
    fn the_answer_comes_back(graph in awkward_graphs()) {
        let answer = solve(&graph);
        let text = graph.to_answer_json(&SETTINGS(), &answer).unwrap();
        prop_assert!(text.chars().all(|c| c == '\n' || !c.is_control()));
        let back: Value = serde_json::from_str(&text).unwrap();
        for (index, ids) in member_ids(&graph, &answer).iter().enumerate() {
            prop_assert_eq!(&back["subgraphs"][index]["ids"], &json!(ids));
        }
    }

    #[test]
    fn a_quoted_edge_list_comes_back(graph in awkward_graphs(), delimiter in prop::sample::select(&b",;\t "[..])) {
        let ids: Vec<_> = graph.ids().map(|id| format!("({})", id.replace('\r', ""))).collect();
        let mut writer = csv::WriterBuilder::new().delimiter(delimiter).quote_style(csv::QuoteStyle::Always).from_writer(Vec::new());
        writer.write_record(["source", "target"]).unwrap();
        let mut expected = std::collections::BTreeSet::new();
        for (u, v) in graph.edges().chain([(0, 1)]) {
            let ends = [&*ids[u as usize], &*ids[v as usize]];
            writer.write_record(ends).unwrap();
            expected.extend(ends);
        }
        let back = Graph::read(&writer.into_inner().unwrap(), "").unwrap();
        prop_assert_eq!(back.ids().collect::<std::collections::BTreeSet<_>>(), expected);
    }
}

/// A triangle and an edge apart from it.
fn small() -> Graph {
    let ids = ["<b>&\"", "=1+1", "Zoë\t\n", "d", "e"];
    Graph::from_edges(ids, &[(0, 1), (1, 2), (0, 2), (3, 4)]).unwrap()
}

#[test]
fn halos_reach_the_table_of_vertices_and_graphml() {
    let dot = "graph { a -- b -- c -- d -- a -- c; b -- d -- e; e [halos=mine]; f }";
    let graph = Graph::read(dot.as_bytes(), "").unwrap();
    let sets = Solver::new(&graph).solve(&Settings::new(1, 1.0)).unwrap().subgraphs;
    let table = graph.to_vertices_csv(&sets).unwrap();
    let lines: Vec<_> = table.lines().collect();
    assert_eq!(lines[0], r#"id,label,groups,halos,group_names,halo_names,"given_halos""#);
    assert_eq!(
        lines[4..],
        [r#""d","d",1,,"d, a",,"#, r#""e","e",,1,,"d, a","mine""#, r#""f","f",,,,,"#]
    );

    let back = Graph::read(graph.to_graphml(&sets).unwrap().as_bytes(), "").unwrap();
    let halos = back.attributes().iter().find(|attribute| attribute.name == "halos").unwrap();
    let told: Vec<_> =
        halos.values.iter().map(|value| value.as_ref().map(|v| v.to_string())).collect();
    assert_eq!(told, [None, None, None, None, Some("1".into()), None]);
}

#[test]
fn version_1_of_the_answer_keeps_its_shape() {
    let graph = Graph::read(b"graph { a [label=Ann] a -- b; c }", "").unwrap();
    let settings = Settings::new(1, 2.0).with_seed(7);
    let text = graph.to_answer_json(&settings, &Solver::new(&graph).solve(&settings).unwrap());
    let expected = json!({
        "format": "topdense-answer",
        "version": 1,
        "graph": { "vertices": 3, "edges": 1 },
        "settings": { "k": 1, "lambda": 2.0, "algorithm": "search", "seed": 7 },
        "density": 0.5, "overlap": 0.0, "score": 0.5, "net": 0.5, "upperBound": 0.5,
        "subgraphs": [
            { "edges": 1, "density": 0.5, "vertices": [0, 1], "ids": ["a", "b"], "labels": ["Ann", "b"] }
        ],
    });
    assert_eq!(serde_json::from_str::<Value>(&text.unwrap()).unwrap(), expected);
}

#[test]
fn the_sweep_has_a_row_for_each_interval() {
    let graph = small();
    let intervals = Solver::new(&graph).sweep(2, 0).unwrap();
    let rows = records(&graph.to_sweep_csv(&intervals).unwrap());
    assert_eq!(rows.len(), intervals.len());
    for (row, interval) in rows.iter().zip(&intervals) {
        let numbers: Vec<f64> = row.iter().take(4).map(|cell| cell.parse().unwrap()).collect();
        assert_eq!(numbers, [interval.from, interval.to, interval.density, interval.overlap]);
    }
    assert!(rows[rows.len() - 1].iter().skip(1).eq(["Infinity", "1.5", "0", "5", "3 2"]));
}

#[test]
fn ids_that_xml_cannot_tell_apart_stay_apart() {
    let graph = Graph::from_edges(["a\x01", "a\x02"], &[(0, 1)]).unwrap();
    let back = Graph::read(graph.to_graphml(&[]).unwrap().as_bytes(), "").unwrap();
    assert!(back.ids().eq(["n0", "n1"]) && back.labels().eq(["a\u{FFFD}"; 2]));
}

#[test]
fn another_graph_s_answer_is_refused() {
    let (answer, other) = (solve(&small()), Graph::read(b"a b", "").unwrap());
    assert!(other.to_graphml(&answer.subgraphs).is_err());
    assert!(other.to_memberships_csv(&answer.subgraphs).is_err());
    assert!(other.to_answer_json(&SETTINGS(), &answer).is_err());
}

#[test]
fn networkx_reads_the_graphml() {
    const SCRIPT: &str = "import json, sys, networkx
g = networkx.parse_graphml(sys.stdin.buffer.read())
print(json.dumps([g.is_directed(), list(g.nodes(data=True)), list(g.edges(data='groups'))]))";
    let Some(python) = std::env::var_os("TOPDENSE_PYTHON") else {
        return say_skipped("reading GraphML back; set $TOPDENSE_PYTHON to a Python with networkx");
    };
    let graph = small();
    let answer = Solver::new(&graph).solve(&Settings::new(2, 100.0)).unwrap();
    let mut child = Command::new(python)
        .args(["-c", SCRIPT])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(graph.to_graphml(&answer.subgraphs).unwrap().as_bytes())
        .unwrap();
    let found: Value = serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();

    let ids: Vec<_> = graph.ids().collect();
    let node = |v: usize, group: &str| json!([ids[v], { "label": ids[v], "group_count": 1, "groups": group, format!("group_{group}"): true }]);
    let edge = |u: usize, v: usize, group: &str| json!([ids[u], ids[v], group]);
    let nodes = [node(0, "1"), node(1, "1"), node(2, "1"), node(3, "2"), node(4, "2")];
    let edges = [edge(0, 1, "1"), edge(0, 2, "1"), edge(1, 2, "1"), edge(3, 4, "2")];
    assert_eq!(found, json!([false, nodes, edges]));
}
