//! The weights and the attributes that each format keeps.

use crate::support::{notes, outcome, zip};
use topdense::{AttributeValue, Graph, ReadOptions, WeightSource};

/// The weights in the order of the edges, or `none`.
fn weights_of(graph: &Graph) -> String {
    let spelled = |all: &[f64]| all.iter().map(f64::to_string).collect::<Vec<_>>().join(" ");
    graph.weights().map_or("none".into(), spelled)
}

/// `name: "text" 3 -`, for each attribute.
pub fn attributes_of(attributes: &[topdense::Attribute]) -> String {
    let value = |value: &Option<AttributeValue>| match value {
        Some(AttributeValue::Text(text)) => format!(" '{text}'"),
        Some(number) => format!(" {number}"),
        None => " -".into(),
    };
    let all = attributes
        .iter()
        .map(|one| format!("{}:{}", one.name, one.values.iter().map(value).collect::<String>()));
    all.collect::<Vec<_>>().join("; ")
}

#[track_caller]
fn assert_each(cases: &[(&str, &str)], found: fn(&Graph) -> String) {
    let fault = |&(text, expected): &(&str, &str)| {
        let found = Graph::read(text.as_bytes(), "").map_or_else(|e| e.to_string(), |g| found(&g));
        (found != expected).then(|| format!("{text}\n  gave {found}\n  not  {expected}"))
    };
    let faults: Vec<_> = cases.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn weighed_by(text: &str, weight: WeightSource) -> String {
    let mut options = ReadOptions::default();
    options.weight = Some(weight);
    Graph::read_with(text.as_bytes(), "", &options)
        .map_or_else(|e| e.to_string(), |g| weights_of(&g))
}

const GRAPHML: &str = r#"<graphml>
<key id="w" for="edge" attr.name="weight" attr.type="double"><default>3</default></key>
<key id="n" for="edge" attr.name="calls" attr.type="int"/>
<key id="z" for="node" attr.name="zip" attr.type="string"><default>10</default></key>
<key id="s" for="node" attr.name="size" attr.type="double"/>
<graph><node id="a"><data key="z">20</data><data key="s">1.5</data></node><node id="b"/><node id="c"/>
<edge source="a" target="b"><data key="w">2.5</data><data key="n">7</data></edge>
<edge source="b" target="c"/></graph></graphml>"#;

const GEXF: &str = r#"<gexf><graph>
<attributes class="node"><attribute id="0" title="club" type="string"><default>red</default></attribute></attributes>
<nodes><node id="a"><attvalues><attvalue for="0" value="blue"/></attvalues><viz:position x="1" y="-2"/></node>
<node id="b"/><node id="c"/></nodes>
<edges><edge source="a" target="b" weight="2.5"/><edge source="b" target="c"/></edges></graph></gexf>"#;

const CX: &str = r#"[{"nodes":[{"@id":0,"n":"a"},{"@id":1,"n":"b"}]},{"edges":[{"@id":7,"s":0,"t":1}]},
{"edgeAttributes":[{"po":7,"n":"weight","v":"2.5","d":"double"}]},{"nodeAttributes":[{"po":1,"n":"club","v":"red"}]}]"#;

const CX2: &str = r#"[{"CXVersion":"2.0"},{"attributeDeclarations":[{"nodes":{"club":{"a":"c"}},"edges":{"weight":{"a":"w"}}}]},
{"nodes":[{"id":0,"v":{"name":"a"}},{"id":1,"v":{"name":"b","c":"red"}}]},{"edges":[{"id":7,"s":0,"t":1,"v":{"w":2.5}}]}]"#;

#[test]
fn every_format_keeps_its_weights() {
    assert_each(
        &[
            ("a b 2.5\nb c 3", "2.5 3"),
            ("a b {'weight': 2.5, 'kind': 'x'}\nb c {'weight': 3}", "2.5 3"),
            ("from;to;weight\na;b;2,5\nb;c;3", "2.5 3"),
            (",a,b,c\na,1,0.5,-0.2\nb,0.5,1,0\nc,-0.2,0,1", "0.5 -0.2"),
            (
                "graph [ edge [ source 1 target 2 value 2.5 ] edge [ source 2 target 3 ] ]",
                "2.5 NaN",
            ),
            (GRAPHML, "2.5 3"),
            (GEXF, "2.5 1"),
            (
                "graph { a -- b -- c [weight=2.5]; { edge [weight=3]; c -- d } d -- e }",
                "2.5 2.5 3 1",
            ),
            ("*Vertices 3\n*Edges\n1 2 2.5\n2 3", "2.5 1"),
            ("*Vertices 2\n*Matrix\n0 2.5\n2.5 0", "2.5"),
            ("%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 2.5\n3 2 -3", "2.5 -3"),
            ("p sp 3 2\na 1 2 5\na 2 3 3", "5 3"),
            (r#"{"nodes":[],"links":[{"source":"a","target":"b","value":2.5}]}"#, "2.5"),
            (r#"[["a","b",2.5],["b","c",{"weight":3}]]"#, "2.5 3"),
            (r#"{"a":{"b":{"weight":2.5}},"b":{"a":{"weight":2.5}}}"#, "2.5"),
            (r#"{"source":["a","b"],"target":["b","c"],"weight":[2.5,null]}"#, "2.5 NaN"),
            (
                r#"{"network":{"items":[{"id":1},{"id":2}],"links":[{"source_id":1,"target_id":2,"strength":4}]}}"#,
                "4",
            ),
            (CX, "2.5"),
            (CX2, "2.5"),
            ("1 a\n2 b\n#\n1 2 2.5", "2.5"),
            ("# a\nb 2.5\n# b\nc 3", "2.5 3"),
            ("3 2 001\n2 5\n1 5 3 7\n2 7", "5 7"),
            ("nodedef>name\na\nb\nedgedef>node1,node2,weight DOUBLE\na,b,2.5", "2.5"),
            ("dl n=3 format=edgelist1\ndata:\n1 2 2.5\n2 3 3", "2.5 3"),
        ],
        weights_of,
    );
}

#[test]
fn repeats_add_up_unless_they_only_mirror() {
    assert_each(
        &[
            ("a b\nb c", "none"),
            ("a b\nb c\nb a\na b\nc c", "3 1"),
            ("a b\nb c\nb a\nc b", "none"),
            ("a b 2.5\nb c 3\nb a 2.5\nc b 3", "2.5 3"),
            ("a b 2.5\nb c 3\nb a 2.5\nc b 4", "5 7"),
            (",a,b,c\na,0,2,0\nb,3,0,4\nc,0,0,0", "5 4"),
            (",a,b,c\na,0,1,0\nb,1,0,1\nc,0,0,0", "none"),
            ("from,to,weight\na,b,2\nb,c,\nc,d,NA\nd,e,0\ne,f,3", "2 NaN NaN 0 3"),
        ],
        weights_of,
    );
    let last_note = |graph: &Graph| graph.notes().last().cloned().unwrap_or_default();
    assert_each(
        &[
            ("a b\nb c\na b", "An edge’s weight is how often it is given."),
            ("a b 2.5\nb c 3\na b 2.5", "Added up the weights of the repeated edges."),
            (
                "a b 2.5\nb a 2.5",
                "Every edge is given in both directions with one weight, which counts once.",
            ),
        ],
        last_note,
    );
}

#[test]
fn a_time_or_an_id_is_never_taken_for_a_weight() {
    assert_each(
        &[
            (
                "#node1\tnode2\tnode1_id\tcoexpression\tcombined_score\nA\tB\t17\t0.1\t0.9\nB\tC\t18\t0\t0.4",
                "0.9 0.4",
            ),
            ("source,target,calls\na,b,4\nb,c,9", "4 9"),
            ("source,target,p_value\na,b,0.04\nb,c,0.01", "none"),
            ("source,target,id\na,b,4\nb,c,9", "none"),
            ("source,target,time\na,b,4\nb,c,9", "none"),
            ("a b 1700000000\nb c 1700000020", "none"),
            ("a b 1999\nb c 2004", "none"),
            ("a b 4 1700000000\nb c 9 1700000020", "4 9"),
        ],
        weights_of,
    );
}

/// A path with a column of these values, under this head.
fn path_with(head: &str, values: &str) -> String {
    let rows =
        values.split(' ').zip(0..).map(|(value, at)| format!("v{at}\tv{}\t{value}\n", at + 1));
    let header = if head.is_empty() { String::new() } else { format!("source\ttarget\t{head}\n") };
    header + &rows.collect::<String>()
}

#[track_caller]
fn assert_columns(cases: &[(&str, &str, &str)]) {
    for (head, values, expected) in cases {
        assert_each(&[(&path_with(head, values), expected)], weights_of);
    }
}

#[test]
fn a_weight_may_be_spelled_in_many_ways() {
    assert_columns(&[
        ("weight", "0x1.4p+2 0X1P-3 -0x1.cp0", "5 0.125 -1.75"),
        ("", "1.5D+01 2.5d-1 1D+02", "15 0.25 100"),
        ("weight", "3,200 7,000,001 12", "3200 7000001 12"),
        ("sum", "3,200 12 45,010", "3200 12 45010"),
        ("weight", "3,200 1,25 12", "3.2 1.25 12"),
        ("weight", "0,200 3,200", "0.2 3.2"),
        ("weight", "3.200 1.000,5 7", "3200 1000.5 7"),
        ("weight", "3.200 2,5", "3200 2.5"),
        ("weight", "3,200 2.5", "3200 2.5"),
        ("weight", "3.200 12", "3.2 12"),
        ("weight", "1,000.5 2'000 $7", "1000.5 2000 7"),
        ("weight", "<[1,2.5];[2,4,3)> <[7,1]>", "5.5 1"),
        ("weight", "NaN 2 inf", "NaN 2 NaN"),
    ]);
    let late = path_with("weight", &("2,500 ".repeat(5000) + "1,000,000"));
    assert_eq!(Graph::read(late.as_bytes(), "").unwrap().weights().unwrap()[0], 2500.0);
}

#[test]
fn the_only_numbers_are_the_weights_unless_they_are_something_else() {
    let rising = "1 1 1 2 2 3 4 5 6 8 13 30 75";
    assert_columns(&[
        ("letters", rising, rising),
        ("", rising, rising),
        ("letters", "2 4 5 7 9 10 12 15 16 18", "2 4 5 7 9 10 12 15 16 18"),
        ("", "2 4 5 7 9 10 12 15 16 18", "none"),
        ("number of contacts", "4 9", "4 9"),
        ("interaction_count", "4 9", "4 9"),
        ("hours", "1.5 2.5 3.5 4.5 5.5", "1.5 2.5 3.5 4.5 5.5"),
        ("row", "1 2 3 4 5", "none"),
        ("tie_category", "2 1 3", "none"),
        ("married", "1648 1702 1655", "none"),
        ("seen", "20240131 20231201", "none"),
        ("mutual", "1 0 1", "none"),
    ]);
    let ages: String =
        (0..24).map(|at| format!("p{},q{at},{}\n", at / 4, 30 + at / 4 % 2 * 9)).collect();
    assert_each(
        &[
            (&ages, "none"),
            ("graph [ edge [ id 9 source 1 target 2 visits 4 ] ]", "4"),
            ("graph [ edge [ source 1 target 2 visits 4 gifts 2 ] ]", "none"),
            ("graph { a -- b [penwidth=3] }", "none"),
            (r#"[{"source":5,"target":7,"w":3},{"source":7,"target":9,"w":2}]"#, "3 2"),
            (r#"{"from":[5,7],"to":[7,9],"visits":[3,2]}"#, "3 2"),
            (
                r#"<graphml><key id="visits" for="edge"/><graph><edge source="a" target="b"><data key="visits">4</data></edge></graph></graphml>"#,
                "4",
            ),
        ],
        weights_of,
    );
}

#[test]
fn a_note_names_the_numbers_that_are_left_unused() {
    let has = |text: &str, unused: &str| {
        let note = format!("Ignored {unused}, whose numbers can be chosen as the weights.");
        assert!(notes(text).contains(&note), "{:?}", notes(text));
    };
    has("from,to,visits,gifts,place\na,b,4,2,x", "columns “visits” and “gifts”");
    has("a b 4 1700000000\nb c 9 1700000020", "column 4");
    has(GRAPHML, "“calls”");
}

#[test]
fn a_weight_that_is_given_but_no_number_is_missing() {
    let timed = r#"<gexf><graph><edges><edge source="a" target="b"><attvalue for="weight" value="1.5" start="1"/>
        <attvalue for="weight" value="2" timestamp="3"/></edge><edge source="b" target="c"><attvalue for="weight" value="4" end="1"/></edge></edges></graph></gexf>"#;
    assert_each(
        &[
            ("*Vertices 4\n*Edges\n1 2 nan\n2 3 3\n3 4 c Blue", "NaN 3 1"),
            ("graph { a -- b [weight=NaN]; b -- c [weight=3]; c -- d }", "NaN 3 1"),
            ("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 NaN\n2 3 3D+00", "NaN 3"),
            (r#"[["a","b",-Infinity],["b","c",3],["c","d",{"weight":NaN}]]"#, "NaN 3 NaN"),
            (&GRAPHML.replace(">2.5<", ">NaN<"), "NaN 3"),
            (timed, "3.5 4"),
        ],
        weights_of,
    );
}

#[test]
fn one_entry_without_its_mirror_doubles_no_other() {
    assert_each(
        &[
            (",a,b,c\na,0,2,7\nb,2,0,0\nc,0,0,0", "2 7"),
            ("a b 2\nb a 2\nb c 3\nc b 3\nc d 7", "2 3 7"),
            ("a b 2\nb a 2\nb c 3\nc d 7", "4 3 7"),
        ],
        weights_of,
    );
}

#[test]
fn attributes_follow_their_formats_declarations() {
    let listed =
        GEXF.replace("\"string\"", "\"liststring\"").replace("\"blue\"", "\"[blue, 'red']\"");
    assert_each(
        &[
            (
                "nodedef>name,first language VARCHAR DEFAULT 'Manx',rooms INT default 2\na,,5\nb,Ido\nedgedef>node1,node2\na,b",
                "first language: 'Manx' 'Ido'; rooms: 5 2",
            ),
            (&CX2.replace(r#""a":"c""#, r#""a":"c","v":"none yet""#), "club: 'none yet' 'red'"),
            (&listed, "club: 'blue;red' 'red' 'red'; x: 1 - -; y: -2 - -"),
            (
                r#"{"network":{"items":[{"id":1,"weights":{"Links":3},"scores":{"Year":2.5}}],"links":[]}}"#,
                "Links: 3; Year: 2.5",
            ),
            (r#"{"nodes":[{"id":"a","clubs":["x","y"],"at":[0.5,2]}],"links":[]}"#, "clubs: 'x;y'"),
        ],
        |graph| attributes_of(graph.attributes()),
    );
    let failed =
        CX2.replace("}}]}]", r#"}}]},{"status":[{"success":false,"error":"disk full"}]}]"#);
    assert!(outcome(failed, "").ends_with("the network is not whole: “disk full”"));
}

#[test]
fn the_weight_can_be_chosen() {
    let table = "source,target,weight,time\na,b,4,10\nb,c,9,20";
    let named = |name: &str| WeightSource::Name(name.into());
    assert_eq!(weighed_by(table, WeightSource::Column(3)), "10 20");
    assert_eq!(weighed_by(table, named("Time")), "10 20");
    assert_eq!(weighed_by(GRAPHML, named("calls")), "7 NaN");
    for (text, weight, cause) in [
        (table, WeightSource::Column(4), "lies past the table's 4 columns"),
        (table, WeightSource::Column(1), "holds ends of edges"),
        (table, named("size"), "no column is named “size”"),
        (GRAPHML, named("size"), "the edges have “weight” and “calls”"),
        (GRAPHML, WeightSource::Column(2), "only a table"),
    ] {
        let error = weighed_by(text, weight);
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn every_format_keeps_its_attributes() {
    assert_each(
        &[
            (GRAPHML, "zip: '20' '10' '10'; size: 1.5 - -"),
            (GEXF, "club: 'blue' 'red' 'red'; x: 1 - -; y: -2 - -"),
            (CX, "club: - 'red'"),
            (CX2, "club: - 'red'"),
            (
                r#"graph [ node [ id 1 name "a" value 7 zip "10" ] node [ id 2 ] ]"#,
                "value: 7 -; zip: '10' -",
            ),
            (
                r#"graph { a [club=red, shape=box, pos="1,2"]; a -- b }"#,
                "club: 'red' -; x: 1 -; y: 2 -",
            ),
            (
                "*Vertices 2\n1 \"a\" 0.1 0.2\n*Edges\n1 2\n*Partition club\n*Vertices 2\n5\n6",
                "x: 0.1 -; y: 0.2 -; club: 5 6",
            ),
            (
                r#"{"nodes":[{"id":"a","group":1,"zip":"10"},{"id":"b"}],"links":[]}"#,
                "group: 1 -; zip: '10' -",
            ),
            ("nodedef>name,label,age INT\na,Ann,7\nb,Ben,\nedgedef>node1,node2\na,b", "age: 7 -"),
            ("p edge 2 1\nn 2 9\ne 1 2", "value: - 9"),
            ("3 2 010\n9 2\n8 1 3\n7 2", "value 1: 9 8 7"),
        ],
        |graph| attributes_of(graph.attributes()),
    );
    let files = [
        ("edges.csv", "source,target\na,b\n"),
        ("nodes.csv", "id,label,code,age\na,Ann,007,NA\nb,Ben,8,31\n"),
    ];
    let graph = Graph::read(&zip(&files), "both.zip").unwrap();
    assert_eq!(attributes_of(graph.attributes()), "code: '007' '8'; age: - 31");
}
