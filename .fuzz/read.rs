//! Any bytes give a graph or a one-line error, as a first file and as a second. A graph survives
//! being written as GraphML, with its weights, and a rival reading can be read. The content picks the
//! reader, so the seed files decide which one a run works on; its length picks the further check.

#![no_main]

use std::sync::LazyLock;
use topdense::{Graph, ReadError, ReadOptions, TableShape, WeightSource};

const SHAPES: [TableShape; 6] = [
    TableShape::Edges,
    TableShape::Adjacency,
    TableShape::Matrix,
    TableShape::Sif,
    TableShape::Transposed,
    TableShape::Spaced,
];

static FIRST: LazyLock<Graph> =
    LazyLock::new(|| Graph::read(b"a b\nb c\nc d\nd 0\n0 1\n1 2\n2 3", "").unwrap());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A header may rightly ask for millions of vertices, which would take most of a run's time.
    if bytes.split(|byte| !byte.is_ascii_digit()).any(|digits| (5..=7).contains(&digits.len())) {
        return;
    }
    let mut options = ReadOptions::default();
    let column = |at: usize| usize::from(bytes.get(at).unwrap_or(&0) % 4);
    match bytes.len() % 6 {
        0 => return check_second_file(bytes, [None, None, Some("1"), Some("2")][column(0)]),
        1 => return check_rivals(bytes),
        2 => {
            (options.shape, options.header) =
                (Some(SHAPES[bytes.len() / 6 % 6]), Some(column(0) < 2));
        }
        3 => {
            options.columns = Some([column(0), column(1)]);
            options.more_columns = (column(2) == 0).then(|| vec![column(3)]);
            options.separator = [None, Some(";"), Some("()"), None][column(4)].map(Into::into);
            options.tie = (column(5) == 0).then(|| column(6));
            options.two_kinds = Some(column(7) == 0);
            options.weight = (column(8) == 0).then(|| WeightSource::Column(column(9)));
        }
        4 => options.weight = (column(0) == 0).then(|| WeightSource::Name("weight".into())),
        _ => {}
    }
    check(Graph::read_with(bytes, "", &options));
});

fn check_rivals(bytes: &[u8]) {
    let (graph, table) = Graph::read_and_preview(bytes, "", &ReadOptions::default());
    check(graph);
    // Other files of an archive are offered unread.
    for rival in
        table.iter().filter(|table| table.members.len() < 2).flat_map(|table| &table.rivals)
    {
        Graph::read_with(bytes, "", &rival.options).unwrap();
    }
}

fn check_second_file(bytes: &[u8], key: Option<&str>) {
    check(FIRST.read_annotations_by(bytes, "", key).map(|found| {
        found.attributes.iter().for_each(|attribute| drop(attribute.classes()));
        match found.groups.is_empty() {
            true => FIRST.with_attributes(found.attributes).unwrap(),
            false => FIRST.with_known(found.groups).unwrap(),
        }
    }));
}

fn check(read: Result<Graph, ReadError>) {
    match read {
        Err(error) => assert_eq!(error.to_string().lines().count(), 1),
        Ok(graph) if graph.vertex_count() < 20 => {
            let back = Graph::read(graph.to_graphml(&[]).unwrap().as_bytes(), "").unwrap();
            assert_eq!(back.vertex_count(), graph.vertex_count());
            assert!(back.edges().eq(graph.edges()));
            for (given, kept) in
                graph.weights().iter().copied().flatten().zip(back.weights().unwrap_or(&[]))
            {
                assert!(given == kept || !given.is_finite() && kept.is_nan(), "{given} {kept}");
            }
        }
        Ok(_) => {}
    }
}
