//! Several names in one cell: a paper's authors, a vertex's targets, or a whole edge.

use super::column::Column;
use super::evidence::{Points, Scored, ratio, shape::*, share, total, trust, when};
use super::frame::Frame;
use super::pairs::Pair;
use crate::read::table::cells::{BRACKETS, names_in};
use crate::read::text::parse::number;
use hashbrown::HashSet;

/// Of those that a column holds, the first is taken: `Lee, A; Ray, B` is two names.
const SEPARATORS: [&str; 5] = [";", "|", " and ", ",", " "];
/// What lies between the ends of an edge that is written in one cell.
const LINKS: [&str; 11] = ["<->", "-->", "->", "--", "→", " - ", " — ", " vs ", BRACKETS, ",", "-"];

/// `edges` is what the frame is worth as a plain list of edges between the `likeliest` ends.
pub(super) fn propose(
    frame: &Frame,
    likeliest: &Pair,
    edges: Points,
    given: Option<&str>,
) -> Vec<Scored> {
    let mut all = Vec::new();
    for column in frame.columns.iter().filter(|column| column.filled > 0 && !column.is_numeric()) {
        let mut add =
            |points, separator: &str, columns| {
                all.push(frame.propose(points, |r| {
                    (r.columns, r.separator) = (columns, Some(separator.into()))
                }));
            };
        let alone = [column.index; 2];
        let elsewhere =
            total([(ENDS_LIE_ELSEWHERE, likeliest.confidence() + when(likeliest.is_named))]);
        let is_only = frame
            .columns
            .iter()
            .all(|other| other.index == column.index || other.filled == 0 || other.is_numeric());
        if let Some((link, points)) = as_edges(column, is_only, given) {
            let is_header_an_edge = names_in(frame.heads.get(column.index), link).len() == 2;
            add(
                points + elsewhere + total([(ENDS_LIE_ELSEWHERE, when(is_header_an_edge))]),
                link,
                alone,
            );
        } else if let Some(lists) = Lists::of(column, given) {
            let at_end = likeliest.ends.iter().position(|&end| end == column.index);
            let points =
                lists.points + total([(LISTS_AT_THE_LIKELIEST_END, when(at_end.is_some()))]);
            // Beside the other end, lists add to what speaks for the pair.
            let partner =
                at_end.map_or(usize::from(column.index == 0), |end| likeliest.ends[1 - end]);
            let partners = &frame.columns[partner].names;
            let known = share(&lists.names, |name| partners.contains(name));
            let is_partner = share(lists.cells(column), |cell| partners.contains(cell));
            let points = points + total([(CELLS_RECUR_WHOLE, 2.0 * is_partner)]);
            let joined = points
                + at_end.map_or(0.0, |_| edges)
                + total([
                    (LISTS_NAME_THE_OTHER_END, known * 2.0),
                    (LISTS_OF_A_SECOND_KIND, when(known == 0.0 && !likeliest.is_named)),
                ]);
            let ends = at_end.map_or([partner, column.index], |_| likeliest.ends);
            if lists.separator != " " || known > 0.5 || given.is_some() {
                add(joined, lists.separator, ends);
            }
            if lists.separator != " " || given.is_some() {
                add(points + elsewhere / 2.0, lists.separator, alone);
            }
        }
    }
    all
}

/// The link that cuts nearly every cell into two names. The column `is_only` one with words.
fn as_edges<'a>(
    column: &Column,
    is_only: bool,
    given: Option<&'a str>,
) -> Option<(&'a str, Points)> {
    let is_tuple = |cell: &&str| cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
    let fits = |link: &&str| {
        let is_edge =
            |cell: &&str| names_in(cell, link).len() == 2 && (*link != "," || is_tuple(cell));
        column.cells.iter().take(10).any(is_edge) && share(&column.names, is_edge) > 0.9
    };
    let link =
        given.map_or_else(|| LINKS.into_iter().find(fits), |link| Some(link).filter(fits))?;
    let end = |at| -> HashSet<_> {
        column.names.iter().filter_map(|cell| names_in(cell, link).get(at).copied()).collect()
    };
    let (firsts, seconds) = (end(0), end(1));
    let shared = ratio(firsts.intersection(&seconds).count(), firsts.len().min(seconds.len()));
    // Names hold hyphens too.
    let is_unmistakable = link != "-";
    let points = total([
        (ONE_EDGE_A_CELL, when(is_unmistakable) * (0.4 + shared + when(is_only))),
        (
            LISTED_NAMES_RECUR,
            shared * 2.0 * if is_unmistakable { 1.0 } else { trust(column.filled) },
        ),
    ]);
    Some((link, LISTS_IN_CELLS + points))
}

struct Lists<'a> {
    separator: &'a str,
    /// The names from the cells that hold several.
    names: HashSet<&'a str>,
    points: Points,
}

impl<'a> Lists<'a> {
    fn of(column: &Column<'a>, given: Option<&'a str>) -> Option<Self> {
        let is_common = |mark: &&str| share(&column.names, |cell| cell.contains(mark)) >= 0.2;
        let separator = given.or_else(|| SEPARATORS.into_iter().find(is_common))?;
        let lists: Vec<_> = column.names.iter().map(|cell| names_in(cell, separator)).collect();
        let names: HashSet<_> = lists.iter().flatten().copied().collect();
        let mentions: usize = lists.iter().map(Vec::len).sum();
        // `Lee, Ann` is always two pieces, and prose has long ones.
        let lengths: HashSet<_> = lists.iter().map(Vec::len).collect();
        let vary = lengths.len() > 1 && lengths.iter().any(|&length| length > 2);
        let is_name = |name: &&str| {
            name.split(' ').count() <= 4
                && name.trim_start_matches(['#', '@']).starts_with(char::is_alphanumeric)
                && number(name).is_none_or(|n| n.fract() == 0.0)
        };
        let places = |first: bool| -> HashSet<_> {
            lists
                .iter()
                .flat_map(|list| list.iter().enumerate())
                .filter(|(at, _)| (*at == 0) == first)
                .map(|(_, name)| name)
                .collect()
        };
        let change_places = !places(true).is_disjoint(&places(false));
        let points = total([
            (LISTS_VARY, when(vary) * trust(lists.len() + 6)),
            (
                LISTED_NAMES_RECUR,
                when(change_places) * 5.0 * ratio(mentions - names.len(), mentions),
            ),
        ]);
        let may_be_surnames = separator == "," && !vary;
        let is_plausible =
            (vary || change_places && !may_be_surnames) && share(&names, is_name) > 0.8;
        let names = lists.iter().filter(|list| list.len() > 1).flatten().copied().collect();
        let mut found = Self { separator, names, points: LISTS_IN_CELLS + points };
        let distinct = found.cells(column).collect::<HashSet<_>>().len();
        let repeats = 1.0 - ratio(distinct, found.cells(column).count());
        found.points += total([(CELLS_RECUR_WHOLE, repeats)]);
        (is_plausible || given.is_some()).then_some(found)
    }

    /// The cells that hold several names.
    fn cells(&self, column: &Column<'a>) -> impl Iterator<Item = &'a str> {
        column.cells.iter().copied().filter(|cell| cell.contains(self.separator))
    }
}
