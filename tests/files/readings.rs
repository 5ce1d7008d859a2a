//! Tables whose reading lies in their cells: what is taken, what is doubted, what can be asked for.

use crate::support::{assert_errors, notes, outcome, sketch};
use topdense::{Graph, ReadOptions, TablePreview};

/// A square with one diagonal, and a tail: the graph that most tables here hold.
const EDGES: [(usize, usize); 8] = [(0, 1), (0, 2), (0, 3), (1, 2), (2, 3), (3, 4), (4, 5), (3, 5)];
const NAMES: [&str; 6] = ["Al", "Bo", "Cy", "Di", "Ed", "Flo"];
const BY_NAME: &str = "Al~Bo, Al~Cy, Al~Di, Bo~Cy, Cy~Di, Di~Ed, Di~Flo, Ed~Flo";
const BY_NUMBER: &str = "1~2, 1~3, 1~4, 2~3, 3~4, 4~5, 4~6, 5~6";

/// A row for each edge, with `U` and `V` as names, `{u}` and `{v}` as numbers, and `{i}` as its index.
fn table(top: &str, row: &str) -> String {
    let fill = |(i, &(u, v)): (usize, &(usize, usize))| {
        let numbered =
            row.replace("{u}", &(u + 1).to_string()).replace("{v}", &(v + 1).to_string());
        numbered.replace("{i}", &i.to_string()).replace('U', NAMES[u]).replace('V', NAMES[v]) + "\n"
    };
    std::iter::once(top.to_owned()).chain(EDGES.iter().enumerate().map(fill)).collect()
}

/// The outcome of the best reading, and of each rival.
fn readings(text: &str) -> Vec<String> {
    let preview = TablePreview::of(text.as_bytes(), "", &ReadOptions::default()).unwrap();
    let read = |options| sketch(&Graph::read_with(text.as_bytes(), "", options).unwrap());
    if Graph::read(text.as_bytes(), "").is_ok() {
        assert_eq!(read(&preview.reading.options), outcome(text, ""), "{text}");
    }
    let rivals = preview.rivals.iter().map(|rival| read(&rival.options));
    std::iter::once(outcome(text, "")).chain(rivals).collect()
}

#[track_caller]
fn assert_clear(text: &str, expected: &str) {
    assert_eq!(readings(text), [expected], "{text}");
}

#[track_caller]
fn assert_taken(text: &str, expected: &str) {
    assert_eq!(readings(text)[0], expected, "{text}");
}

#[track_caller]
fn assert_rival(text: &str, expected: &str) {
    let found = readings(text);
    assert!(found[1..].iter().any(|rival| rival == expected), "{text}\n{found:#?}");
}

#[test]
fn the_ends_are_the_columns_that_share_names() {
    assert_clear(&table("", "161000000{i} {u} {v}"), BY_NUMBER);
    assert_clear(&table("", "{i}20\t{u}\t{v}\tX\tX"), BY_NUMBER);
    assert_clear(&table("", "2031-01-1{i},U,0.{i}5,V"), BY_NAME);
    assert_clear(&table("subject,predicate,object\n", "U,helps,V"), BY_NAME);
    assert_taken(&table("clerk,partner,from,to\n", "U,V,199{i},2005"), BY_NAME);
    let drugs = "drug,target,source\nx,P1,here\nx,P2,here\ny,P1,there\ny,P3,there";
    assert!(readings(drugs).contains(&"P1~x, P1~y, P2~x, P3~y".into()));
}

#[test]
fn numbered_ends_take_their_labels_from_named_twins() {
    let text = table("gene_a,gene_b,symbol_a,symbol_b\n", "{u},{v},U,V");
    assert_clear(&text, BY_NAME);
    assert!(Graph::read(text.as_bytes(), "").unwrap().ids().eq(["1", "2", "3", "4", "5", "6"]));
}

#[test]
fn a_first_row_is_a_header_an_edge_or_a_count() {
    assert_clear(&table("0,1\n", "U,V"), BY_NAME);
    assert_clear(&table("V1,V2\n", "U,V"), BY_NAME);
    assert_clear(&table("People,,Hours\nwho,whom,spent\n", "U,V,{i}.5"), BY_NAME);
    assert_clear(&table("6 6 8\n", "{u} {v}"), BY_NUMBER);
    assert_taken(&table("6\n", "{u} {v}"), BY_NUMBER);
    assert_taken(&table("6 8\n", "{u} {v}"), BY_NUMBER);
    assert_rival(&table("6 8\n", "{u} {v}"), &format!("{BY_NUMBER}, 6~8"));
    assert_taken(&table("eater,eaten\n", "U,V"), BY_NAME);
    assert_taken(&table("Xi,Yu\n", "U,V"), &format!("{BY_NAME}, Xi~Yu"));
    assert_rival(&table("Xi,Yu\n", "U,V"), BY_NAME);
    assert_clear("a b\nb c\nhead tail\nx y\ny z", "a~b, b~c, head~tail, x~y, y~z");
    assert_eq!(outcome("gene1 pp gene2\nx pp y", "x.sif"), "gene1~gene2, x~y");
    assert_clear("#a,#b\nc,#a\nc,d", "#a~#b, #a~c, c~d");
}

#[test]
fn zero_is_no_edge_only_in_a_list_of_all_pairs() {
    let pair =
        |(u, v)| format!("{},{},{}\n", NAMES[u], NAMES[v], u8::from(EDGES.contains(&(u, v))));
    let all: String = (0..6).flat_map(|u| (u + 1..6).map(move |v| (u, v))).map(pair).collect();
    assert_clear(&all, BY_NAME);
    assert_taken(&all.replacen("Al,Ed", "al,Ed", 1), &format!("{BY_NAME}, al"));
    let stray = outcome(all.replacen("Al,Ed,0", "Al,Ed,?", 1), "");
    assert!(stray.starts_with("CSV, line 4: expected a number"), "{stray}");
    assert!(notes(&all).contains(&"Found no edge in 7 rows with 0 or nothing in column 3.".into()));
    assert_clear(&table("", "U V {i}").replace(['2', '4'], "0"), BY_NAME);

    let mut options = ReadOptions::default();
    options.columns = Some([0, 1]);
    assert_eq!(Graph::read_with(all.as_bytes(), "", &options).unwrap().edge_count(), 15);
    let rivals = TablePreview::of(all.as_bytes(), "", &options).unwrap().rivals;
    assert_eq!(rivals[0].options.tie, Some(2));
}

#[test]
fn cells_may_be_missing_or_spelled_two_ways() {
    let gaps = table("from,to\n", "U,V") + "Gil,NA\nAl,NA";
    assert_taken(&gaps, &format!("{BY_NAME}, Gil"));
    assert_rival(&gaps, "Al~Bo, Al~Cy, Al~Di, Al~NA, Bo~Cy, Cy~Di, Di~Ed, Di~Flo, Ed~Flo, Gil~NA");
    assert_clear("from,to\nZA,NA\nAO,NA\nAO,ZA", "AO~NA, AO~ZA, NA~ZA");
    assert_rival(&(table("from,to\n", "U,V") + "Gil,\nHal,"), &format!("{BY_NAME}, Gil, Hal"));
    assert_taken(&table("from,to\n", "{u},{v}.0"), BY_NUMBER);
}

#[test]
fn two_kinds_may_share_their_numbers() {
    let ratings = "reader_id,book_id\n1,1\n1,2\n2,1";
    assert_eq!(
        readings(ratings),
        ["book_id 1~reader_id 1, book_id 1~reader_id 2, book_id 2~reader_id 1", "1~2"]
    );
    assert_clear(&table("user,friend\n", "{u},{v}"), BY_NUMBER);
}

#[test]
fn a_cell_may_hold_several_names() {
    let papers = "Year,Title,By\n2001,On x,Al; Bo; Cy\n2002,On y,Al; Cy; Di\n2002,On z,Di; Ed; Flo\n2003,On w,Bo; Al";
    assert_taken(papers, BY_NAME);
    let few = readings("Title,Authors\nP,Al; Bo; Cy\nQ,Bo; Di\nR,Di; Al; Ed\nS,Ed; Bo");
    assert!(few.len() == 2 && few[1].starts_with("Al~P, Al~R"), "{few:?}");
    assert_taken("from,to\nAl,Bo|Cy|Di\nCy,Bo|Di\nDi,Ed|Flo\nEd,Flo\nFlo,", BY_NAME);
    assert_taken(
        "who,pals\nAl,\"['Bo', 'Cy', 'Di']\"\nCy,\"['Bo', 'Di']\"\nDi,\"['Ed', 'Flo']\"\nEd,['Flo']",
        BY_NAME,
    );
    assert_clear(&table("key,name\n", "{i}7,U (likes) V"), BY_NAME);
    assert_clear(&table("", "U->V"), BY_NAME);
    assert_taken(&table("", "({u}, {v})"), BY_NUMBER);
    assert_eq!(readings(&table("", "\"U, X\";\"V, X\"")).len(), 1);
}

#[test]
fn names_may_hold_spaces() {
    let expected = "Al Ho~Bo de Wit, Al Ho~Cy, Bo de Wit~Cy, Bo de Wit~Di Li";
    assert_clear("Al Ho - Bo de Wit\nAl Ho – Cy\nCy - Bo de Wit\nBo de Wit - Di Li", expected);
    assert_taken(
        "Al Ho Bo de Wit {}\nCy Al Ho {}\nCy Bo de Wit {}\nBo de Wit Di Li {'w': 1}",
        expected,
    );
    assert_taken("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", "(0, 0)~(0, 1), (0, 1)~(1, 1)");
}

#[test]
fn a_survey_names_people_in_several_columns() {
    let survey = "Pupil,Age,Pal 1,Pal 2,Pal 3\nAl,9,Bo,Cy,Di\nBo,9,Cy,,\nCy,8,Di,Al,\nDi,9,Ed,Flo,\nEd,8,Flo,NA,\nFlo,9,,,";
    assert_clear(survey, BY_NAME);
    assert_taken("id,f1,f2,f3\n1,2,3,4\n2,3,0,0\n3,4,1,0\n4,5,6,0\n5,6,0,0\n6,0,0,0", BY_NUMBER);
}

#[test]
fn edges_may_be_two_rows() {
    assert_taken("1,1,1,2,3,4,5,4\n2,3,4,3,4,5,6,6", BY_NUMBER);
    assert_taken("src 1 1 1 2 3 4 5 4\ndst 2 3 4 3 4 5 6 6", BY_NUMBER);
}

#[test]
fn matrices_have_totals_gaps_and_two_kinds() {
    let totals = ",a,b,c,Sum\na,0,1,1,2\nb,1,0,0,1\nc,1,0,0,1\nSum,2,1,1,4";
    assert_clear(totals, "a~b, a~c");
    assert_eq!(notes(totals)[1..], ["Ignored 1 row of totals.", "Ignored 1 column of totals."]);
    assert_clear(",a,b,c\n,0,1,0\n,1,0,1\n,0,1,0", "a~b, b~c");
    assert_clear(
        "pupil,x,y,z\n11,1,0,0\n12,1,1,0\n13,0,0,1\n14,0,0,1",
        "11~x, 12~x, 12~y, 13~z, 14~z",
    );
    let cut_or_two_kinds = "0 1 0 1\n1 0 0 0";
    assert_rival(cut_or_two_kinds, "column 1~row 2, column 2~row 1, column 4~row 1, column 3");
}

#[test]
fn a_matrix_may_name_its_rows_in_the_last_column() {
    for corner in ["", "name"] {
        let rows = "0,1,1,0,a\n0,1,0,1,b\n1,0,1,1,c\n0,1,0,0,d";
        let text = format!("d,c,b,a,{corner}\n{rows}");
        assert_clear(&text, "a~b, a~c, b~c, c~d");
        assert_eq!(notes(&text).len(), 1, "{:?}", notes(&text));
        assert_clear(
            &text.replace(",a", ",7").replace(['b'], "8").replace('c', "9").replace('d', "6"),
            "6~9, 7~8, 7~9, 8~9",
        );
    }
    assert_clear("x,y,z,w,\n1,0,0,1,a\n1,1,0,0,b\n0,0,1,0,c", "a~w, a~x, b~x, b~y, c~z");
    assert_clear("a,b,c,Notes\n0,1,1,new\n1,0,0,old\n1,0,0,left", "a~b, a~c");
}

#[test]
fn a_table_without_edges_is_refused() {
    assert_errors(&[
        ("id,name,class\n1,Al,1\n2,Bo,1\n3,Cy,2", "CSV, line 1: the table lists vertices"),
        (
            "code,age,sex\np,31,f\nq,45,m\nr,31,m\ns,52,f\nt,27,f\nu,45,m",
            "CSV, line 1: the table lists vertices",
        ),
        ("0 0 0\n0 0 0\n0 0 0", "adjacency matrix: no row gives an edge"),
    ]);
    assert_clear("a a\nb b\nc c\n", "a, b, c");
    assert_clear("a a\n", "a");
    assert_taken("id,boss\na,b\nb,c\nd,c\ne,c\nf,a\ng,a", "a~b, a~f, a~g, b~c, c~d, c~e");
}

#[test]
fn rows_far_down_a_file_count_too() {
    let hub = (1..3000).map(|v| format!("0,{v},{}\n", v % 7 + 1));
    let text: String = hub.chain((1..3000).map(|u| format!("{u},{},2\n", u + 1))).collect();
    let graph = Graph::read(text.as_bytes(), "").unwrap();
    assert_eq!((graph.vertex_count(), graph.edge_count()), (3001, 5998));
    let gaps = text + "3001,NA,1\n3002,NA,1";
    assert_eq!(Graph::read(gaps.as_bytes(), "").unwrap().edge_count(), 5998);
}

#[test]
fn other_columns_do_not_hide_the_shape() {
    assert_taken(&(table("weight,from,to\n", "{i},U,V") + "2,Al,\n3,Bo,"), BY_NAME);
    assert_clear(",a,b,c,Notes\na,0,1,1,new\nb,1,0,0,\nc,1,0,0,left in May", "a~b, a~c");
    assert_taken("Who,Whom,,\n,a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0", "a~b, a~c");
    let units = outcome(",a,b,c\n,-,-,-\na,0,1,1\nb,1,0,0\nc,1,0,0", "");
    assert!(units.contains("the matrix has 4 rows but 3 columns"), "{units}");
    let layers = table("ego,alter,work,sport,kin\n", "U,V,0,1,0") + "Al,Ed,1,0,0\nBo,Ed,1,0,1";
    assert_rival(&layers, BY_NAME);
}

/// The rows that are looked at show ever fewer names twice as a file grows.
#[test]
fn no_reading_depends_on_the_length_of_the_file() {
    let kinds = [
        ("title,authors\n", "On {i},A Lee; B Ray; C Fox\nOf {i},A Lee; D Kim"),
        ("person,friend\n", "A,B"),
        ("lender,borrower,sum\n", "A,B,{i}.5"),
        ("source,target\n", "A,B|C|D\nB,C|A"),
    ];
    for (header, rows) in kinds {
        let reading = |count: usize| {
            // Each name is in a few rows, far apart.
            let name = |i: usize, step: usize| format!("n{}", (i * step + step) % count);
            let fill = |i| {
                let named = ["A", "B", "C", "D"].into_iter().zip([1, 7919, 104_729, 1_299_709]);
                let rows = named
                    .fold(rows.to_owned(), |rows, (mark, step)| rows.replace(mark, &name(i, step)));
                rows.replace("{i}", &i.to_string()) + "\n"
            };
            let text = header.to_owned() + &(0..count).map(fill).collect::<String>();
            TablePreview::of(text.as_bytes(), "", &ReadOptions::default()).unwrap().reading
        };
        assert_eq!(reading(301), reading(200_003));
    }
}

#[test]
fn each_clue_decides_some_table() {
    let is_wrong = |case: &&str| {
        let (title, text) = case.split_once('\n').unwrap();
        let [_, must, size] = title.split(' ').collect::<Vec<_>>()[..] else { return true };
        let is_right = |options: &ReadOptions| match Graph::read_with(text.as_bytes(), "", options)
        {
            Ok(graph) => format!("{}/{}", graph.vertex_count(), graph.edge_count()) == size,
            Err(_) => size == "refuse",
        };
        let rivals = TablePreview::of(text.as_bytes(), "", &ReadOptions::default()).unwrap().rivals;
        !match must {
            "rival" => rivals.iter().any(|rival| is_right(&rival.options)),
            _ => is_right(&ReadOptions::default()) && (must == "taken" || rivals.is_empty()),
        }
    };
    let wrong: Vec<_> = include_str!("clues.txt").split("\n== ").skip(1).filter(is_wrong).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
