//! Matrix Market, in coordinate and array form. Each entry that is not zero is an edge.

use crate::read::text::{begins, parse};
use crate::read::{Builder, Result, fail, grouped, limits};
use std::borrow::Cow;

pub(super) fn recognises(text: &str) -> bool {
    let banner = text.trim_start().strip_prefix('%');
    banner.is_some_and(|rest| begins(rest.trim_start_matches(['%', ' ']), "MatrixMarket"))
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut last = text;
    let lines = parse::lines(text, &['%']).inspect(|line| last = line);
    let banner = text.trim_start().lines().next().unwrap_or_default().to_ascii_lowercase();
    entries(&banner, lines, graph).map_err(|error| error.about(last))
}

fn entries<'a>(
    banner: &str,
    mut lines: impl Iterator<Item = &'a str>,
    graph: &mut Builder,
) -> Result<()> {
    let Some(size) = lines.next() else {
        fail!("the file ends before the line that gives the matrix's size");
    };
    let (is_sparse, mut words) = (!banner.contains("array"), size.split_whitespace());
    let is_mirrored = banner.contains("symmetric") || banner.contains("hermitian");
    // In a mirrored array, how far below the diagonal each column starts.
    let triangle = is_mirrored.then_some(u32::from(banner.contains("skew")));
    let height = parse::count(words.next(), "rows")?;
    let width = parse::count(words.next(), "columns")?;
    limits::vertices(if height == width { height } else { height.saturating_add(width) })?;
    let promised = match triangle {
        _ if is_sparse => limits::edges(parse::count(words.next(), "entries")?)? as u64,
        Some(_) if height != width => fail!("a symmetric matrix must be square"),
        Some(offset) => height * (height + 1) / 2 - height * u64::from(offset),
        None => height * width,
    };
    (graph.is_matrix, graph.directed) = (true, height == width && !is_mirrored);
    let [rows, columns] = if height == width {
        [graph.numbered("", height)?; 2]
    } else {
        graph.note("The matrix is not square, so its rows and columns are separate vertices.");
        [graph.numbered("row ", height)?, graph.numbered("column ", width)?]
    };
    let mut cells = (0..columns.count).flat_map(|column| {
        let top = triangle.map_or(0, |offset| column + offset);
        (top..rows.count).map(move |row| (rows.first + row, columns.first + column))
    });

    let (mut entries, mut zeros) = (0, 0);
    for mut words in lines.map(str::split_whitespace) {
        let (u, v) = match cells.next() {
            _ if is_sparse => (rows.parse(words.next())?, columns.parse(words.next())?),
            Some(cell) => cell,
            None => fail!("the matrix has more than its {} entries", grouped(promised)),
        };
        entries += 1;
        // A pattern has no value, and a complex number weighs its modulus.
        let mut value = Cow::from(words.next().unwrap_or("1"));
        if let Some(imaginary) = words.next() {
            let modulus = libm::hypot(parse::any_number(&value)?, parse::any_number(imaginary)?);
            value = modulus.to_string().into();
        }
        match parse::any_number(&value)? {
            0.0 => zeros += usize::from(is_sparse),
            _ => graph.join_with(u, v, &value)?,
        }
    }
    if entries < promised {
        let [found, all] = [entries, promised].map(grouped);
        fail!("the file ends after {found} of its {all} entries; it is cut short");
    }
    let extra = (entries - promised) as usize;
    graph.note_count("Kept", extra, "line", " past the stated number of entries");
    graph.note_count("Dropped", zeros, "edge", " whose value is 0");
    Ok(())
}
