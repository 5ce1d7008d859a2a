//! Writes the parts of notes and errors: counts, lists and quotations from the file.

/// A number with commas between its thousands.
pub(crate) fn grouped(number: impl ToString) -> String {
    let mut digits = number.to_string();
    for place in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

/// "1 edge", "2,000 edges".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    match (count, noun.strip_suffix("vertex")) {
        (1, _) => format!("1 {noun}"),
        (_, Some(adjectives)) => format!("{} {adjectives}vertices", grouped(count)),
        (_, None) => format!("{} {noun}s", grouped(count)),
    }
}

/// A piece of the file, in quotes, cut short and on one line.
pub(crate) fn quoted(text: &str) -> String {
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let shown: String = characters.by_ref().take(40).collect();
    format!("“{shown}{}”", if characters.next().is_some() { "…" } else { "" })
}

/// "a, b and c", with the tail of a long list counted.
pub(crate) fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<_> = items.by_ref().take(6).collect();
    let last = match items.count() {
        0 => shown.pop().unwrap_or_default(),
        more => format!("{} more", grouped(more)),
    };
    if shown.is_empty() { last } else { format!("{} and {last}", shown.join(", ")) }
}

/// "column 3", "columns “from” and “to”": each by its head if it has one. Empty for none.
pub(crate) fn columns<'a>(all: impl IntoIterator<Item = (usize, &'a str)>) -> String {
    let shown = |(at, head): (usize, &str)| match head {
        "" => at.saturating_add(1).to_string(),
        head => quoted(head),
    };
    match Vec::from_iter(all.into_iter().map(shown)) {
        all if all.is_empty() => String::new(),
        all => format!("column{} {}", if all.len() > 1 { "s" } else { "" }, listed(all)),
    }
}
