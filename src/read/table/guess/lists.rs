//! Several names in one cell: a paper's authors, a vertex's targets, or a whole edge.

use super::column::Column;
use super::evidence::*;
use super::frame::Frame;
use super::pairs::Pair;
use crate::read::table::{BRACKETS, Reading, cell, names_in};
use crate::read::text::number;
use hashbrown::HashSet;

/// Of those that a column holds, the first is taken: `Lee, A; Ray, B` is two names.
const SEPARATORS: [&str; 5] = [";", "|", " and ", ",", " "];
/// What lies between the ends of an edge that is written in one cell.
const LINKS: [&str; 11] = ["<->", "-->", "->", "--", "→", " - ", " — ", " vs ", BRACKETS, ",", "-"];

/// `as_edges` is what the frame is worth as a plain list of edges between the `best` ends.
pub(super) fn propose(
    frame: &Frame,
    best: &Pair,
    as_edges: Points,
    given: Option<&str>,
) -> Vec<(Reading, Points)> {
    let mut all = Vec::new();
    let mut add = |columns, separator: &str, points| {
        let split = |r: &mut Reading| (r.columns, r.separator) = (columns, Some(separator.into()));
        all.push((frame.reading(split), points));
    };
    let elsewhere = ENDS_LIE_ELSEWHERE * if best.is_named { 1.0 } else { best.confidence };
    for column in frame.columns.iter().filter(|column| column.filled > 0 && !column.is_numeric()) {
        let at = column.index;
        // Names hold hyphens and dashes too, so their halves must recur, or be all the words there are.
        let is_only = frame.columns.iter().all(|c| c.index == at || c.numbers.len() == c.filled);
        if let Some(link) = link(column, given)
            && (is_only && link != "-" || change_places(column, link) && !column.holds_times())
        {
            let is_headed_by_edge = names_in(cell(&frame.heads, at), link).len() == 2;
            add([at; 2], link, ONE_EDGE_A_CELL + elsewhere + when(is_headed_by_edge, RECURS_BELOW));
            continue;
        }
        let is_common = |mark: &&str| share(&column.names, |cell| cell.contains(mark)) >= 0.2;
        let Some(mark) = given.or_else(|| SEPARATORS.into_iter().find(is_common)) else { continue };
        let is_end = best.ends.contains(&at);
        let ends = if is_end { best.ends } else { [usize::from(at == 0), at] };
        let Some(partner) = frame.columns.get(ends[usize::from(ends[0] == at)]) else { continue };
        let Some((points, names)) = as_lists(column, mark, partner) else { continue };
        let are_known = share(names, |name| partner.names.contains(name)) > 0.3;
        // Spaces lie inside names, unless the words are known as vertices.
        if mark != " " || are_known {
            let by_partner = when(are_known, LISTS_NAME_THE_OTHER_END)
                + when(!are_known && !best.is_named, LISTS_OF_A_SECOND_KIND);
            add(
                ends,
                mark,
                points + by_partner + if is_end { as_edges.max(0.0) } else { elsewhere },
            );
        }
        if mark != " " {
            add([at; 2], mark, points + when(best.is_named || !is_end, elsewhere));
        }
    }
    all
}

/// The link that cuts nearly every cell into two names.
fn link<'a>(column: &Column, given: Option<&'a str>) -> Option<&'a str> {
    let fits = |link: &&str| {
        let is_tuple = |cell: &str| cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
        let is_edge =
            |cell: &&str| names_in(cell, link).len() == 2 && (*link != "," || is_tuple(cell));
        column.cells.iter().take(10).any(is_edge) && share(&column.names, is_edge) > 0.9
    };
    given.map_or_else(|| LINKS.into_iter().find(fits), |link| Some(link).filter(fits))
}

/// The points for cells that are lists, and the names in those that hold several.
fn as_lists<'a>(
    column: &Column<'a>,
    mark: &str,
    partner: &Column,
) -> Option<(Points, Vec<&'a str>)> {
    let cells: Vec<_> = column.cells.iter().filter(|cell| cell.contains(mark)).collect();
    let names: Vec<_> = cells.iter().flat_map(|cell| names_in(cell, mark)).collect();
    // `Lee, Ann` is always two pieces, and prose has long ones.
    let lengths: HashSet<_> = column.names.iter().map(|cell| names_in(cell, mark).len()).collect();
    let vary = lengths.len() > 1 && lengths.iter().any(|&length| length > 2);
    let is_name = |name: &&str| {
        name.split(' ').count() <= 4
            && name.trim_start_matches(['#', '@']).starts_with(char::is_alphanumeric)
            && number(name).is_none_or(|n| n.fract() == 0.0)
    };
    // A cell that recurs whole, here or at the other end, is one name.
    let are_whole = HashSet::<_>::from_iter(&cells).len() * 2 <= cells.len()
        || share(&cells, |cell| partner.names.contains(**cell)) > 0.2;
    let recur = || lengths.len() > 1 && !matches!(mark, "," | " ") && change_places(column, mark);
    let is_plausible = (vary || recur()) && !are_whole && share(&names, is_name) > 0.8;
    is_plausible.then(|| (when(vary, LISTS_VARY), names))
}

/// Whether some name comes first in one cell, and later in another.
fn change_places(column: &Column, mark: &str) -> bool {
    let lists = || column.names.iter().map(|cell| names_in(cell, mark).into_iter());
    let firsts: HashSet<_> = lists().filter_map(|mut list| list.next()).collect();
    lists().flat_map(|list| list.skip(1)).any(|name| firsts.contains(name))
}
