//! What the words of a header suggest. They are one clue among others.

use crate::read::table::rows::Row;
use crate::read::text::parse::{is_among, is_whole};

/// Columns past these are not looked at.
pub(super) const MAX_COLUMNS: usize = 100;

const SOURCES: &str = "source src from origin orig start sender tail parent citing follower \
    regulator bait quelle von origen fuente origine origem";
const TARGETS: &str = "target tgt trg dst dest destination to end receiver recipient head child \
    cited followee followed sink prey ziel nach destino cible destinazione";
/// Ends that are told apart by a number or a letter, as in `node1` and `node2`.
const PLACES: [[&str; 2]; 6] =
    [["1", "2"], ["a", "b"], ["0", "1"], ["i", "j"], ["x", "y"], ["u", "v"]];
/// Ends that are named by their parts, and are taken in the order of their columns.
const ROLES: [[&str; 2]; 9] = [
    ["ego", "alter"],
    ["subject", "object"],
    ["send", "receive"],
    ["predator consumer", "prey resource"],
    ["winner", "loser"],
    ["caller", "callee"],
    ["home", "away"],
    ["i", "j"],
    ["u", "v"],
];
/// What a column of vertices is called, and among them those that are seldom the same kind as a user.
const NOUNS: &str = "id node nodes vertex name label user person actor author character protein \
    gene interactor symbol entity word team city country station airport member player page \
    account drug species hero friend";
const THINGS: &str = "item company movie film paper group disease event product";
const MORE_THINGS: &str = "book song track artist game tag topic course club project business";
/// What the other columns of an edge are called, and among them those that say how strong it is.
const PROPERTIES: &str = "type time timestamp date year rating distance interaction relation \
    relationship cost length";
const ATTRIBUTES: &str = "age class cluster color colour community degree gender grade group label lat \
    latitude lon longitude sex size";
const STRENGTHS: &str = "weight value count score strength";

/// A column's name as words in lower case: those of `FromNodeId`, or of `protein_1`.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Head(Vec<String>);

impl Head {
    pub fn of(name: &str) -> Self {
        let (mut words, mut before) = (Vec::<String>::new(), ' ');
        for c in name.chars().take(64) {
            let continues = before.is_alphanumeric()
                && before.is_numeric() == c.is_numeric()
                && !(before.is_lowercase() && c.is_uppercase());
            match words.last_mut() {
                _ if !c.is_alphanumeric() => {}
                Some(word) if continues => word.extend(c.to_lowercase()),
                _ => words.push(c.to_lowercase().collect()),
            }
            before = c;
        }
        Self(words)
    }

    pub fn all(row: &Row) -> Vec<Self> {
        row.iter().take(MAX_COLUMNS).map(|name| Self::of(name)).collect()
    }

    pub fn has(&self, list: &str) -> bool {
        self.0.iter().any(|word| is_among(word, list))
    }

    pub fn is(&self, list: &str) -> bool {
        is_among(&self.0.concat(), list)
    }

    pub fn names_vertices(&self) -> bool {
        self.has(NOUNS) || self.has(THINGS)
    }

    pub fn names_things(&self) -> bool {
        self.has(THINGS) || self.has(MORE_THINGS)
    }

    pub fn names_property(&self) -> bool {
        self.has(PROPERTIES) || self.has(STRENGTHS)
    }

    /// Whether the name is that of something a vertex has.
    pub fn names_attribute(&self) -> bool {
        self.has(ATTRIBUTES)
    }

    pub fn names_tie(&self) -> bool {
        self.has(STRENGTHS) || self.has("tie edge link linked connected")
    }

    pub fn names_index(&self) -> bool {
        self.0.is_empty() || self.is("id index no nr row edge edgeid key unnamed0")
    }

    pub fn first_word(&self) -> Option<&String> {
        self.0.first()
    }

    /// The name without the last of its words that is among `marks`.
    fn without(&self, marks: &str) -> Option<Self> {
        let mark = self.0.iter().rposition(|word| is_among(word, marks))?;
        Some(Self([&self.0[..mark], &self.0[mark + 1..]].concat()))
    }

    /// The name without its number, if it is one of a series such as `Friend 1`, `Friend 2`.
    pub fn stem(&self) -> Option<Self> {
        let number = self.0.iter().rfind(|word| is_whole(word))?;
        self.without(number).filter(|stem| !stem.0.is_empty())
    }
}

/// How a header names two columns as a pair, the surest way first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Naming {
    /// `source` and `target`.
    Ends,
    /// `source id` and `target id`.
    EndsOfVertices,
    /// `source kind` and `target kind`, or `gene1` and `gene2`.
    Alike,
    /// `start` and `end`, which are more often times.
    Span,
    /// `ego` and `alter`.
    Roles,
}

/// The pairs of columns that a header names as ends, the likeliest first.
pub(super) fn named_pairs(heads: &[Head]) -> Vec<(Naming, [usize; 2])> {
    let stems = |marks| -> Vec<_> {
        heads.iter().enumerate().filter_map(|(at, head)| Some((at, head.without(marks)?))).collect()
    };
    let pairs = |[first, second]: [&'static str; 2]| {
        let seconds = stems(second);
        stems(first).into_iter().filter_map(move |(u, stem)| {
            let (v, _) = seconds.iter().find(|(v, other)| *v != u && *other == stem)?;
            Some(([u, *v], stem))
        })
    };
    let directed = pairs([SOURCES, TARGETS]).filter(|(_, stem)| !stem.names_property());
    let mut found: Vec<_> = directed
        .map(|(ends, stem)| match stem.0[..] {
            _ if heads[ends[0]].has("start") => (Naming::Span, ends),
            [] => (Naming::Ends, ends),
            _ if stem.0.iter().all(|word| is_among(word, NOUNS) || is_among(word, THINGS)) => {
                (Naming::EndsOfVertices, ends)
            }
            _ => (Naming::Alike, ends),
        })
        .collect();
    // Beside a `node3`, `node1` and `node2` are no pair.
    let thirds = stems("3 c");
    let is_pair = |stem: &Head| stem.names_vertices() && thirds.iter().all(|(_, s)| s != stem);
    let placed = PLACES.into_iter().flat_map(pairs).filter(|(_, stem)| is_pair(stem));
    found.extend(placed.map(|(ends, _)| (Naming::Alike, ends)));
    let roles = ROLES.into_iter().flat_map(pairs).filter(|(_, stem)| !stem.names_property());
    found.extend(roles.map(|([u, v], _)| (Naming::Roles, [u.min(v), u.max(v)])));
    found.sort_unstable();
    found
}

/// Whether two columns are called `source` and `target`, or `from` and `to`.
pub(super) fn are_source_and_target([first, second]: [&Head; 2]) -> bool {
    first.is("source from") && second.is("target to")
}

/// Whether a row's words name some pair of ends. Cheap enough to try on many rows.
pub(super) fn names_ends(row: &Row) -> bool {
    row.len() > 1
        && row.iter().take(MAX_COLUMNS).all(|cell| !is_whole(cell))
        && !named_pairs(&Head::all(row)).is_empty()
}
