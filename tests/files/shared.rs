//! Files that other tools wrote, against the counts that other tools give.

use crate::support::say_skipped;
use std::fs;
use std::path::{Path, PathBuf};
use topdense::Graph;

fn folder() -> Option<PathBuf> {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let folder =
        std::env::var_os("TOPDENSE_SHARED").map_or_else(beside, Into::into).join("formats");
    if !folder.is_dir() {
        say_skipped(
            "the sample files of each format, which are not in ../shared or $TOPDENSE_SHARED",
        );
    }
    folder.is_dir().then_some(folder)
}

#[test]
fn every_file_has_its_counts_with_or_without_its_name() {
    let Some(folder) = folder() else { return };
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    assert!(table.lines().count() > 1);
    for row in table.lines().skip(1) {
        let row: Vec<_> = row.split('\t').collect();
        let bytes = fs::read(folder.join(row[0])).unwrap();
        for name in [row[0], "", "graph.txt"] {
            let graph =
                Graph::read(&bytes, name).unwrap_or_else(|error| panic!("{}: {error}", row[0]));
            let counts = [graph.vertex_count(), graph.edge_count()].map(|count| count.to_string());
            assert_eq!(counts, row[1..3], "{} named {name:?}", row[0]);
        }
    }
}

#[test]
fn files_show_their_own_labels() {
    let Some(folder) = folder() else { return };
    for (name, label) in [
        ("cdata_values.graphml", "foo"),
        ("cytoscape2_yeast.gml", "YKR026C"),
        ("cytoscape_multiword.sif", "MD-2"),
        ("cytoscapejs_nodes_edges.json", "ATP"),
        ("d3_lesmis_by_index.json", "Myriel"),
        ("gephi_lesmis_1.3.gexf", "Valjean"),
        ("gephi_polbooks.graphml", "Bush vs. the Beltway"),
        ("graphology_lesmis.json", "Myriel"),
        ("graphviz_cyrillic.dot", "Контрагенты"),
        ("graphviz_latin1.dot", "áâãäåæçèéêëìíîïðñòóôõöøùúûü"),
        ("matrix_r_migration_spaces.csv", "East Asia"),
        ("mirna_targets.tsv", "hsa-miR-22-3p|+1"),
        ("newman_football.zip", "BrighamYoung"),
        ("pajek_utf8_bom.net", "Jürgen Müller"),
        ("quakers_names_with_spaces.csv", "George Keith"),
        ("yed_flat_model.graphml", "v_BrowserStarted"),
    ] {
        let graph = Graph::read(&fs::read(folder.join(name)).unwrap(), name).unwrap();
        assert!(graph.labels().any(|shown| shown == label), "{name} lacks {label}");
    }
}
