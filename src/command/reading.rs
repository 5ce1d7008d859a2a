//! Reads a file, and offers the other readings that a table allows.

use crate::terminal::Failure;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use topdense::{Graph, ReadOptions, TableReading, WeightSource};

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
    let numbers = |columns: &[usize]| {
        columns.iter().map(|column| (column + 1).to_string()).collect::<Vec<_>>().join(",")
    };
    let delimiter = options.delimiter.map(|mark| match mark {
        '\t' => "tab".into(),
        ' ' => "space".into(),
        other => other.to_string(),
    });
    let weight = options.weight.clone().map(|source| match source {
        WeightSource::Column(column) => numbers(&[column]),
        WeightSource::Name(name) => name,
    });
    let with_values = [
        ("member", options.member.clone()),
        ("sheet", options.sheet.clone()),
        ("encoding", options.encoding.clone()),
        ("delimiter", delimiter),
        ("skip", options.skip.map(|rows| rows.to_string())),
        ("shape", options.shape.map(|shape| format!("{shape:?}").to_lowercase())),
        ("columns", options.columns.map(|ends| numbers(&ends))),
        ("more-columns", options.more_columns.as_deref().map(numbers)),
        ("separator", options.separator.clone()),
        ("tie", options.tie.map(|column| numbers(&[column]))),
        ("missing", options.missing.clone()),
        ("weight", weight),
    ];
    let switches = [
        ("header", options.header),
        ("two-kinds", options.two_kinds),
        ("merge-numbers", options.merge_numbers),
        ("hashtags", options.hashtags),
    ];
    let with_values = with_values
        .into_iter()
        .filter_map(|(flag, value)| Some(format!("--{flag} {}", for_shell(&value?))));
    let switches = switches
        .into_iter()
        .filter_map(|(flag, on)| Some(format!("--{}{flag}", if on? { "" } else { "no-" })));
    with_values.chain(switches).collect::<Vec<_>>().join(" ")
}

/// A value from the file must stay one word, and mean nothing to the shell that it is pasted into.
fn for_shell(value: &str) -> String {
    let is_safe = |c: char| c.is_ascii_alphanumeric() || ",._/-".contains(c);
    if !value.is_empty() && value.chars().all(is_safe) {
        return value.into();
    }
    format!("'{}'", value.replace('\'', r"'\''"))
}
