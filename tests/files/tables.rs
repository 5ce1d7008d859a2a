//! Edge lists, CSV, matrices, adjacency lists and SIF, which never say what they are.

use crate::support::{assert_sketches, notes, outcome, sketch};
use topdense::{Graph, ReadOptions, TablePreview, TableShape};

const PATH: &str = "a~b, b~c";

#[test]
fn finds_the_delimiter() {
    assert_sketches(&[
        ("a b\nb c", PATH),
        ("  a \t b  \n\n% note\nb\tc\t\n", PATH),
        ("a\t\tb\nb\tc", PATH),
        ("a\tb\na c\na\td\nb\tc\nb\te\nb\tf\nc\td", "a~b, a~c, a~d, b~c, b~e, b~f, c~d"),
        ("a, b\nb , c", PATH),
        ("a;b;1,5\nb;c;2,5", PATH),
        ("a | b\nb | c", PATH),
        ("sep=:\na:b\nb:c", PATH),
        ("a b {'x': 1, 'y': 2}\nb c {}", PATH),
        ("a b # first\nb c\nc b", PATH),
        ("a -> b\nb -> c", PATH),
        ("1 2 0,5\n2 3 1,5", "1~2, 2~3"),
        ("a|1 b|2\nb|2 c|3", "a|1~b|2, b|2~c|3"),
        ("Lee, A;Ray, B\nRay, B;Fox, C", "Fox, C~Ray, B, Lee, A~Ray, B"),
        ("Ann Lee\tBob Ray\nBob Ray\tCy Fox", "Ann Lee~Bob Ray, Bob Ray~Cy Fox"),
        ("\"Lee, A\" \"Ray, B\"\n\"Ray, B\" c", "Lee, A~Ray, B, Ray, B~c"),
    ]);
}

#[test]
fn the_sample_may_end_beside_a_letter_of_several_bytes() {
    for ending in ["\n", "\r\n", "\n\n\n"] {
        let rows: Vec<_> = (0..1200).map(|at| format!("é{at},𝒳{}", at / 2)).collect();
        let graph = Graph::read((rows.join("\n") + ending).as_bytes(), "").unwrap();
        assert_eq!(graph.edge_count(), 1200);
    }
}

#[test]
fn names_are_text() {
    assert_sketches(&[
        ("007 7\n7 7.0", "007~7, 7~7.0"),
        ("7 2e+05\n200000 1.5e+07\n7 2e5", "15000000~200000, 200000~7, 2e5~7"),
        ("*Vertices 2\n1 \"&#34;A&#34; &amp; B\"\n*Edges\n1 2", "\"A\" & B~2"),
        ("a#1 b%\nb% NA", "NA~b%, a#1~b%"),
        ("<img src=x onerror=alert(1)>,b\nb,c", "<img src=x onerror=alert(1)>~b, b~c"),
        ("<img src=x onerror=alert(1)>\tb\n", "<img src=x onerror=alert(1)>~b"),
        ("<b> [c]\n[c] d", "<b>~[c], [c]~d"),
        ("a\u{A0}b,c\na b,d", "a b~c, a b~d"),
        ("[a] b", "[a]~b"),
        ("a, \"b, \"\"c\"\"\"\n\"Al\" Y,a", "\"Al\" Y~a, a~b, \"c\""),
        ("source,target\n#x,#y\n# a remark, this\n#y,z", "#x~#y, #y~z"),
        ("graph b\nb c", "b~c, b~graph"),
        ("c a\np a\ne a", "a~c, a~e, a~p"),
        ("% bip\n1 1\n2 1", "left 1~right 1, left 2~right 1"),
    ]);
}

#[test]
fn finds_the_header_and_the_columns() {
    assert_sketches(&[
        ("weight,TARGET , Source\n1,a,b\n1,b,c", PATH),
        ("FromNodeId ToNodeId\na b\nb c", PATH),
        ("source_type,source_id,target_type,target_id\nx,a,x,b\nx,b,x,c", PATH),
        ("start_date,end_date,person1,person2\n1,2,a,b\n1,3,b,c", PATH),
        ("#score\tprotein1\tprotein2\n5\ta\tb\n6\tb\tc", PATH),
        ("My survey, 2024\nExported by me\n\n,,\nfrom,to\na,b\nb,c\n,,", PATH),
        ("My survey\n\na,b\nb,c", PATH),
        ("source,target,weight\n,,kg\na,b,1\nb,c,2\nTotal,,3", PATH),
        ("actor,movie\na,b\nc,b", PATH),
        ("wer,wen,Stärke\na,b,1\nb,c,2", PATH),
        (",0,1\n0,a,b\n1,b,c", PATH),
        (",0,1\n0,5,6\n1,6,7\n2,7,6", "5~6, 6~7"),
        ("\"\",\"V1\",\"V2\"\n\"1\",5,6\n\"2\",6,7\n\"3\",7,6", "5~6, 6~7"),
        ("\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"", PATH),
        ("1,a,b\n2,b,c", PATH),
        ("u v\n1 2\n2 3", "1~2, 2~3"),
        ("source,target\nsource,a\na,target", "a~source, a~target"),
    ]);
}

#[test]
fn a_first_edge_is_not_taken_for_a_header() {
    assert_sketches(&[
        ("a b\nc d", "a~b, c~d"),
        ("node1 node2\nnode3 node4", "node1~node2, node3~node4"),
        ("start end\nstart a", "a~start, end~start"),
        ("a,b,n/a\nc,d,1", "a~b, c~d"),
        ("a,b,high\nb,c,1", PATH),
        ("a b\n1 a", "1~a, a~b"),
        ("a b friend\nb c friend", PATH),
        ("a b\nc d\nstart end", "a~b, c~d, end~start"),
    ]);
}

#[test]
fn tells_matrices_from_edge_lists() {
    assert_sketches(&[
        ("0 1 0\n1 0 1\n0 1 0", "1~2, 2~3"),
        ("0.0e0 2.5e0 0\n0 0 1\n0 0 0", "1~2, 2~3"),
        (";a;b;c\na;;0,5;\nb;;;1\nc;;;", PATH),
        ("name,a,b,c\nc,0,1,0\na,0,1,0\nb,1,NA,1", PATH),
        ("a,b,c\n0,1,0\n1,0,1\n0,1,0", PATH),
        ("a 0 1 0\nb 1 0 1\nc 0 1 0", PATH),
        ("Friends\n\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0", PATH),
        (",a,b\na,0,1\nb,1,0", "a~b"),
        (",A,B\na,0,1\nb,1,0", "a~b"),
        (",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0", "0~1, 1~2"),
        ("0,1,2\n0,1,0\n1,0,1\n0,1,0", "0~1, 1~2"),
        ("node1,node2,node3\n0,1,0\n1,0,1\n0,1,0", "node1~node2, node2~node3"),
        ("X1 X2 X3\n1 0 1 0\n2 1 0 1\n3 0 1 0", "1~2, 2~3"),
        (",x,y,z\na,1,0,0\nb,1,1,1", "a~x, b~x, b~y, b~z"),
        ("0 1\n1 0", "0~1"),
        ("1 2 1\n2 3 1\n3 1 1", "1~2, 1~3, 2~3"),
        ("0 1 1\n1 2 1\n2 0 1", "0~1, 0~2, 1~2"),
        ("source,target,weight\n0,1,1\n1,0,1\n0,1,1", "0~1"),
        ("a 1 1\nb 1 1\nc 0 1", "0~c, 1~a, 1~b"),
    ]);
}

#[test]
fn a_matrix_larger_than_the_sample() {
    for n in [446, 447, 448, 600] {
        let row = |u: usize| {
            (0..n).map(|v| if v == u + 1 { "2.5" } else { "0" }).collect::<Vec<_>>().join(",")
        };
        let rows: String = (0..n).map(|u| row(u) + "\n").collect();
        let header = (0..n).map(|v| v.to_string()).collect::<Vec<_>>().join(",");
        for text in [format!("{header}\n{rows}"), rows] {
            let graph = Graph::read(text.as_bytes(), "").unwrap();
            assert_eq!((graph.vertex_count(), graph.edge_count()), (n, n - 1));
        }
    }
}

#[test]
fn tells_lists_of_neighbours_from_edge_lists() {
    assert_sketches(&[
        ("a b c\nb c\nc\nd", "a~b, a~c, b~c, d"),
        ("d\na b c\nb c", "a~b, a~c, b~c, d"),
        ("a;b\nb;c;d", "a~b, b~c, b~d"),
        ("0 1 2 3\n1 2\n2\n3", "0~1, 0~2, 0~3, 1~2"),
        ("a: b, c\nb: c", "a~b, a~c, b~c"),
        ("a 2\nb {}\nc {'x': 1, 'y': 2}\nd 0", "a~b, a~c, d"),
        ("a pp b c\nd", "a~b, a~c, d"),
        ("a\tknows\tb\nb\tknows\tc", PATH),
        ("1 2 3\n2 3\n3 4 1", "1~2, 2~3, 3~4"),
    ]);
    assert_eq!(outcome("a b c", "x.adjlist"), "a~b, a~c");
    assert_eq!(outcome("a b c", "X.SIF"), "a~c");
    assert_eq!(outcome("a b c", "x.gml"), "a~b");
}

#[test]
fn notes_say_what_changed() {
    assert_eq!(notes("a b\nb c"), [""; 0]);
    assert_eq!(notes("0 1 0\n1 0 1\n0 1 0"), ["Read the table as an adjacency matrix."]);
    assert_eq!(
        notes("Title\nid,Source,Target,Weight\n1,a,b,1\n2,b,a,1\n3,c,c,1\n4,d,,1"),
        [
            "Skipped 1 row above the table.",
            "Took the edges, without direction, from columns “Source” and “Target”.",
            "Ignored column “id”.",
            "Skipped 1 row without both ends of an edge, from line 6.",
            "Dropped 1 self-loop.",
            "Merged 1 repeated edge, counting either direction.",
        ]
    );
    assert_eq!(notes("1,2\n2,NA"), ["Took “NA” for a vertex's name, not for a missing value."]);
    assert!(notes("a,b\n#tag,b\nb,c")[0].starts_with("Skipped 1 line starting with #"));
}

fn preview(text: &str) -> TablePreview {
    TablePreview::of(text.as_bytes(), "", &ReadOptions::default()).unwrap()
}

#[test]
fn the_preview_owns_up_to_a_guess() {
    for sure in ["1 2\n3 4", "a b 1\nb c 2", "to,x,from\na,b,c", ",a,b\na,0,1\nb,1,0"] {
        assert!(!preview(sure).guessed, "{sure:?}");
    }
    for unsure in ["wer,wen\na,b", "a,b,c\nb,d,e", "1 2 3 4 5\n2 3 4 5 6", "a b c\nb c\nc"] {
        assert!(preview(unsure).guessed, "{unsure:?}");
    }
    assert_eq!(TablePreview::of(b"graph { a }", "", &ReadOptions::default()), None);
}

#[test]
fn the_preview_is_there_when_reading_fails() {
    let text = "Title\nto;from\na;b\nc";
    assert!(Graph::read(text.as_bytes(), "").is_err());
    let TablePreview { rows, shape, header, columns, delimiter, skip, .. } = preview(text);
    assert_eq!(rows, [&["to", "from"][..], &["a", "b"], &["c"]]);
    assert_eq!(
        (shape, header, columns, delimiter, skip),
        (TableShape::Edges, true, [1, 0], ';', 1)
    );
}

#[test]
fn options_overrule_each_guess() {
    let read = |bytes: &[u8], choose: fn(&mut ReadOptions)| {
        let mut options = ReadOptions::default();
        choose(&mut options);
        Graph::read_with(bytes, "", &options).map_or_else(|e| e.to_string(), |graph| sketch(&graph))
    };
    assert_eq!(read(b"wer,wen\na,b", |o| o.header = Some(true)), "a~b");
    assert_eq!(read(b"from,to\na,b", |o| o.header = Some(false)), "a~b, from~to");
    assert_eq!(read(b"T\nfrom,to,via\na,b,c", |o| o.columns = Some([2, 0])), "a~c");
    assert_eq!(
        read(b"1 2 3\n2 3 4", |o| o.shape = Some(TableShape::Adjacency)),
        "1~2, 1~3, 2~3, 2~4"
    );
    assert_eq!(read(b"0 1\n1 0", |o| o.shape = Some(TableShape::Matrix)), "1~2");
    assert_eq!(read(b"a,b:c", |o| o.delimiter = Some(':')), "a,b~c");
    assert_eq!(read(b"2 1\n1 3", |o| o.skip = Some(1)), "1~3");
    assert_eq!(read(b"\xE8 a", |o| o.encoding = Some("windows-1250".into())), "a~č");
    assert!(read(b"a b", |o| o.columns = Some([0, 0])).contains("different columns"));
    assert!(
        read(b"a b", |o| o.columns = Some([0, usize::MAX])).contains("past the table's 2 columns")
    );
    assert!(read(b"a b", |o| o.skip = Some(usize::MAX)).contains("no edges"));
    assert!(read(b"a b", |o| o.delimiter = Some('é')).contains("cannot be a delimiter"));
    assert!(
        read(b"a b", |o| o.encoding = Some("morse".into())).contains("no encoding named “morse”")
    );
}
