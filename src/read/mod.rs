//! Bytes to graph.

mod builder;
mod error;

use crate::Graph;
use builder::Builder;
pub use error::ReadError;
use error::Result;

impl Graph {
    /// Reads an edge list separated by spaces, tabs or commas.
    ///
    /// ```
    /// let graph = topdense::Graph::read(b"# friends\nAda,Ben\nBen,Cy Young\n", "friends.csv")?;
    /// assert!(graph.ids().eq(["Ada", "Ben", "Cy Young"]));
    /// # Ok::<(), topdense::ReadError>(())
    /// ```
    pub fn read(bytes: &[u8], _name: &str) -> Result<Self> {
        if bytes.contains(&0) {
            return Err(ReadError::new("this is a binary file, not a graph"));
        }
        let text = String::from_utf8_lossy(bytes);
        let mut rows = (text.lines().map(str::trim).zip(1..))
            .filter(|(line, _)| !line.is_empty() && !line.starts_with(['#', '%']))
            .peekable();
        let (first, _) = rows.peek().ok_or_else(|| ReadError::new("the file is empty"))?;
        let separator = ['\t', ','].into_iter().find(|&c| first.contains(c)).unwrap_or(' ');
        let mut graph = Builder::default();
        for (line, number) in rows {
            let mut cells = line.split(separator).map(str::trim).filter(|cell| !cell.is_empty());
            let Some((source, target)) = cells.next().zip(cells.next()) else {
                let error = ReadError::new("an edge needs two vertices, and this line has one");
                return Err(error.on_line(number).in_format("edge list"));
            };
            graph.edge(source, target);
        }
        Ok(graph.finish())
    }
}
