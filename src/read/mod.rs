//! Bytes to graph: unpack, decode, tell the format, and hand the text to that format's reader.
//!
//! `open` leads a file through `unpack` and `text`, and then to one of `formats` or to `table`. Each
//! reader fills a `builder`. `annotations` reads what a further file says about the vertices.

mod annotations;
mod builder;
mod error;
mod formats;
mod limits;
mod messages;
mod open;
mod options;
mod table;
mod text;
mod unpack;

use crate::Graph;
pub use annotations::index::Annotations;
pub(crate) use builder::Builder;
pub use error::ReadError;
pub(crate) use error::{Result, WORKBOOK, fail};
#[cfg(all(feature = "wasm", not(any(feature = "page", feature = "lessons"))))]
pub(crate) use limits::bytes as check_size;
pub(crate) use messages::{columns, counted, grouped, listed, quoted};
use open::{Opened, open};
pub use options::{ReadOptions, TablePreview, TableReading, TableShape, WeightSource};

/// The graph with the choices for its weights, and the preview, from one pass over the file.
pub(crate) fn read_once(
    bytes: &[u8],
    name: &str,
    options: &ReadOptions,
) -> (Result<(Graph, Vec<String>)>, Option<TablePreview>) {
    let both = |file: Opened| {
        let graph = file.graph();
        let preview = file.preview(Some(graph.is_ok()));
        (graph, preview)
    };
    open(bytes, name, options, both).unwrap_or_else(|error| (Err(error), None))
}

impl Graph {
    /// Reads an edge list, CSV, TSV, xlsx, an adjacency matrix or list, GML, GraphML, GEXF, DOT,
    /// Pajek, Matrix Market, DIMACS, JSON, CX, SIF, TGF, LGL, METIS, graph6, GDF or UCINET DL,
    /// plain or packed with gzip, zip or tar.
    ///
    /// The content decides the format, and the file's `name` is only a hint. Weights and the
    /// vertices' attributes are kept. Directions and self-loops are left out, repeated edges are
    /// merged, and [`notes`](Self::notes) says so. Time and memory follow the size of the graph.
    ///
    /// # Errors
    ///
    /// If the file is broken, or passes a limit: 5 million vertices, 20 million edges, 512 MiB
    /// unpacked, or nesting 200 deep.
    ///
    /// ```
    /// let graph = topdense::Graph::read(b"# friends\nAda,Ben\nBen,Cy Young\n", "friends.csv")?;
    /// assert!(graph.ids().eq(["Ada", "Ben", "Cy Young"]));
    /// # Ok::<(), topdense::ReadError>(())
    /// ```
    pub fn read(bytes: &[u8], name: &str) -> Result<Self> {
        Self::read_with(bytes, name, &ReadOptions::default())
    }

    /// As [`read`](Self::read), with some choices made for it.
    pub fn read_with(bytes: &[u8], name: &str, options: &ReadOptions) -> Result<Self> {
        open(bytes, name, options, |file| Ok(file.graph()?.0))?
    }

    /// As [`read_with`](Self::read_with) and [`TablePreview::of`], with the file unpacked only once.
    pub fn read_and_preview(
        bytes: &[u8],
        name: &str,
        options: &ReadOptions,
    ) -> (Result<Self>, Option<TablePreview>) {
        let (graph, preview) = read_once(bytes, name, options);
        (graph.map(|(graph, _)| graph), preview)
    }

    /// Reads a second file about this graph's vertices: a table with a row for each, or a list with
    /// one known group a line. Names are matched by id, and else by label; at least one must match.
    ///
    /// ```
    /// let graph = topdense::Graph::read(b"a b\nb c\nc d", "path.txt")?;
    /// let table = graph.read_annotations(b"id,club\na,red\nb,red\nz,blue", "clubs.csv")?;
    /// assert_eq!((table.matched, table.names), (2, 3));
    /// assert_eq!(table.attributes[0].classes()[0].vertices, [0, 1]);
    /// # Ok::<(), topdense::ReadError>(())
    /// ```
    pub fn read_annotations(&self, bytes: &[u8], name: &str) -> Result<Annotations> {
        self.read_annotations_by(bytes, name, None)
    }

    /// As [`read_annotations`](Self::read_annotations), with the column that names the vertices
    /// chosen by its name or by its number from 1.
    pub fn read_annotations_by(
        &self,
        bytes: &[u8],
        name: &str,
        key: Option<&str>,
    ) -> Result<Annotations> {
        let read = |options| open(bytes, name, &options, |file| file.annotations(self, key));
        if let Some(found) = read(ReadOptions::default())? {
            return found;
        }
        // Bare rows may pass for METIS or TGF by chance, unless some option asks for a table.
        match read(ReadOptions { two_kinds: Some(false), ..ReadOptions::default() })? {
            Some(found) => Ok(Annotations { is_clear: false, ..found? }),
            None => {
                Err(ReadError::new("this is a graph, not a table of vertices or a list of groups"))
            }
        }
    }
}

impl TablePreview {
    /// The start of a table and the choices that [`Graph::read_with`] makes for it, even if reading
    /// then fails. `None` if the file is not a table.
    ///
    /// ```
    /// use topdense::{ReadOptions, TablePreview};
    /// let table = TablePreview::of(b"id;to;from\n1;a;b\n", "", &ReadOptions::default()).unwrap();
    /// assert_eq!((table.header, table.columns, table.guessed), (true, [2, 1], false));
    /// ```
    pub fn of(bytes: &[u8], name: &str, options: &ReadOptions) -> Option<Self> {
        open(bytes, name, options, |file| file.preview(None)).ok()?
    }
}
