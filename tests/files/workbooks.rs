//! xlsx.

use crate::support::{notes, outcome, sheet, sketch, workbook};
use topdense::{Graph, ReadOptions, TablePreview};

#[test]
fn cells_of_every_kind() {
    let strings = r#"<sst uniqueCount="999999999999"><si><t>007</t></si>
        <si><r><t>a "b"</t></r><r><t> &amp; c</t></r><rPh><t>guide</t></rPh></si></sst>"#;
    let rows = r#"<row r="3"><c r="B3" t="s"><v>0</v></c><c r="XFD3"><v>7.0</v></c></row>
        <row r="1048576"><c r="B1048576" t="s"><v>1</v></c><c r="C1048576" s="1"/><c r="XFD1048576"><f>3+4</f><v>7</v></c></row>"#;
    assert_eq!(outcome(workbook(&[("S", rows)], strings), ""), "007~7, 7~a \"b\" & c");
}

#[test]
fn a_sheet_is_read_as_any_table() {
    for table in ["Title\n\n,Target,SOURCE \n,a,b\n\n,b,c", ",a,b,c\na,,1\nb,,,1\nc", "a,b\nb,c"] {
        assert_eq!(outcome(workbook(&[("S", &sheet(table))], ""), ""), "a~b, b~c", "{table:?}");
    }
    let error = outcome(workbook(&[("S", &sheet("a,b\n\nc\nb,d"))], ""), "");
    assert!(error.starts_with("Excel workbook, row 3: an edge needs two vertices"), "{error}");
}

#[test]
fn the_sheet_with_the_edges_is_found_unless_one_is_chosen() {
    let sheets = [sheet("About"), sheet("name,city\nx,y"), sheet("from,to\na,b")];
    let bytes =
        workbook(&[("Notes", &sheets[0]), ("People", &sheets[1]), ("Ties", &sheets[2])], "");
    assert_eq!(outcome(&bytes, ""), "a~b");
    assert_eq!(notes(&bytes)[0], "Read the sheet “Ties”, and ignored “Notes” and “People”.");
    let mut options = ReadOptions::default();
    assert_eq!(TablePreview::of(&bytes, "", &options).unwrap().sheets, ["Ties", "Notes", "People"]);
    options.sheet = Some("People".into());
    assert_eq!(sketch(&Graph::read_with(&bytes, "", &options).unwrap()), "x~y");
    options.sheet = Some("Other".into());
    assert!(
        Graph::read_with(&bytes, "", &options).unwrap_err().to_string().contains("no sheet named")
    );
}

#[test]
fn escapes_are_decoded() {
    let cells = sheet("a_x0020_b_x000D_,_xD83D__xDE00_\n_x005F_x0041_,_xyz_");
    assert_eq!(outcome(workbook(&[("S", &cells)], ""), ""), "_x0041_~_xyz_, a b~😀");
}

#[test]
fn a_hidden_sheet_gives_way() {
    let (old, new) = (sheet("from,to\nx,y"), sheet("a,b\nb,c"));
    assert_eq!(outcome(workbook(&[("Hidden", &old), ("New", &new)], ""), ""), "a~b, b~c");
}

#[test]
fn a_like_sheet_is_a_guess_and_a_sheet_of_vertices_gives_labels() {
    let sheets = ["from,to\n1,2", "from,to\n2,3", "id,label\n1,Ann\n2,Bob\n3,Cy"].map(sheet);
    let bytes = workbook(&[("May", &sheets[0]), ("June", &sheets[1]), ("Who", &sheets[2])], "");
    assert_eq!(outcome(&bytes, ""), "Ann~Bob, Cy");
    assert!(TablePreview::of(&bytes, "", &ReadOptions::default()).unwrap().guessed);
}

#[test]
fn a_merged_cell_holds_for_each_of_its_rows() {
    let merged = r#"<mergeCell ref="A1:B1"/><mergeCell ref="A3:A4"/><mergeCell ref="B5:B999999"/>"#;
    let rows = sheet("Who knows whom\nfrom,to\na,b\n,c\nd,e\nf") + merged;
    assert_eq!(outcome(workbook(&[("S", &rows)], ""), ""), "a~b, a~c, d~e, e~f");
}
