//! The command line. Scripts depend on these flags.

use crate::reading;
use crate::terminal::Failure;
use crate::usage::Usage;
use lexopt::Arg::{Long, Short, Value};
use lexopt::{Parser, ValueExt};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::str::FromStr;
use topdense::{Algorithm, MAX_K, ReadOptions};

pub const HELP: &str = "\
Finds k dense subgraphs that may overlap.

Usage: topdense FILE [-k K] [--lambda X] [--algorithm A] [--sweep] [--format F]

FILE is an edge list, CSV, TSV, xlsx, an adjacency matrix or list, GML, GraphML,
GEXF, DOT, Pajek, Matrix Market, DIMACS, JSON, CX, SIF, TGF, LGL, METIS, graph6,
GDF or UCINET DL, plain or packed with gzip, zip or tar. - reads standard input.

  -k K             how many subgraphs: 1 to 1000, and fewer than the vertices; or
                   auto (default), for as many as stand out from chance
  --lambda X       the price of overlap: a number above 0, or auto for the highest
                   density, where the page opens. That is the default, but with a
                   number for k it is the highest density over k - 1, where
                   groups are often near-copies
  --algorithm A    search (default), peeling, half, two-thirds, densest,
                   singletons or exact
  --seed S         where the random choices of search start (default 0)
  --sweep          search at all values of λ, and print each range with its
                   groups; with --lambda, the answer that the page shows there
  --threads N      the most threads for --sweep (default: one for each core);
                   the answer does not depend on it
  --weights SCALE  solve with the edges' weights: linear (as given), or log for
                   ln(1 + w), which suits raw counts
  --at-least X     first drop the edges that weigh less
  --vertices FILE  add a table of vertices, with their classes or other attributes
  --key COLUMN     the column of that table that names the vertices
  --known NAME-OR-FILE
                   compare the groups with the classes of an attribute, or with a
                   file that has one known group a line
  --format F       text (default), json, csv (a row a member), vertices (a row
                   a vertex) or graphml, as the page exports them
  --json           the same as --format json
  -h, --help       print this help
  -V, --version    print the version

These are worked out from the file unless given. If a table could be read in
several ways, the flags for each go to standard error.

  --columns A,B    the two columns that hold an edge's ends, counted from 1
  --weight COLUMN  the column of the weights, by number or name, or the edges'
                   attribute that holds them
  --header, --no-header
                   whether the first row names the columns
  --shape S        what the rows are: edges, adjacency, matrix, sif,
                   transposed (an edge a column) or spaced (names with spaces)
  --delimiter D    the character between cells, or tab, or space
  --skip N         how many rows of title lie above the table
  --more-columns C,D
                   further columns that hold second ends, as in a survey
  --separator S    what lies between the names in a cell; with one column twice,
                   as in --columns 2,2, all of them are joined
  --tie C          a column in which 0 means that the row is no edge
  --missing TEXT   what stands for no vertex, such as NA
  --two-kinds      the two ends are separate vertices, even if named alike
  --merge-numbers  2.0 is the vertex 2
  --hashtags       lines that start with # are rows; this and the two above
                   have opposites such as --no-hashtags
  --member PATH    the file to read in an archive
  --sheet NAME     the sheet of a workbook
  --encoding NAME  the text's encoding, such as windows-1250

The answer goes to standard output; progress and notes go to standard error.
The exit status is 1 if reading or solving fails, and 2 for a bad command line.
";

pub enum Command {
    Help,
    Version,
    Solve(Box<Request>),
}

#[derive(Clone, Copy)]
pub enum Lambda {
    Auto,
    Given(f64),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Text,
    Json,
    Csv,
    Vertices,
    Graphml,
}

pub struct Request {
    pub file: PathBuf,
    pub options: ReadOptions,
    pub usage: Usage,
    /// Absent for the suggested k.
    pub k: Option<usize>,
    pub lambda: Option<Lambda>,
    pub algorithm: Algorithm,
    pub seed: u32,
    pub sweep: bool,
    /// 0 for one on each core.
    pub threads: usize,
    pub format: Format,
}

pub fn parse(mut parser: Parser) -> Result<Command, Failure> {
    let (mut file, mut k, mut lambda, mut seed) = (None, None, None, 0);
    let (mut sweep, mut format, mut usage) = (false, Format::Text, Usage::default());
    let (mut algorithm, mut options) = (Algorithm::default(), ReadOptions::default());
    let mut threads = 0;
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Short('V') | Long("version") => return Ok(Command::Version),
            Short('k') => k = count(&text(&mut parser)?)?,
            Long("lambda") => lambda = Some(price(&text(&mut parser)?)?),
            Long("algorithm") => algorithm = text(&mut parser)?.parse()?,
            Long("seed") => {
                seed = number(
                    &mut parser,
                    "the seed",
                    &format!("a whole number from 0 to {}", u32::MAX),
                )?;
            }
            Long("sweep") => sweep = true,
            Long("threads") => {
                let count: NonZeroUsize =
                    number(&mut parser, "--threads", "a whole number above 0")?;
                threads = count.get();
            }
            Long("format") => format = format_named(&text(&mut parser)?)?,
            Long("json") => format = Format::Json,
            Long(flag) => {
                let flag = flag.to_owned();
                if !usage.take(&flag, &mut parser)?
                    && !reading::take(&flag, &mut parser, &mut options)?
                {
                    return Err(Long(&flag).unexpected().into());
                }
            }
            Value(path) if file.is_none() => file = Some(path.into()),
            other => return Err(other.unexpected().into()),
        }
    }
    let file = file.ok_or("give a graph's file, or - for standard input")?;
    if sweep && algorithm != Algorithm::Search {
        return Err(format!("--sweep runs search, not {algorithm}").into());
    }
    if sweep && lambda.is_none() && matches!(format, Format::Graphml | Format::Vertices) {
        let name = if format == Format::Graphml { "GraphML" } else { "the table of vertices" };
        return Err(
            format!("{name} holds one answer: give --lambda too, or another --format").into()
        );
    }
    let request =
        Request { file, options, usage, k, lambda, algorithm, seed, sweep, threads, format };
    Ok(Command::Solve(request.into()))
}

fn count(text: &str) -> Result<Option<usize>, Failure> {
    let given = (text != "auto").then(|| text.parse()).transpose();
    given.map_err(|_| {
        format!("k must be a whole number from 1 to {MAX_K}, or auto, not {text:?}").into()
    })
}

fn price(text: &str) -> Result<Lambda, Failure> {
    if text == "auto" {
        return Ok(Lambda::Auto);
    }
    let given = text.parse().map(Lambda::Given);
    given.map_err(|_| format!("λ must be a number above 0, or auto, not {text:?}").into())
}

fn format_named(text: &str) -> Result<Format, Failure> {
    match text {
        "text" => Ok(Format::Text),
        "json" => Ok(Format::Json),
        "csv" => Ok(Format::Csv),
        "vertices" => Ok(Format::Vertices),
        "graphml" => Ok(Format::Graphml),
        _ => {
            Err(format!("--format takes text, json, csv, vertices or graphml, not {text:?}").into())
        }
    }
}

fn text(parser: &mut Parser) -> Result<String, Failure> {
    Ok(parser.value()?.string()?)
}

fn number<T: FromStr>(parser: &mut Parser, name: &str, expected: &str) -> Result<T, Failure> {
    let text = text(parser)?;
    text.parse().map_err(|_| format!("{name} must be {expected}, not {text:?}").into())
}
