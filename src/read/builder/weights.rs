//! The numbers on a file's edges, and which of them are the weights.

use super::notation::Notation;
use crate::graph::Vertex;
use crate::read::text::{Head, are_times, are_years, is_among, is_missing};
use crate::read::{Result, WeightSource, columns, fail, listed, quoted};
use hashbrown::HashMap;
use std::ops::Range;

/// What weights are called, the surest first.
const WEIGHTS: &str = "weight weights combinedscore value strength score count counts frequency \
    freq correlation similarity confidence rating gewicht poids peso";
/// What other numbers are called: ids, times, categories, distances, tests, and ways to draw.
const OTHERS: &str = "id ids suid index key no nr number code pmid pubmed taxid node label name \
    t ts time timestamp date year day month week hour season chapter book episode wave period \
    step tick round start end since until created updated age \
    type kind category class group cluster community layer relation relationship interaction \
    sign status grade sex gender distance cost length lat latitude lon longitude \
    p pvalue pval fdr x y size width penwidth len minlen fontsize arrowsize color colour opacity";
const MOST_CANDIDATES: usize = 100;
/// Each candidate without a telling name keeps its values to the end, so their number is bounded.
const MOST_GUESSES: usize = 4;

/// The claim of a column or an attribute to be the weights, the strongest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Claim {
    /// By a place in [`WEIGHTS`], and then by its own place.
    Named(usize, usize),
    /// It says whether a row is an edge at all.
    Tie,
    /// It is taken if it is the only one whose values could be weights.
    Guess,
    None,
}

struct Candidate {
    /// Empty for a column without a head.
    name: String,
    column: Option<usize>,
    claim: Claim,
    /// By the position of their edges in the file. Dropped once another has a stronger claim.
    values: Vec<f64>,
    notation: Notation,
    numbers: usize,
    words: usize,
}

#[derive(Default)]
pub(crate) struct Weights {
    pub wanted: Option<WeightSource>,
    /// The format says that an edge without a `weight` weighs 1.
    pub default_is_one: bool,
    candidates: Vec<Candidate>,
    /// The strongest claim of a candidate that has numbers, unless that is a mere guess.
    strongest: Option<Claim>,
    guesses: usize,
}

impl Weights {
    /// Adds a candidate, which has the claim `otherwise` unless its name decides. Returns its place.
    pub fn add(&mut self, name: &str, column: Option<usize>, otherwise: Claim) -> Option<usize> {
        let (place, head) = (self.candidates.len(), Head::of(name));
        let is_wanted = |wanted: &WeightSource| match wanted {
            WeightSource::Column(at) => column == Some(*at),
            WeightSource::Name(wanted) => wanted.eq_ignore_ascii_case(name),
        };
        let counts = head.has("count num") || head.0.starts_with(&["number".into(), "of".into()]);
        let claim = match (&self.wanted, rank(&head)) {
            _ if place == MOST_CANDIDATES => return None,
            (Some(wanted), _) if is_wanted(wanted) => Claim::Named(0, place),
            (Some(_), _) => Claim::None,
            (None, Some(rank)) => Claim::Named(rank, place),
            // `groups` is what our own GraphML has.
            (None, None) if head.is("id key groups") => return None,
            (None, None) if head.has(OTHERS) && !counts && otherwise == Claim::Guess => Claim::None,
            (None, None) => otherwise,
        };
        let (name, (values, notation, numbers, words)) = (name.into(), Default::default());
        self.candidates.push(Candidate { name, column, claim, values, notation, numbers, words });
        Some(place)
    }

    /// Takes an attribute of some edges. The last value given counts, and an empty one is none.
    pub fn offer(&mut self, edges: Range<usize>, name: &str, text: &str) {
        let is_it = |one: &Candidate| one.column.is_none() && one.name.eq_ignore_ascii_case(name);
        let known = self.candidates.iter().position(is_it);
        if let Some(place) = known.or_else(|| self.add(name, None, Claim::Guess)) {
            self.give(place, edges, text.trim());
        }
    }

    /// Offers each entry of `{'weight': 3, 'kind': 'a'}`, which NetworkX writes after an edge.
    pub fn offer_dictionary(&mut self, edges: Range<usize>, text: &str) {
        for (name, value) in text.split(',').filter_map(|entry| entry.split_once(':')) {
            let is_wrapping = |c: char| " {}'\")".contains(c);
            // NumPy's numbers print as `np.float64(3.0)`.
            let value = value.rsplit('(').next().unwrap_or(value).trim_matches(is_wrapping);
            self.offer(edges.clone(), name.trim_matches(is_wrapping), value);
        }
    }

    pub fn give(&mut self, place: usize, edges: Range<usize>, text: &str) {
        let (one, least) = (&mut self.candidates[place], self.strongest.unwrap_or(Claim::Guess));
        if text.is_empty() || edges.is_empty() || one.claim > least && one.numbers > one.words {
            return;
        }
        let weight = one.notation.parse(text, &edges);
        one.numbers += usize::from(weight.is_some());
        one.words += usize::from(weight.is_none() && !is_missing(text));
        if one.claim == Claim::Guess && weight.is_some() && one.numbers == 1 {
            self.guesses += 1;
            one.claim = if self.guesses > MOST_GUESSES { Claim::None } else { Claim::Guess };
        }
        if one.claim <= least && (one.numbers > 0 || one.claim < Claim::Guess) {
            one.lengthen(edges.end, self.default_is_one);
            one.values[edges].fill(weight.unwrap_or(f64::NAN));
        }
        if one.claim < least && one.numbers > if self.wanted.is_some() { 0 } else { one.words } {
            self.strongest = Some(one.claim);
            let weaker = self.candidates.iter_mut().filter(|one| Some(one.claim) > self.strongest);
            weaker.for_each(|one| one.values = Vec::new());
        }
    }

    fn with_numbers(&self) -> impl Iterator<Item = &Candidate> {
        self.candidates.iter().filter(|one| one.numbers > one.words)
    }

    /// Those of a table that hold numbers.
    pub fn columns(&self) -> impl Iterator<Item = usize> {
        self.with_numbers().filter_map(|one| one.column)
    }

    /// The names that could be asked for as the weights.
    pub fn choices(&self) -> Vec<String> {
        self.with_numbers().map(|one| one.name.clone()).filter(|name| !name.is_empty()).collect()
    }

    /// A weight for each of `edges`, NaN where it is missing. `None` if there are none, or all are 1.
    pub fn finish(
        mut self,
        edges: &[(Vertex, Vertex)],
        notes: &mut Vec<String>,
    ) -> Result<Option<Vec<f64>>> {
        let mut chosen = self.choose(edges)?.map(|place| self.candidates.remove(place));
        chosen.iter_mut().for_each(|one| one.lengthen(edges.len(), self.default_is_one));
        let is_one = |(&value, (u, v)): (&f64, &(Vertex, Vertex))| value == 1.0 || u == v;
        chosen.take_if(|one| self.wanted.is_none() && one.values.iter().zip(edges).all(is_one));
        notes.extend(chosen.as_ref().map(|one| match one.is_plain_weight() {
            true => "Kept the weights of the edges.".into(),
            false => format!("Took the weights from {}.", shown([one].into_iter())),
        }));
        let unused = shown(self.with_numbers());
        if !unused.is_empty() {
            notes.push(format!("Ignored {unused}, whose numbers can be chosen as the weights."));
        }
        Ok(chosen.map(|Candidate { mut values, notation, .. }| {
            notes.extend(notation.settle(&mut values));
            values
        }))
    }

    fn choose(&self, edges: &[(Vertex, Vertex)]) -> Result<Option<usize>> {
        let mut all = self.candidates.iter();
        match (&self.wanted, self.strongest) {
            (_, Some(strongest)) => Ok(all.position(|one| one.claim == strongest)),
            (None, None) => {
                let mut likely = (0..all.len()).filter(|&at| self.candidates[at].may_weigh(edges));
                let first = likely.next().filter(|_| self.guesses <= MOST_GUESSES);
                Ok(first.filter(|_| likely.next().is_none()))
            }
            _ if all.any(|one| one.claim != Claim::None) => fail!("the weights hold no number"),
            (Some(WeightSource::Column(_)), _) => {
                fail!("only a table with an edge in each row has a column of weights")
            }
            (Some(WeightSource::Name(name)), _) => {
                let others = Some(shown(self.with_numbers())).filter(|names| !names.is_empty());
                let others = others.unwrap_or("no numbers".into());
                fail!("no edge has a number named {}; the edges have {others}", quoted(name))
            }
        }
    }
}

impl Candidate {
    fn is_plain_weight(&self) -> bool {
        self.column.is_none() && is_among(&self.name, "weight")
    }

    /// Gives the edges up to `count` that have no value that of an absent one.
    fn lengthen(&mut self, count: usize, default_is_one: bool) {
        if self.values.len() < count {
            let is_one = default_is_one && self.is_plain_weight();
            self.values.resize(count, if is_one { 1.0 } else { f64::NAN });
        }
    }

    /// Whether the values are numbers, and no times, flags, row numbers or facts about one end.
    fn may_weigh(&self, edges: &[(Vertex, Vertex)]) -> bool {
        let given: Vec<_> = self.values.iter().copied().filter(|value| !value.is_nan()).collect();
        let counts_rows =
            given.len() > 4 && given.windows(2).all(|pair| pair[1] == pair[0].floor() + 1.0);
        let describes = |end: fn(&(Vertex, Vertex)) -> Vertex| {
            let (mut seen, mut rows) = (HashMap::new(), edges.iter().zip(&self.values));
            rows.all(|(edge, value)| *seen.entry(end(edge)).or_insert(value) == value)
                && given.len() >= (2 * seen.len()).max(20)
        };
        self.claim == Claim::Guess
            && self.numbers > 19 * self.words
            && !(are_times(&given) || are_years(&given) || counts_rows)
            && !(self.name.is_empty() && is_clock(&given))
            && !given.iter().all(|&value| value == 0.0 || value == 1.0)
            && !(describes(|edge| edge.0) || describes(|edge| edge.1))
    }
}

fn shown<'a>(all: impl Iterator<Item = &'a Candidate>) -> String {
    let (in_columns, named): (Vec<_>, _) = all.partition(|one| one.column.is_some());
    match named[..] {
        [] => columns(in_columns.iter().filter_map(|one| Some((one.column?, &*one.name)))),
        _ => listed(named.iter().map(|one| quoted(&one.name))),
    }
}

/// How surely numbers of this name are weights; 0 is the surest.
fn rank(head: &Head) -> Option<usize> {
    let (plain, names) = (head.0.concat(), || WEIGHTS.split_ascii_whitespace());
    // A discount is no count, and a p-value no strength.
    let by_ending =
        || names().position(|word| plain.ends_with(word) && !is_among(word, "count value"));
    names().position(|word| word == plain).or_else(|| Some(WEIGHTS.len() + by_ending()?))
}

/// Whether whole numbers rise through the file at an even pace, as sorted counts do not.
fn is_clock(numbers: &[f64]) -> bool {
    let [first, .., last] = numbers else { return false };
    numbers.is_sorted()
        && numbers.iter().all(|number| number.fract() == 0.0)
        && numbers.chunk_by(|a, b| a == b).count() >= 10
        && 4.0 * (numbers[numbers.len() / 2] - first) > last - first
}
