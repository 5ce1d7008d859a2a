//! Reads a file, and offers the other readings that a table allows.

use crate::terminal::Failure;
use serde_json::Value;
use serde_with::{As, Map, Same};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use topdense::{Graph, ReadOptions, TableReading};

/// Past the readers' limit, so that they refuse an endless input.
const MOST_INPUT: u64 = (512 << 20) + 1;

/// A file's bytes, and what to call it.
pub fn load(file: &Path) -> Result<(Vec<u8>, String), Failure> {
    let is_piped = file.as_os_str() == "-";
    let name = if is_piped { "standard input".into() } else { file.to_string_lossy() };
    let mut bytes = Vec::new();
    let loaded = if is_piped {
        io::stdin().take(MOST_INPUT).read_to_end(&mut bytes)
    } else {
        File::open(file).and_then(|file| file.take(MOST_INPUT).read_to_end(&mut bytes))
    };
    loaded.map_err(|cause| format!("cannot read {name}: {cause}"))?;
    Ok((bytes, name.into()))
}

/// The graph, and a line for each rival reading.
pub fn read(file: &Path, options: &ReadOptions) -> Result<(Graph, Vec<String>), Failure> {
    let (bytes, name) = load(file)?;
    let (graph, preview) = Graph::read_and_preview(&bytes, &name, options);
    let doubtful = preview.filter(|table| !table.rivals.is_empty());
    let offer =
        |TableReading { reason, options, .. }: &_| format!("With {}: {reason}", flags(options));
    let offers = doubtful.iter().flat_map(|table| &table.rivals).map(offer);
    match graph {
        Ok(graph) => {
            let taken = doubtful.iter().map(|table| {
                format!("The table could mean something else. As read: {}", table.reading.reason)
            });
            Ok((graph, taken.chain(offers).collect()))
        }
        Err(cause) => match offers.collect::<Vec<_>>().join(" ") {
            none if none.is_empty() => Err(format!("{name}: {cause}").into()),
            offers => Err(format!("{name}: {cause}. It can be read otherwise. {offers}").into()),
        },
    }
}

/// The flags that give these options, ready for a shell.
fn flags(options: &ReadOptions) -> String {
    let flag = |(name, value): (String, Value)| {
        let dashed =
            name.chars().flat_map(|c| c.is_uppercase().then_some('-').into_iter().chain([c]));
        let flag = String::from_iter(dashed).to_lowercase();
        let from_one = |column: &Value| (column.as_u64().unwrap_or(0) + 1).to_string();
        let value = match (&*flag, value) {
            (_, Value::Bool(is_on)) => {
                return format!("--{}{flag}", if is_on { "" } else { "no-" });
            }
            ("delimiter", Value::String(mark)) => mark.replace('\t', "tab").replace(' ', "space"),
            (_, Value::String(text)) => text,
            ("skip", rows) => rows.to_string(),
            (_, Value::Array(all)) => all.iter().map(from_one).collect::<Vec<_>>().join(","),
            (_, column) => from_one(&column),
        };
        format!("--{flag} {}", for_shell(&value))
    };
    // As a list, the options keep their order.
    let json = serde_json::to_string(options).unwrap_or_default();
    let given: serde_json::Result<Vec<_>> =
        As::<Map<Same, Same>>::deserialize(&mut serde_json::Deserializer::from_str(&json));
    given.into_iter().flatten().map(flag).collect::<Vec<_>>().join(" ")
}

/// A value from the file must stay one word, and mean nothing to the shell that it is pasted into.
fn for_shell(value: &str) -> String {
    let is_safe = |c: char| c.is_ascii_alphanumeric() || ",._/-".contains(c);
    if !value.is_empty() && value.chars().all(is_safe) {
        return value.into();
    }
    format!("'{}'", value.replace('\'', r"'\''"))
}
