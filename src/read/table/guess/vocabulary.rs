//! What the words of a header suggest. They are one clue among others.

use crate::read::table::Row;
use crate::read::text::{Head, is_among, is_whole};

/// Columns past these are not looked at.
pub(super) const MAX_COLUMNS: usize = 100;

const SOURCES: &str = "source src from origin orig sender tail parent citing follower regulator \
    bait quelle von origen fuente origine origem";
const TARGETS: &str = "target tgt trg dst dest destination to receiver recipient head child cited \
    followee followed sink prey ziel nach destino cible destinazione";
/// Ends that are told apart by a number or a letter, as in `node1` and `node2`.
const PLACES: [[&str; 2]; 6] =
    [["1", "2"], ["a", "b"], ["0", "1"], ["i", "j"], ["x", "y"], ["u", "v"]];
/// Ends that are named by their parts. `start` and `end` are among these, being more often times.
const ROLES: [[&str; 2]; 3] = [
    ["start", "end"],
    ["ego subject send predator consumer", "alter object receive prey resource"],
    ["winner caller home i u", "loser callee away j v"],
];
/// What a column of vertices is called, and one of vertices that are seldom the same kind as users.
pub(super) const NOUNS: &str = "id node nodes vertex name label user person actor author character \
    protein gene interactor symbol entity word team city country station airport member player \
    page account drug species hero friend";
pub(super) const THINGS: &str = "item company movie film paper group disease event product book \
    song track artist game tag topic course club project business";
/// What the other columns of an edge are called, and those of a vertex.
pub(super) const PROPERTIES: &str = "type time timestamp date year rating distance interaction \
    relation relationship cost length weight value count score strength";
pub(super) const TIES: &str = "weight value count score strength tie edge link linked connected";
pub(super) const ATTRIBUTES: &str = "age class cluster color colour community degree gender grade \
    group label name lat latitude lon longitude sex size";

/// The pairs of columns that a row's words name as ends, the likeliest first.
pub(super) fn named_pairs(row: &Row) -> Vec<[usize; 2]> {
    let heads: Vec<_> = row.iter().take(MAX_COLUMNS).map(|name| Head::of(name)).collect();
    let stems = |marks| -> Vec<_> {
        let stem = |head: &Head| head.without(|word| is_among(word, marks));
        heads.iter().enumerate().filter_map(|(at, head)| Some((at, stem(head)?))).collect()
    };
    let pairs = |[first, second]: [&'static str; 2]| {
        let seconds = stems(second);
        stems(first).into_iter().filter_map(move |(u, stem)| {
            let (v, _) = seconds.iter().find(|(v, other)| *v != u && *other == stem)?;
            (!stem.has(PROPERTIES)).then_some(([u, *v], stem))
        })
    };
    // `source` comes before `source id`, and that before `source kind` and `gene1`.
    let is_noun = |word: &String| is_among(word, NOUNS) || is_among(word, THINGS);
    let rank = |stem: Head| if stem.0.iter().all(is_noun) { stem.0.len().min(1) } else { 2 };
    let mut found: Vec<_> = pairs([SOURCES, TARGETS]).map(|(at, stem)| (rank(stem), at)).collect();
    // Beside a `node3`, `node1` and `node2` are no pair.
    let thirds = stems("3 c");
    let is_pair = |stem: &Head| stem.0.iter().any(is_noun) && thirds.iter().all(|(_, s)| s != stem);
    found.extend(PLACES.into_iter().flat_map(pairs).filter(|p| is_pair(&p.1)).map(|p| (2, p.0)));
    found.extend(ROLES.into_iter().flat_map(pairs).map(|([u, v], _)| (3, [u.min(v), u.max(v)])));
    found.sort_unstable();
    found.into_iter().map(|(_, ends)| ends).collect()
}

/// Whether a row could be a header that names the ends. Cheap enough to try on many rows.
pub(super) fn names_ends(row: &Row) -> bool {
    !row.iter().take(MAX_COLUMNS).any(|cell| is_whole(cell)) && !named_pairs(row).is_empty()
}
