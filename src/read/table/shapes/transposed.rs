//! Edges as two rows, as in PyTorch Geometric's `edge_index`.

use crate::read::table::{Row, Rows, width};
use crate::read::text::number;
use crate::read::{Builder, Result, counted, fail};

/// Whether the first cells, such as `source` and `target`, name the rows.
fn are_named([first, second]: [&Row; 2]) -> bool {
    let are_numbers = |row: &Row| row[1..width(row)].iter().all(|cell| number(cell).is_some());
    let is_named = |row: &Row| number(&row[0]).is_none() && width(row) > 1 && are_numbers(row);
    let starts = [first, second].map(|row| row[0].to_lowercase());
    is_named(first) && is_named(second)
        || starts == ["source", "target"]
        || starts == ["from", "to"]
}

pub(crate) fn read(rows: &mut Rows, graph: &mut Builder) -> Result<()> {
    let (mut sources, mut targets) = (Row::new(), Row::new());
    if !(rows.next_into(&mut sources)? && rows.next_into(&mut targets)?) {
        fail!("the edges need two rows, one for each end");
    }
    let size = width(&sources);
    if width(&targets) != size {
        fail!("the first row has {}, and the second {}", counted(size, "value"), width(&targets));
    }
    let first = usize::from(are_named([&sources, &targets]));
    for column in first..size {
        if sources[column].is_empty() || targets[column].is_empty() {
            fail!("an edge needs two vertices, and column {} lacks one", column + 1);
        }
        graph.edge(&sources[column], &targets[column])?;
    }
    graph.note(match first {
        0 => "Read each column as an edge.",
        _ => "Read each column after the first as an edge.",
    });
    let mut others = 0;
    while rows.next_into(&mut sources)? {
        others += 1;
    }
    graph.note_count("Ignored", others, "row", " below the two ends");
    Ok(())
}
