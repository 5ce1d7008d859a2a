//! The `topdense` command: reads a graph, solves it and prints the answer.

mod answering;
mod arguments;
mod reading;
mod terminal;
mod usage;

use arguments::{Command, HELP, Request};
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;
use terminal::{Failure, say};

fn main() -> ExitCode {
    let output = match arguments::parse(&mut lexopt::Parser::from_env()) {
        Ok(Command::Help) => Ok(HELP.into()),
        Ok(Command::Version) => Ok(format!("topdense {}\n", env!("CARGO_PKG_VERSION"))),
        Ok(Command::Solve(request)) => solve(&request),
        Err(cause) => {
            say(&format!("{cause} (see topdense --help)"));
            return ExitCode::from(2);
        }
    };
    match output.and_then(|text| print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            say(&cause.to_string());
            ExitCode::FAILURE
        }
    }
}

fn solve(request: &Request) -> Result<String, Failure> {
    let (graph, mut remarks) = reading::read(&request.file, &request.options)?;
    let size = terminal::size(graph.vertex_count(), graph.edge_count());
    let graph = request.usage.apply(graph, &mut remarks)?;
    let (output, advice) = answering::answer(&graph, request)?;
    // Only now, so that a failure is the one line on standard error.
    say(&format!("Read {size}."));
    graph.notes().iter().chain(&remarks).chain(&advice).for_each(|note| say(note));
    Ok(output)
}

/// A reader that stops early, as `head` does, is no failure.
fn print(text: &str) -> Result<(), Failure> {
    let mut stdout = io::stdout();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write the answer: {cause}").into())
        }
        _ => Ok(()),
    }
}
