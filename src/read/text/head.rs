//! The name of a column or an attribute, as words.

use super::parse::is_among;

/// In lower case: the words of `FromNodeId`, or of `protein_1`.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Head(pub Vec<String>);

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

    pub fn has(&self, list: &str) -> bool {
        self.0.iter().any(|word| is_among(word, list))
    }

    pub fn is(&self, list: &str) -> bool {
        is_among(&self.0.concat(), list)
    }

    /// The name without the last of its words that passes a test.
    pub fn without(&self, test: impl Fn(&str) -> bool) -> Option<Self> {
        let at = self.0.iter().rposition(|word| test(word))?;
        Some(Self([&self.0[..at], &self.0[at + 1..]].concat()))
    }
}
