//! How a column spells its weights. Only the whole of it can tell whether `4,500` is 4.5 or 4500.

use crate::read::quoted;
use crate::read::text::{is_whole, number};
use std::ops::Range;

#[derive(Default)]
pub(super) struct Notation {
    /// The edges whose weights could be read both ways, with their marks. They start as decimals.
    doubtful: Vec<(Range<usize>, char)>,
    /// The mark that surely groups thousands, as in `1,204,310` or `1.204,5`.
    thousands: Option<char>,
    has_decimal_comma: bool,
    has_decimal_point: bool,
    has_whole_number: bool,
}

impl Notation {
    /// The weight that a text spells, if it is finite.
    pub fn parse(&mut self, text: &str, edges: &Range<usize>) -> Option<f64> {
        let text = text.trim_matches([' ', '$', '€', '£', '%']);
        let weight = match (number(text), thousands_mark(text)) {
            (Some(decimal), Some(mark)) => {
                self.doubtful.push((edges.clone(), mark));
                decimal
            }
            (Some(plain), None) => {
                self.has_decimal_comma |= text.contains(',');
                self.has_decimal_point |= text.contains('.');
                self.has_whole_number |= is_whole(text);
                plain
            }
            (None, Some(mark)) => {
                let grouped = number(&text.replace(mark, ""))?;
                self.thousands = Some(mark);
                grouped
            }
            (None, None) => over_all_times(text)?,
        };
        weight.is_finite().then_some(weight)
    }

    /// Corrects the doubtful weights, and says how the marks were taken.
    pub fn settle(self, weights: &mut [f64]) -> Option<String> {
        let is_doubted = |mark| self.doubtful.iter().any(|doubt| doubt.1 == mark);
        // Beside 87 or 2.5, commas that always have three digits after them are no decimal points.
        let implied = match (self.has_decimal_comma, self.has_decimal_point) {
            (false, has_point) if has_point || self.has_whole_number => Some(','),
            (true, false) => Some('.'),
            _ => None,
        };
        let Some(thousands) = self.thousands.or(implied.filter(|&mark| is_doubted(mark))) else {
            let note = "Took a comma in a weight for a decimal point.";
            return (is_doubted(',') || self.has_decimal_comma).then(|| note.into());
        };
        for (edges, _) in self.doubtful.into_iter().filter(|(_, mark)| *mark == thousands) {
            weights[edges].iter_mut().for_each(|weight| *weight = (*weight * 1000.0).round());
        }
        Some(format!("Took {} in a weight to group thousands.", quoted(&thousands.to_string())))
    }
}

/// The mark between a number's groups of three digits.
fn thousands_mark(text: &str) -> Option<char> {
    let digits = text.trim_start_matches('-');
    let at = digits.bytes().position(|byte| !byte.is_ascii_digit());
    let at = at.filter(|at| (1..=3).contains(at) && !digits.starts_with('0'))?;
    let mark = digits[at..].chars().next().filter(|&mark| ",. '’_\u{202F}".contains(mark))?;
    let whole = digits.split(|c| c != mark && matches!(c, '.' | ',')).next()?;
    whole.split(mark).skip(1).all(|group| group.len() == 3 && is_whole(group)).then_some(mark)
}

/// The sum of Gephi's `<[2001, 2.0]; [2002, 2004, 3.0)>`, where each value follows its times.
fn over_all_times(text: &str) -> Option<f64> {
    let spells = text.strip_prefix('<')?.strip_suffix('>')?.split(';');
    spells.map(|spell| number(spell.rsplit(',').next()?.trim_matches([' ', ']', ')']))).sum()
}
