//! The `topdense` command, run as a script would run it.

use std::io::Write;
use std::process::{Child, Command, Stdio};
use topdense::{Algorithm, Graph, Settings, Solver};

/// Two triangles that share a vertex, and a repeated edge.
const BOWTIE: &str = "a b\nb c\na c\nc d\nd e\nc e\nb a\n";

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_topdense"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

/// The exit status, standard output and standard error.
fn finish(mut child: Child, input: &str) -> (Option<i32>, String, String) {
    // A bad command line ends the command before it reads.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code(), text(output.stdout), text(output.stderr))
}

fn run(line: &str, input: &str) -> (Option<i32>, String, String) {
    finish(start(&line.split_whitespace().collect::<Vec<_>>()), input)
}

#[test]
fn prints_the_groups_and_keeps_notes_apart() {
    let (status, answer, notes) = run("- -k 2 --lambda 100", BOWTIE);
    assert_eq!(status, Some(0));
    assert!(
        answer.starts_with(
            "k = 2, λ = 100, algorithm search, seed 0\ndensity 1.5000, overlap 0.0000"
        )
    );
    assert!(answer.contains("\nGroup 1: 3 vertices, 3 edges, density 1.0000\n"), "{answer}");
    assert!(answer.contains("\nGroup 2: 2 vertices, 1 edge, density 0.5000\n"), "{answer}");
    assert!(
        notes.starts_with("topdense: Read 5 vertices, 6 edges.\ntopdense: Merged 1 repeated edge")
    );
}

#[test]
fn a_file_is_enough() {
    // Four cliques of 8. The last vertex of the first has a leaf.
    let pairs = (0..32).flat_map(|v| (v / 8 * 8..v).map(move |u| format!("{u} {v}\n")));
    let cliques = pairs.collect::<String>() + "7 leaf\n";
    let (status, answer, notes) = run("-", &cliques);
    assert_eq!(status, Some(0));
    assert!(answer.starts_with("k = 4, λ = 3.5,"), "{answer}");
    assert!(notes.contains("Using the suggested k = 4 and λ = 3.5."), "{notes}");
    assert!(answer.contains("groups hold 32 of 33 vertices, and their halos 1 more"), "{answer}");
    let first =
        "\n#7, #0\nGroup 1: 8 vertices, 28 edges, density 3.5000\n  7, 0, 1, 2, 3, 4, 5, 6\n";
    assert!(answer.contains(first), "{answer}");
    assert_eq!(run("- -k auto", &cliques).1, answer);
    assert!(run("- --lambda 2", &cliques).1.starts_with("k = 4, λ = 2,"));
    assert!(run("- --sweep", &cliques).1.starts_with("k = 4, algorithm"));

    let (_, answer, notes) = run("- -k 4", &cliques);
    assert!(answer.starts_with("k = 4, λ = 1.2,") && !notes.contains("suggested"), "{answer}");
    assert!(run("-", "source,target\na,b\n").1.starts_with("k = 1,"));
}

#[test]
fn the_json_is_the_export_at_the_default_lambda() {
    let path = format!("{}/bow tie.txt", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, BOWTIE).unwrap();
    let (_, json, _) =
        finish(start(&["--json", "-k3", "--algorithm=half", "--seed", "4", &path]), "");

    let graph = Graph::read(BOWTIE.as_bytes(), "").unwrap();
    // The highest density is 6/5, and k − 1 is 2.
    let settings = Settings::new(3, 0.6).with_algorithm(Algorithm::Half).with_seed(4);
    let answer = Solver::new(&graph).solve(&settings).unwrap();
    assert_eq!(json, graph.to_answer_json(&settings, &answer).unwrap());
}

#[test]
fn auto_is_the_highest_density_and_is_suggested_for_near_copies() {
    let (_, answer, notes) = run("- -k 2 --lambda auto", BOWTIE);
    assert!(answer.starts_with("k = 2, λ = 1.2,") && !notes.contains("auto"), "{answer}{notes}");
    assert!(run("- -k 2 --lambda 0.01", BOWTIE).2.contains("try --lambda auto (λ = 1.2)"));
    assert!(!run("- -k 2 --lambda 1", BOWTIE).2.contains("auto"));
}

#[test]
fn every_format_is_the_export_of_the_library() {
    let graph = Graph::read(BOWTIE.as_bytes(), "").unwrap();
    let mut solver = Solver::new(&graph);
    let sets = solver.solve(&Settings::new(2, 1.0)).unwrap().subgraphs;
    let intervals = solver.sweep(2, 0).unwrap();
    let printed = |flags| run(&format!("- -k 2 {flags}"), BOWTIE).1;
    assert_eq!(printed("--lambda 1 --format csv"), graph.to_memberships_csv(&sets).unwrap());
    assert_eq!(printed("--lambda 1 --format vertices"), graph.to_vertices_csv(&sets).unwrap());
    assert_eq!(printed("--lambda 1 --format graphml"), graph.to_graphml(&sets).unwrap());
    assert_eq!(printed("--sweep --format csv"), graph.to_sweep_csv(&intervals).unwrap());
    assert_eq!(printed("--sweep --threads 1"), printed("--sweep --threads 1000000"));
    assert_eq!(printed("--sweep").lines().count(), 3 + intervals.len());

    let json = |flags| serde_json::from_str::<serde_json::Value>(&printed(flags)).unwrap();
    let last = &json("--sweep --format json")["intervals"][intervals.len() - 1];
    assert!(last["to"].is_null() && last["overlap"] == 0.0 && last["density"] == 1.5);
    let answer = json("--sweep --lambda 1 --json");
    assert!(answer["source"] == "sweep" && answer["finished"] == true);
    assert_eq!(answer["subgraphs"][1]["ids"], serde_json::json!(["c", "d", "e"]));
    assert!(json("--lambda 1 --json").get("source").is_none());
}

#[test]
fn takes_the_choices_for_a_table() {
    let flags =
        "- -k 1 --skip 1 --header --columns 1,3 --delimiter : --shape edges --encoding utf-8";
    let (_, answer, notes) = run(flags, "x:y:z\np:q:r\na:b:c\n");
    assert!(answer.ends_with("\n  a, c\n"), "{answer}{notes}");
}

#[test]
fn bad_input_gives_one_line_and_no_answer() {
    for (line, input, status, cause) in [
        ("", "", 2, "give a graph's file"),
        ("- -k", BOWTIE, 2, "missing argument for option '-k'"),
        ("- -k 2.5", BOWTIE, 2, "k must be a whole number from 1 to 1000, or auto, not \"2.5\""),
        ("- -k 2 --seed -1", BOWTIE, 2, "the seed must be a whole number"),
        ("- -k 2 --threads 0", BOWTIE, 2, "--threads must be a whole number above 0, not \"0\""),
        ("- -k 2 --algorithm best", BOWTIE, 2, "no algorithm named \"best\""),
        ("- -k 2 --columns 0,1", BOWTIE, 2, "--columns takes two numbers from 1"),
        ("- -k 2 --colour", BOWTIE, 2, "--colour"),
        ("- -k 2 --format xml", BOWTIE, 2, "--format takes text, json, csv, vertices or graphml"),
        ("- -k 2 --sweep --format graphml", BOWTIE, 2, "give --lambda too"),
        ("- --sweep --format vertices", BOWTIE, 2, "give --lambda too"),
        ("- -k 2 --sweep --algorithm half", BOWTIE, 2, "--sweep runs search, not half"),
        ("- other -k 2", BOWTIE, 2, "other"),
        ("- -k 0", BOWTIE, 1, "k must be a whole number from 1"),
        ("- -k 5", BOWTIE, 1, "k must be less than the number of vertices"),
        ("- -k 2 --lambda -1", BOWTIE, 1, "λ must be a finite number above 0"),
        ("- -k 2 --lambda nan", BOWTIE, 1, "λ must be a finite number above 0"),
        ("no-such-file -k 2", "", 1, "cannot read no-such-file"),
        ("- -k 2", "", 1, "standard input: the file is empty"),
        ("- -k 2", "a b\nc\n", 1, "edge list, line 2"),
    ] {
        let (found, answer, message) = run(line, input);
        assert_eq!((found, &*answer, message.lines().count()), (Some(status), "", 1), "{line}");
        assert!(message.contains(cause), "{line}: {message}");
    }
}

#[test]
fn names_cannot_steer_the_terminal() {
    let input = "source,target,\x1B[2J\n\x1B[31ma\u{9B},\"b\nc\",1\n";
    for line in ["- -k 1", "- -k 1 --json"] {
        let (status, answer, notes) = run(line, input);
        assert_eq!(status, Some(0));
        assert!(answer.contains("[31ma") && answer.contains("b\\nc"), "{answer}");
        assert!((answer + &notes).chars().all(|c| c == '\n' || !c.is_control()));
    }
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let mut child = start(&["-", "-k", "2"]);
    drop((child.stdout.take(), child.stderr.take()));
    assert_eq!(finish(child, BOWTIE).0, Some(0));
}

#[test]
fn help_and_version() {
    assert!(run("--help", "").1.contains("Usage: topdense FILE [-k K]"));
    assert_eq!(run("--version", "").1, format!("topdense {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn names_the_rival_readings_with_flags_that_ask_for_them() {
    let papers = "title,by\nP,a;b;c\nQ,c;d\nR,d;a;e\nS,e;b\n";
    let (_, _, notes) = run("- -k 1", papers);
    assert!(notes.starts_with("topdense: Read 5 vertices, 8 edges."), "{notes}");
    let offer = "With --columns 1,2 --separator ';': Each row joins “title” to “by”";
    assert!(notes.contains(offer), "{notes}");
    let (_, _, notes) = run("- -k 1 --columns 1,2 --separator ;", papers);
    assert!(notes.starts_with("topdense: Read 9 vertices, 10 edges."), "{notes}");

    let (status, _, message) = run("- -k 1", "a:b\nb:c\n");
    assert_eq!((status, message.lines().count()), (Some(1), 1));
    assert!(message.contains("With --delimiter ':' --columns 1,2: "), "{message}");
    assert!(!run("- -k 1", BOWTIE).2.contains("With --"));
}

#[test]
fn takes_the_choices_about_cells() {
    let table = "#x,2.0,NA,1\n2,#x,3,1\n4,5,6,0\n";
    let cells = "--hashtags --no-header --columns 1,2 --more-columns 3 --tie 4 --missing NA";
    for (flags, size) in [
        ("", "7 vertices, 3 edges"),
        ("--merge-numbers", "6 vertices, 2 edges"),
        ("--two-kinds", "8 vertices, 3 edges"),
    ] {
        let (_, _, notes) = run(&format!("- -k 1 {cells} {flags}"), table);
        assert!(notes.starts_with(&format!("topdense: Read {size}.")), "{flags}: {notes}");
    }
    assert!(run("- -k 1 --tie 1,2", table).2.contains("--tie takes a number from 1"));
}

/// A light clique, and a heavy pair that hangs on it.
const CONTACTS: &str = "from,to,calls,hours\na,b,5,1\na,c,5,1\na,d,5,1\nb,c,5,1\nb,d,5,1\nc,d,5,1\nd,e,1,9\ne,f,60,2\n";

#[test]
fn weights_count_only_when_asked_for() {
    let members = |flags: &str| {
        let (_, answer, notes) = run(&format!("- -k 1 {flags}"), CONTACTS);
        (answer.lines().last().unwrap_or_default().trim().to_owned(), notes)
    };
    assert_eq!(members("--weight calls").0, "d, a, b, c");
    let (pair, notes) = members("--weight calls --weights linear");
    assert_eq!(pair, "e, f");
    assert!(notes.contains("Try --weights log"), "{notes}");
    let (clique, notes) = members("--weight 3 --weights log");
    assert_eq!((&*clique, notes.contains("Try --weights log")), ("d, a, b, c", false));
    assert_eq!(members("--weight hours --at-least 2").0, "e, d, f");
    assert_eq!(run("- -k 1 --weights linear", "a b\nb c").0, Some(1));
    assert_eq!(run("- -k 1 --at-least much", CONTACTS).0, Some(2));
}

#[test]
fn compares_with_known_groups() {
    let file = format!("{}/clubs.csv", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&file, "id,club\na,red\nb,red\nc,red\nd,blue\ne,blue\n").unwrap();
    let with = |flags: &[&str]| finish(start(&[&["-", "-k", "2"], flags].concat()), BOWTIE);
    let (_, answer, notes) = with(&["--lambda", "1", "--vertices", &file, "--known", "club"]);
    assert!(
        answer.contains("F1 0.9000 against the known groups, and 0.9000 with halos"),
        "{answer}"
    );
    assert!(answer.contains("2 of 3 are blue, which has 2: F1 0.8000"), "{answer}");
    assert!(notes.contains("5 of its 5 names matched"), "{notes}");
    let (_, sweep, _) = with(&["--sweep", "--known", &file, "--format", "csv"]);
    assert!(sweep.starts_with("from,to,density,overlap,covered,sizes,f1\n"), "{sweep}");
    assert!(sweep.contains(",3 3,0.9\n"), "{sweep}");
    let (status, _, error) = with(&["--vertices", &file, "--known", "team"]);
    assert_eq!((status, error.contains("the vertices have \"club\"")), (Some(1), true), "{error}");
}
