//! The command line. Scripts depend on these flags.

use crate::terminal::Failure;
use crate::usage::Usage;
use lexopt::Arg::{Long, Short, Value};
use lexopt::{Parser, ValueExt};
use serde::Deserialize;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::str::FromStr;
use topdense::{Algorithm, MAX_K, ReadOptions, WeightSource};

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

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    #[default]
    Text,
    Json,
    Csv,
    Vertices,
    Graphml,
}

#[derive(Default)]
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

pub fn parse(parser: &mut Parser) -> Result<Command, Failure> {
    let (mut request, mut file) = (Request::default(), None);
    let (options, usage) = (&mut request.options, &mut request.usage);
    while let Some(argument) = parser.next()? {
        let is_on = Some(!matches!(argument, Long(flag) if flag.starts_with("no-")));
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Short('V') | Long("version") => return Ok(Command::Version),
            Value(path) if file.is_none() => file = Some(path.into()),

            Short('k') => {
                let demand = format!("k must be a whole number from 1 to {MAX_K}, or auto");
                request.k = value(parser, &demand, count)?;
            }
            Long("lambda") => {
                request.lambda = Some(value(parser, "λ must be a number above 0, or auto", price)?)
            }
            Long("algorithm") => request.algorithm = text(parser)?.parse()?,
            Long("seed") => {
                let demand = format!("the seed must be a whole number from 0 to {}", u32::MAX);
                request.seed = number(parser, &demand)?;
            }
            Long("sweep") => request.sweep = true,
            Long("threads") => {
                let demand = "--threads must be a whole number above 0";
                request.threads = number::<NonZeroUsize>(parser, demand)?.get();
            }
            Long("format") => {
                let demand = "--format takes text, json, csv, vertices or graphml";
                request.format =
                    value(parser, demand, |name| serde_json::from_value(name.into()).ok())?;
            }
            Long("json") => request.format = Format::Json,

            Long("weights") => usage.scale = Some(text(parser)?.parse()?),
            Long("at-least") => {
                usage.at_least = Some(value(parser, "--at-least takes a number", finite)?)
            }
            Long("vertices") => usage.vertices = Some(parser.value()?.into()),
            Long("known") => usage.known = Some(parser.value()?.into()),
            Long("key") => usage.key = Some(text(parser)?),

            Long("columns") => {
                let demand = "--columns takes two numbers from 1, as in 1,3";
                options.columns = Some(value(parser, demand, columns)?);
            }
            Long("more-columns") => {
                let demand = "--more-columns takes numbers from 1, as in 3,4";
                options.more_columns = Some(value(parser, demand, columns)?);
            }
            Long("tie") => {
                options.tie = Some(value(parser, "--tie takes a number from 1", column)?)
            }
            Long("weight") => {
                let demand = "--weight takes a number from 1, or a name";
                options.weight = Some(value(parser, demand, weight)?);
            }
            Long("header" | "no-header") => options.header = is_on,
            Long("two-kinds" | "no-two-kinds") => options.two_kinds = is_on,
            Long("merge-numbers" | "no-merge-numbers") => options.merge_numbers = is_on,
            Long("hashtags" | "no-hashtags") => options.hashtags = is_on,
            Long("shape") => options.shape = Some(text(parser)?.parse()?),
            Long("delimiter") => {
                let demand = "--delimiter takes one character, tab or space";
                options.delimiter = Some(value(parser, demand, delimiter)?);
            }
            Long("skip") => options.skip = Some(number(parser, "--skip must be a whole number")?),
            Long("separator") => options.separator = Some(text(parser)?),
            Long("missing") => options.missing = Some(text(parser)?),
            Long("sheet") => options.sheet = Some(text(parser)?),
            Long("member") => options.member = Some(text(parser)?),
            Long("encoding") => options.encoding = Some(text(parser)?),
            other => return Err(other.unexpected().into()),
        }
    }
    request.file = file.ok_or("give a graph's file, or - for standard input")?;
    let Request { sweep, algorithm, lambda, format, .. } = request;
    if sweep && algorithm != Algorithm::Search {
        return Err(format!("--sweep runs search, not {algorithm}").into());
    }
    if sweep && lambda.is_none() && matches!(format, Format::Graphml | Format::Vertices) {
        let name = if format == Format::Graphml { "GraphML" } else { "the table of vertices" };
        return Err(
            format!("{name} holds one answer: give --lambda too, or another --format").into()
        );
    }
    Ok(Command::Solve(request.into()))
}

fn text(parser: &mut Parser) -> Result<String, Failure> {
    Ok(parser.value()?.string()?)
}

/// A flag's value. If `read` refuses it, the error starts with `demand`.
fn value<T>(parser: &mut Parser, demand: &str, read: fn(&str) -> Option<T>) -> Result<T, Failure> {
    let text = text(parser)?;
    read(&text).ok_or_else(|| format!("{demand}, not {text:?}").into())
}

fn number<T: FromStr>(parser: &mut Parser, demand: &str) -> Result<T, Failure> {
    value(parser, demand, |text| text.parse().ok())
}

fn count(text: &str) -> Option<Option<usize>> {
    (text != "auto").then(|| text.parse()).transpose().ok()
}

fn price(text: &str) -> Option<Lambda> {
    if text == "auto" { Some(Lambda::Auto) } else { text.parse().ok().map(Lambda::Given) }
}

fn finite(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

/// People count columns from 1.
fn column(text: &str) -> Option<usize> {
    text.trim().parse::<usize>().ok()?.checked_sub(1)
}

fn columns<T: TryFrom<Vec<usize>>>(text: &str) -> Option<T> {
    text.split(',').map(column).collect::<Option<Vec<_>>>()?.try_into().ok()
}

fn weight(text: &str) -> Option<WeightSource> {
    match text.parse::<i64>() {
        Ok(_) => column(text).map(WeightSource::Column),
        Err(_) => Some(WeightSource::Name(text.into())),
    }
}

fn delimiter(text: &str) -> Option<char> {
    match text {
        "tab" | "\\t" => Some('\t'),
        "space" => Some(' '),
        _ => text.parse().ok(),
    }
}
