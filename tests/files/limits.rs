//! Small files that ask for too much.

use crate::support::{assert_errors, gzip, notes, outcome, workbook, zip};

#[test]
fn headers_that_claim_too_much() {
    assert_errors(&[
        (
            "*Vertices 1000000000000",
            "Pajek, line 1: too many vertices: at least 1,000,000,000,000, and the limit is 5,000,000",
        ),
        ("*Vertices 99999999999999999999999999", "Pajek, line 1: too many vertices"),
        ("p edge 5000001 1", "DIMACS, line 1: too many vertices"),
        ("p edge 5 20000001", "DIMACS, line 1: too many edges"),
        (
            "%%MatrixMarket matrix array\n1000000000000 1000000000000",
            "Matrix Market, line 2: too many vertices",
        ),
        (
            "%%MatrixMarket matrix coordinate\n3000000 3000001 1",
            "Matrix Market, line 2: too many vertices",
        ),
        (
            "%%MatrixMarket matrix coordinate\n3 3 1000000000000",
            "Matrix Market, line 2: too many edges",
        ),
    ]);
    for metis in ["6000000 2\n2\n1 3\n2", "6000000 1\n2\n1", "6000000 1"] {
        assert!(outcome(metis, "x.graph").starts_with("METIS, line 1: too many vertices"));
    }
}

#[test]
fn a_product_of_vertex_sets() {
    let set: String = (0..5000).map(|v| format!("{v} ")).collect();
    assert_errors(&[(
        &format!("graph {{ {{{set}}} -- {{{set}}} }}"),
        "DOT, line 1: too many edges",
    )]);
}

#[test]
fn a_million_open_brackets() {
    for (start, bracket, format) in [
        ("", "[", "JSON"),
        ("graph ", "{", "DOT"),
        ("graph [", "a[", "GML"),
        ("<graphml>", "<a>", "GraphML"),
    ] {
        let expected =
            format!("{format}, line 1: the nesting is too deep: the limit is 200 levels");
        assert_eq!(outcome(format!("{start}{}", bracket.repeat(1_000_000)), ""), expected);
    }
    assert_eq!(outcome(format!("graph {} a {}", "{".repeat(200), "}".repeat(200)), ""), "a");
    let deep = format!(r#"{{"edges": [["a", "b"]], "x": {}{}}}"#, "[".repeat(199), "]".repeat(199));
    assert_eq!(outcome(deep, ""), "a~b");
}

#[test]
fn entities_are_neither_expanded_nor_fetched() {
    let xml = r#"<!DOCTYPE g [<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;"><!ENTITY f SYSTEM "Cargo.toml">]>
        <graphml><graph><node id="&b;"/><node id="x"><data key="label">&f;</data></node></graph></graphml>"#;
    assert_eq!(outcome(xml, ""), "&b;, &f;");
    assert_eq!(notes(xml), ["Left the entities that the file defines unexpanded."]);
}

#[test]
fn archives_that_unpack_without_end() {
    let too_large = "the file is too large: the limit is 512 MiB unpacked";
    assert_eq!(
        outcome(gzip(gzip(vec![b'\n'; 1 << 20]).repeat(600)), ""),
        format!("gzip: {too_large}")
    );

    let mut claims = zip(&[("x", "a b")]);
    let directory = claims.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    claims[directory + 24..][..4].copy_from_slice(&(1_u32 << 30).to_le_bytes());
    assert_eq!(outcome(claims, ""), format!("zip: {too_large}"));

    let nested = (0..9).fold(b"a b".to_vec(), |inner, _| zip(&[("x.zip", inner)]));
    assert!(outcome(nested, "").starts_with("archives lie more than 4 deep"));
}

#[test]
fn sheets_that_would_fill_memory() {
    let far = r#"<row r="99999999999"><c r="ZZZZZZZZZZZZZZZZ1"><v>1</v></c></row>"#;
    assert!(outcome(workbook(&[("S", far)], ""), "").ends_with("a cell lies outside the sheet"));

    let wide = format!("<row>{}</row>", "<c><v>1</v></c>".repeat(16_000));
    let sparse = wide + &"<row><c><v>1</v></c></row>".repeat(40_000);
    assert!(outcome(workbook(&[("S", &sparse)], ""), "").contains("too large"));

    let long = format!("<sst><si><t>{}</t></si></sst>", "x".repeat(1 << 20));
    let repeated = r#"<row><c t="s"><v>0</v></c></row>"#.repeat(1000);
    assert!(outcome(workbook(&[("S", &repeated)], &long), "").contains("too large"));
}

#[test]
fn a_long_token_takes_no_stack() {
    let long = "é*\\\\".repeat(1 << 20);
    let dot = format!("graph {{ /*{long}*/ a -- \"b\" /* and */ + \"c\" [x=\"{long}\"] }}");
    assert_eq!(outcome(dot, ""), "a~bc");
    let json = format!("[/*{long}*/ ('a', 'b', {{'x': '{long}', \"y\": \"{long}\"}}),]");
    assert_eq!(outcome(json, ""), "a~b");
}
