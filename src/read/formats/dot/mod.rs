//! Graphviz's DOT language.

mod label;
mod tokens;

use crate::graph::Vertex;
use crate::read::builder::attributes::MOST_ATTRIBUTES;
use crate::read::limits::MAX_EDGES;
use crate::read::text::is_among;
use crate::read::{Builder, Result, fail, limits};
use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;
use tokens::{Token, Tokens};

/// Attributes that say how to draw a vertex, and nothing about it.
const DRAWING: &str = "shape style color fillcolor fontname fontsize fontcolor width height \
    fixedsize penwidth peripheries margin sides skew distortion orientation regular image";

pub(super) fn recognises(text: &str) -> bool {
    let mut tokens = Tokens::new(text);
    tokens.take().and_then(|_| opening(&mut tokens)).is_ok()
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result<()> {
    graph.weights.default_is_one = true;
    let mut parser = Parser {
        tokens: Tokens::new(text),
        graph,
        mentions: Vec::new(),
        subgraphs: Vec::new(),
        by_name: HashMap::new(),
        expanded: 0,
        draws_records: false,
        default_weight: None,
    };
    parser.file().map_err(|error| error.at(text, parser.tokens.lexer.span().start))
}

/// Reads `strict digraph name {`, and tells whether the graph is directed.
fn opening(tokens: &mut Tokens) -> Result<bool> {
    if tokens.next.is_keyword("strict") {
        tokens.take()?;
    }
    if !tokens.next.is_keyword("graph digraph") {
        fail!("expected “graph” or “digraph”, but found {}", tokens.next);
    }
    let is_directed = tokens.take()?.is_keyword("digraph");
    if tokens.next.text().is_some() {
        tokens.take()?;
    }
    if tokens.next != Token::Mark('{') {
        fail!("expected “{{”, but found {}", tokens.next);
    }
    Ok(is_directed)
}

/// One end of an edge statement.
enum End {
    /// A run of `mentions`.
    Vertices(Range<usize>),
    /// A position in `subgraphs`.
    Named(usize),
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    graph: &'a mut Builder,
    /// Every mention of a vertex, in order, so that a subgraph is a run of them.
    mentions: Vec<Vertex>,
    /// The runs of each named subgraph, which may be opened again and again.
    subgraphs: Vec<Vec<Range<usize>>>,
    by_name: HashMap<String, usize>,
    /// The mentions gone through to list the ends of edges.
    expanded: usize,
    draws_records: bool,
    /// What `edge [weight=2]` has set for the open block.
    default_weight: Option<Rc<str>>,
}

impl Parser<'_> {
    fn file(&mut self) -> Result<()> {
        self.tokens.take()?;
        self.graph.directed = opening(&mut self.tokens)?;
        self.block(1)?;
        self.tokens.accept(';')?;
        if self.tokens.next.is_keyword("strict graph digraph") {
            self.graph.note("Ignored the graphs after the first.");
        } else if self.tokens.next != Token::End {
            fail!("found {} after the “}}” that closes the graph", self.tokens.next);
        }
        Ok(())
    }

    /// Reads from a `{` to its `}`.
    fn block(&mut self, depth: usize) -> Result<Range<usize>> {
        limits::depth(depth)?;
        let (start, outer_weight) = (self.mentions.len(), self.default_weight.clone());
        self.tokens.take()?;
        while !self.tokens.accept('}')? {
            if !self.tokens.accept(';')? && !self.tokens.accept(',')? {
                self.statement(depth)?;
            }
        }
        self.default_weight = outer_weight;
        Ok(start..self.mentions.len())
    }

    fn statement(&mut self, depth: usize) -> Result<()> {
        if self.tokens.next.is_keyword("graph node edge") {
            let kind = self.tokens.take()?;
            let attributes = self.attributes()?;
            if let Some((_, value)) = attributes.others().find(|(name, _)| *name == "weight")
                && kind.is_keyword("edge")
            {
                self.default_weight = Some(value.into());
            }
            if kind.is_keyword("node") {
                self.draws_records = attributes.is_record.unwrap_or(self.draws_records);
            }
            return Ok(());
        }
        // `key = value` is about the graph as a whole.
        if self.tokens.is_followed_by('=') {
            self.tokens.name()?;
            self.tokens.take()?;
            return self.tokens.name().map(drop);
        }
        let is_subgraph = self.at_subgraph();
        let mut tail = self.end(depth)?;
        let mut joined = Vec::new();
        while self.tokens.next == Token::Link {
            self.tokens.take()?;
            let head = self.end(depth)?;
            let first = self.graph.edge_count();
            self.join(&tail, &head)?;
            joined.push(first..self.graph.edge_count());
            tail = head;
        }
        let attributes = self.attributes()?;
        for edges in &joined {
            let default = self.default_weight.as_deref().map(|weight| ("weight", weight));
            for (name, value) in default.into_iter().chain(attributes.others()) {
                self.graph.weights.offer(edges.clone(), name, value);
            }
        }
        if let (End::Vertices(run), true) = (tail, joined.is_empty() && !is_subgraph) {
            self.mentions[run.clone()].iter().for_each(|&v| attributes.describe(v, self.graph));
            // A label shared by several vertices would not tell them apart.
            if let (Some(label), &[v]) = (&attributes.label, &self.mentions[run]) {
                let is_record = attributes.is_record.unwrap_or(self.draws_records);
                self.graph.label(v, &label::plain(label, self.graph.id(v), is_record));
            }
        }
        Ok(())
    }

    fn at_subgraph(&self) -> bool {
        self.tokens.next == Token::Mark('{') || self.tokens.next.is_keyword("subgraph")
    }

    fn subgraph(&mut self, depth: usize) -> Result<End> {
        if self.tokens.next.is_keyword("subgraph") {
            self.tokens.take()?;
        }
        if self.tokens.next == Token::Mark('{') {
            return self.block(depth + 1).map(End::Vertices);
        }
        let name = self.tokens.name()?.text().unwrap_or_default().to_owned();
        let index = *self.by_name.entry(name).or_insert(self.subgraphs.len());
        self.subgraphs.resize(self.by_name.len(), Vec::new());
        if self.tokens.next == Token::Mark('{') {
            let run = self.block(depth + 1)?;
            self.subgraphs[index].extend((!run.is_empty()).then_some(run));
        }
        Ok(End::Named(index))
    }

    /// Reads a subgraph, or vertices such as `a:port:n, b, c`.
    fn end(&mut self, depth: usize) -> Result<End> {
        if self.at_subgraph() {
            return self.subgraph(depth);
        }
        let start = self.mentions.len();
        loop {
            self.mentions.push(self.graph.vertex(self.tokens.name()?.text().unwrap_or_default())?);
            while self.tokens.accept(':')? {
                self.tokens.name()?;
            }
            if !self.tokens.accept(',')? || self.tokens.next.text().is_none() {
                return Ok(End::Vertices(start..self.mentions.len()));
            }
        }
    }

    fn join(&mut self, tail: &End, head: &End) -> Result<()> {
        let (tails, heads) = (self.members(tail)?, self.members(head)?);
        limits::edges(self.graph.edge_count() as u64 + tails.len() as u64 * heads.len() as u64)?;
        tails.iter().try_for_each(|&u| heads.iter().try_for_each(|&v| self.graph.join(u, v)))
    }

    fn members(&mut self, end: &End) -> Result<Vec<Vertex>> {
        let runs = match end {
            End::Vertices(run) => std::slice::from_ref(run),
            End::Named(index) => &self.subgraphs[*index],
        };
        let mut members = Vec::new();
        for run in runs {
            self.expanded += run.len();
            if self.expanded > 2 * MAX_EDGES {
                fail!("too many edges: the subgraphs at their ends repeat beyond the limit");
            }
            members.extend_from_slice(&self.mentions[run.clone()]);
        }
        members.sort_unstable();
        members.dedup();
        Ok(members)
    }
}

/// What matters of a statement's `[…]` lists.
#[derive(Default)]
struct Attributes<'a> {
    label: Option<Token<'a>>,
    is_record: Option<bool>,
    /// The first of the other keys and values. Their number bounds the work for each edge or vertex.
    pairs: Vec<[Token<'a>; 2]>,
}

impl Attributes<'_> {
    fn others(&self) -> impl Iterator<Item = (&str, &str)> {
        self.pairs.iter().filter_map(|[key, value]| key.text().zip(value.text()))
    }

    fn describe(&self, v: Vertex, graph: &mut Builder) {
        for (name, value) in self.others().filter(|(name, _)| !is_among(name, DRAWING)) {
            if name == "pos" {
                let place = ["x", "y"].into_iter().zip(value.trim_end_matches('!').split(','));
                place.for_each(|(axis, value)| graph.attributes.set(v, axis, value, false));
            } else {
                graph.attributes.set(v, name, value, false);
            }
        }
    }
}

impl<'a> Parser<'a> {
    fn attributes(&mut self) -> Result<Attributes<'a>> {
        let (tokens, mut found) = (&mut self.tokens, Attributes::default());
        while tokens.accept('[')? {
            while !tokens.accept(']')? {
                if tokens.accept(',')? || tokens.accept(';')? {
                    continue;
                }
                let key = tokens.name()?;
                let value = if tokens.accept('=')? { tokens.name()? } else { continue };
                match key.text() {
                    Some("label") => found.label = Some(value),
                    // igraph writes its vertices' names so.
                    Some("name") => found.label = found.label.or(Some(value)),
                    Some("shape") => found.is_record = value.text().map(|s| s.ends_with("record")),
                    _ if found.pairs.len() < MOST_ATTRIBUTES => found.pairs.push([key, value]),
                    _ => {}
                }
            }
        }
        Ok(found)
    }
}
