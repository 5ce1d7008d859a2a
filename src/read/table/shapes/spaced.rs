//! Rows such as `Ada Lee Ben Ray {}`, which NetworkX writes for names that hold spaces.
//!
//! A run of words that starts one row and ends another is most likely a whole name.

use crate::read::table::{Row, Rows, filled};
use crate::read::text::number;
use crate::read::{Builder, Result, fail};
use hashbrown::HashMap;

/// Bounds the ways to cut a row.
const MAX_WORDS: usize = 20;

/// The words of a row's two names, without the edge's attributes or weight.
pub(crate) fn words<'a>(row: &'a Row) -> Vec<&'a str> {
    let words = filled(row).take_while(|word| !word.starts_with('{'));
    let mut words: Vec<_> = words.take(MAX_WORDS + 1).collect();
    let is_weight = |word: &&str| word.contains('.') && number(word).is_some();
    if words.len() > 2 && words.last().is_some_and(is_weight) {
        words.pop();
    }
    words
}

/// Each way to cut words into two names.
fn cuts(words: &[&str]) -> impl Iterator<Item = [String; 2]> {
    (1..words.len()).map(|at| [words[..at].join(" "), words[at..].join(" ")])
}

/// How many rows each run of words starts, and how many it ends.
#[derive(Default)]
pub(crate) struct Runs(HashMap<String, [usize; 2]>);

impl Runs {
    pub fn add(&mut self, words: &[&str]) {
        for (end, run) in cuts(words).flat_map(|names| names.into_iter().enumerate()) {
            self.0.entry(run).or_default()[end] += 1;
        }
    }

    pub fn is_name(&self, run: &str) -> bool {
        self.0.get(run).is_some_and(|counts| !counts.contains(&0))
    }

    /// The cut that gives the most known names, then the most that recur, then the evenest.
    pub fn cut(&self, words: &[&str]) -> Option<[String; 2]> {
        let recurs = |run: &str| self.0.get(run).is_some_and(|[starts, ends]| starts + ends > 1);
        cuts(words)
            .zip(1_usize..)
            .max_by_key(|(names, at)| {
                let known = names.iter().filter(|name| self.is_name(name)).count();
                let recurring = names.iter().filter(|name| recurs(name)).count();
                (known, recurring / 2, std::cmp::Reverse((2 * at).abs_diff(words.len())))
            })
            .map(|(names, _)| names)
    }
}

pub(crate) fn read(rows: &mut Rows, graph: &mut Builder) -> Result<()> {
    let mut runs = Runs::default();
    rows.clone().each(|row, _| {
        let words = words(row);
        if words.len() > MAX_WORDS {
            fail!("this line has more than {MAX_WORDS} words, too many for two names");
        }
        runs.add(&words);
        crate::read::limits::vertices(runs.0.len() as u64).map(drop)
    })?;
    graph.note("Cut each row into two names with spaces, by the names that recur.");
    rows.each(|row, _| {
        let words = words(row);
        let Some([u, v]) = runs.cut(&words) else { fail!("an edge needs two vertices") };
        graph.edge(&u, &v)?;
        let data = filled(row).skip(words.len()).collect::<Vec<_>>().join(" ");
        graph.weights.offer_dictionary(graph.last_edge(), &data);
        graph.offer("weight", &data);
        Ok(())
    })
}
