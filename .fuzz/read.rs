//! Any bytes give a graph or a one-line error, and a graph survives being written as GraphML.
//! The content picks the reader, so the seed files decide which one a run works on.

#![no_main]

use topdense::{Graph, ReadOptions, TablePreview, TableShape};

const SHAPES: [TableShape; 4] =
    [TableShape::Edges, TableShape::Adjacency, TableShape::Matrix, TableShape::Sif];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = ReadOptions::default();
    check(bytes, &options);
    if let Some(table) = TablePreview::of(bytes, "", &options) {
        options.shape = Some(SHAPES[bytes.len() % SHAPES.len()]);
        options.header = Some(!table.header);
        check(bytes, &options);
    }
});

fn check(bytes: &[u8], options: &ReadOptions) {
    match Graph::read_with(bytes, "", options) {
        Err(error) => assert_eq!(error.to_string().lines().count(), 1),
        Ok(graph) if graph.vertex_count() < 50 => {
            let xml = graph.to_graphml(&[]).unwrap();
            let back = Graph::read(xml.as_bytes(), "").unwrap();
            assert_eq!(back.vertex_count(), graph.vertex_count());
            assert!(back.edges().eq(graph.edges()));
        }
        Ok(_) => {}
    }
}
