//! A second file about a graph's vertices, and the exports that carry what it says.

use crate::support::say_skipped;
use crate::weights::attributes_of;
use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};
use topdense::{Annotations, Answer, Graph, Settings, Solver, WeightScale};

fn path() -> Graph {
    Graph::read(b"a b\nb c\nc d\nd e\ne f\nf g\ng h", "").unwrap()
}

fn beside(graph: &Graph, text: &str) -> Annotations {
    graph.read_annotations(text.as_bytes(), "").unwrap()
}

fn groups_of(found: &Annotations) -> Vec<(&str, &[u32])> {
    found.groups.iter().map(|group| (&*group.name, &group.vertices[..])).collect()
}

#[test]
fn a_table_of_vertices_gives_attributes() {
    let found =
        beside(&path(), "Club;Who;x\nred;b;1,5\nred;a;2\nblue;c;\nblue;d;4\nred;e;5\nred;zed;6");
    assert_eq!(
        attributes_of(&found.attributes),
        "Club: 'red' 'red' 'blue' 'blue' 'red' - - -; x: 2 1.5 - 4 5 - - -"
    );
    assert_eq!((found.matched, found.names, found.is_clear), (5, 6, true));
    assert_eq!(found.notes, ["5 of its 6 names matched.", "The graph lacks “zed”."]);

    let bare = beside(&path(), "a 1\nb 1\nc 2\nd 2\ne 2");
    assert_eq!(
        (&*attributes_of(&bare.attributes), bare.is_clear),
        ("class: 1 1 2 2 2 - - -", true)
    );
}

#[test]
fn a_list_gives_groups_that_may_overlap() {
    let found = beside(&path(), "d\tc\tb\ta\nd\te\tf\tg\th\n");
    assert_eq!(
        groups_of(&found),
        [("known group 1", &[0, 1, 2, 3][..]), ("known group 2", &[3, 4, 5, 6, 7])]
    );
    assert!(found.is_clear);
    let named = beside(&path(), "red: a b c\nblue: c d e f zed");
    assert_eq!(groups_of(&named), [("red", &[0, 1, 2][..]), ("blue", &[2, 3, 4, 5])]);
    let pairs = beside(&path(), "a,red\nb,red\nb,blue\nc,blue");
    assert_eq!(groups_of(&pairs), [("red", &[0, 1][..]), ("blue", &[1, 2])]);
}

/// The classes of the last attribute, as `red: 0 1`.
fn classes_of(text: &str) -> String {
    let classes = beside(&path(), text).attributes.last().unwrap().classes();
    let spelled = classes.iter().map(|class| format!("{} {:?}", class.name, class.vertices));
    spelled.collect::<Vec<_>>().join(", ")
}

#[test]
fn a_vertex_may_have_no_class_or_several() {
    assert_eq!(classes_of("id,club\na,red\nb,NA\nc,null\nd,red"), "red [0, 3]");
    assert_eq!(classes_of("id,land\na,EU\nb,NA\nc,EU"), "EU [0, 2], NA [1]");
    for text in [
        "id,club\na,red\nb,red; blue\nc,blue",
        "id,club\na,red\nb,red|blue\nc,blue",
        "id\tclub\na\tred\nb\tred, blue\nc\tblue",
        "id\tclub\na\t['red']\nb\t['red', 'blue']\nc\t['blue']\nd\t[]",
        "id,age,club\na,7,red\nb,9,red\nc,8,blue\nb,9,blue",
    ] {
        assert_eq!(classes_of(text), "red [0, 1], blue [1, 2]", "{text}");
    }
    assert_eq!(classes_of("id\ttown\na\tYork, UK\nb\tYork, US"), "York, UK [0], York, US [1]");
}

#[test]
fn groups_may_be_printed_lists_or_sets() {
    for text in [
        "['a', 'b', 'c']\n['c', 'd']",
        "[{'a', 'b', 'c'}, {'c', 'd'}]",
        "frozenset({'a', 'b', 'c'})\nfrozenset({'c', 'd'})\n",
        "[\n [\"a\",\n  \"b\", \"c\"],\n [\"c\", \"d\"]]",
        "(a b c)\n(c d)",
    ] {
        let expected = [("known group 1", &[0, 1, 2][..]), ("known group 2", &[2, 3])];
        assert_eq!(groups_of(&beside(&path(), text)), expected, "{text}");
    }
    for text in ["0: [a, b, c]\n1: [c, d]", "{0: ['a', 'b', 'c'], 1: ['c', 'd']}", "0 a b c\n1 c d"]
    {
        let expected = [("0", &[0, 1, 2][..]), ("1", &[2, 3])];
        assert_eq!(groups_of(&beside(&path(), text)), expected, "{text}");
    }
}

#[test]
fn a_table_of_vertices_is_told_however_it_is_laid_out() {
    let rows = ["a", "b", "c", "d", "e"].map(|v| (v, if v < "c" { "red" } else { "blue" }));
    for (header, row) in [
        ("p,q,r,s,t,club,who", "1,2,3,4,5,C,V"),
        (",club", "V,C"),
        ("club", "V C"),
        ("who,club", "V,C\nV,C"),
        ("who,club,from,to", "V,C,1990,2001"),
    ] {
        let lines = rows.map(|(v, club)| row.replace('V', v).replace('C', club));
        let found = beside(&path(), &format!("{header}\n{}", lines.join("\n")));
        let expected = "club: 'red' 'red' 'blue' 'blue' 'blue' - - -";
        assert!(found.is_clear && attributes_of(&found.attributes).contains(expected), "{header}");
    }
}

#[test]
fn the_key_can_be_chosen() {
    let by = |key| path().read_annotations_by(b"mentor,pupil,age\na,c,7\nb,d,9", "", key);
    assert_eq!(by(None).unwrap().key.unwrap(), "mentor");
    for key in ["Pupil", "2"] {
        let found = by(Some(key)).unwrap();
        assert_eq!(found.columns, ["mentor", "pupil", "age"]);
        assert!(attributes_of(&found.attributes).ends_with("age: - - 7 9 - - - -"));
    }
    assert!(by(Some("age")).unwrap_err().to_string().starts_with("no name in “age”"));
    assert!(by(Some("who")).unwrap_err().to_string().starts_with("no column is named “who”"));
}

#[test]
fn an_attribute_named_id_leaves_the_exports_ids_alone() {
    let graph = path().with_attributes(beside(&path(), "name,id\na,P1\nb,P2").attributes).unwrap();
    let xml = graph.to_graphml(&[]).unwrap();
    assert!(xml.contains(r#"attr.name="given_id""#) && !xml.contains(r#"attr.name="id""#));
}

#[test]
fn labels_match_where_ids_do_not() {
    let graph = Graph::read(b"*Vertices 3\n1 \"2\"\n2 \"3\"\n3 \"4\"\n*Edges\n1 2", "").unwrap();
    assert_eq!(attributes_of(&beside(&graph, "2 x\n3 y\n4 z").attributes), "class: 'x' 'y' 'z'");
    assert_eq!(attributes_of(&beside(&graph, "1 x\n2 y\n3 z").attributes), "class: 'x' 'y' 'z'");
}

#[test]
fn a_graph_on_the_same_vertices_is_never_clear() {
    for text in [
        "a b\nb c\nc d\nd e\ne f\nf g\ng h",
        "a b 2\nc d 3\ne f 4\ng h 5",
        "source,target\na,x\nb,y\nc,x\nd,y\ne,z",
        "a b c d\nb c\nc d e\nd e\ne f g h\nf g",
        ",a,b,c,d,e\na,0,1,0,0,0\nb,1,0,1,0,0\nc,0,1,0,1,0\nd,0,0,1,0,1\ne,0,0,0,1,0",
        "graph { a -- b -- c -- d }",
    ] {
        assert!(
            !path().read_annotations(text.as_bytes(), "").is_ok_and(|found| found.is_clear),
            "{text}"
        );
    }
}

#[test]
fn a_file_that_does_not_fit_says_why() {
    for (text, cause) in [
        ("x,1\ny,2", "no name in the file is an id or a label"),
        ("id,age,town\na,1,x\nb,2,y\na,3,z", "several rows for the vertex “a”"),
        ("id,club", "has a header but no rows"),
        ("a\nb\nc", "says nothing about them"),
        ("graph { a -- b }", "this is a graph"),
    ] {
        let error = path().read_annotations(text.as_bytes(), "").unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

/// A triangle with a tail, by the logarithm, against two clubs.
fn solved() -> (Graph, Answer) {
    let graph = Graph::read(b"a b 3\nb c 3\nc a 7\nc d 1\nd e 0.5", "").unwrap();
    let table = beside(&graph, "id,club,group\na,=<red>,-1\nb,=<red>,2\nc,blue,\nd,blue,4");
    let graph = graph.with_known(table.attributes[0].classes()).unwrap();
    let graph = graph.with_attributes(table.attributes).unwrap();
    let graph = graph.with_weights(WeightScale::Log, Some(1.0)).unwrap();
    let answer = Solver::new(&graph).solve(&Settings::new(1, 1.0)).unwrap();
    (graph, answer)
}

#[test]
fn the_exports_carry_weights_attributes_and_matches() {
    let (graph, answer) = solved();
    let csv = graph.to_memberships_csv(&answer.subgraphs).unwrap();
    let mut rows = csv.lines();
    assert_eq!(
        rows.next(),
        Some("group,id,label,weight_in_group,match,match_f1,\"club\",\"given_group\"")
    );
    let first: Vec<_> = rows.next().unwrap().split(',').collect();
    assert!((first[3].parse::<f64>().unwrap() - 32_f64.ln()).abs() < 1e-12);
    assert_eq!(first[4..], ["\"'=<red>\"", "0.8", "\"'=<red>\"", "-1"]);

    let text = graph.to_answer_json(&Settings::new(1, 1.0), &answer).unwrap();
    let found: Value = serde_json::from_str(&text).unwrap();
    assert_eq!(found["weights"], json!({ "scale": "log", "atLeast": 1.0 }));
    assert!((found["f1"].as_f64().unwrap() - 0.7).abs() < 1e-12);
    assert_eq!(found["subgraphs"][0]["attributes"]["group"], json!([-1.0, 2.0, null]));
    assert_eq!(found["subgraphs"][0]["match"]["name"], "=<red>");

    let again = Graph::read(graph.to_graphml(&answer.subgraphs).unwrap().as_bytes(), "").unwrap();
    assert_eq!(again.weights(), Some(&[3.0, 7.0, 3.0, 1.0][..]));
    assert!(graph.attributes().iter().all(|attribute| again.attributes().contains(attribute)));
}

#[test]
fn networkx_finds_them_in_the_graphml() {
    const SCRIPT: &str = "import json, sys, networkx
g = networkx.parse_graphml(sys.stdin.buffer.read())
print(json.dumps([g['a']['c']['weight'], g.nodes['a']['club'], g.nodes['a']['group'], g.graph['group_1_match'], g.graph['weight_scale']]))";
    let Some(python) = std::env::var_os("TOPDENSE_PYTHON") else {
        return say_skipped("reading GraphML back; set $TOPDENSE_PYTHON to a Python with networkx");
    };
    let (graph, answer) = solved();
    let mut python = Command::new(python);
    let mut child =
        python.args(["-c", SCRIPT]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let xml = graph.to_graphml(&answer.subgraphs).unwrap();
    child.stdin.take().unwrap().write_all(xml.as_bytes()).unwrap();
    let found: Value = serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(found, json!([7.0, "=<red>", -1, "=<red>", "log"]));
}
