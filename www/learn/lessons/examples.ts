// The lessons' own graphs. examples.test.ts says what each was chosen to show.
// The search in src/lessons/tests/hunt.rs found those that bring an algorithm near its guarantee.
import type { LessonName } from "../../../pkg/page/lessons";
import { figure1 } from "../../gallery/figure1";
import { type GraphData, graphOf } from "../../graph/data";

/** Without I, which would read as a word in a sentence. */
const LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXY";

/** A graph on A, B, C…, from its edges as "AB BC" and its places as "x,y x,y". */
function lettered(name: string, edges: string, places: string): GraphData {
  const positions = Float32Array.from(places.split(/[ ,]/), Number);
  const ends = [...edges.replaceAll(" ", "")].map((letter) => LETTERS.indexOf(letter));
  const ids = [...LETTERS.slice(0, positions.length / 2)];
  return { ...graphOf(name, ids, ends), positions };
}

const HARDNESS_PLACES = "0,-40 30,35 85,-40 110,50 150,-15 190,75 220,-60 240,5 305,-40";

export const EXAMPLES: Record<LessonName, readonly GraphData[]> = {
  objective: [figure1],
  peeling: [
    lettered(
      "A core with a tail",
      "AB BC CD DE DF DG EF EG EH FG FH GH",
      "0,30 55,-20 120,30 185,0 235,-65 260,60 295,-5 370,-15",
    ),
    lettered(
      "A strip of triangles, and three cliques",
      "AB AC BC BD CD CE DE DF EF EG FG FH GH GJ HJ HK JK " +
        "LM LN LO MN MO NO PQ PR PS QR QS RS TU TV TW UV UW VW WX",
      "0,-50 42,-120 84,-50 126,-120 168,-50 210,-120 252,-50 294,-120 336,-50 378,-120 " +
        "0,45 65,45 0,110 65,110 135,45 200,45 135,110 200,110 270,45 335,45 270,110 335,110 400,110",
    ),
  ],
  goldberg: [
    lettered(
      "A clique with a tail",
      "AB BC CD CE CF DE DF EF",
      "0,20 65,-25 135,0 200,-70 200,70 275,0",
    ),
    lettered(
      "A ring with a corner",
      "AB AD AE BC CF CG EF EG FG",
      "70,-55 70,55 160,70 0,-55 160,-70 265,0 180,0",
    ),
    lettered(
      "Layers of density",
      "AC BC BD BE CD CE DE DF EF FG FH GH HJ",
      "0,-65 60,45 60,-25 135,45 135,-25 205,10 275,55 280,-20 350,-65",
    ),
  ],
  distinct: [
    lettered(
      "A hidden runner-up",
      "AD AF BC BD CD DE DG EF EG FG GH",
      "105,-65 0,-15 5,60 85,30 150,-5 210,-40 195,45 265,65",
    ),
  ],
  "two-thirds": [
    lettered(
      "Two rings on a path",
      "AB AC BC CD DE EF FG GH HJ JK KL LM MN NO OP LP",
      "0,-95 0,-15 65,-55 130,-55 150,15 120,85 190,120 260,85 240,15 265,-55 335,-45 385,-100 450,-65 440,5 370,20",
    ),
  ],
  half: [
    lettered(
      "Three triangles",
      "AB AC BC CD DE DF EF FG FH GH",
      "0,25 10,-50 80,-10 160,5 205,65 245,0 300,-55 330,15",
    ),
    lettered(
      "Near-copies",
      "AC BC BD CD CE CF CG DF EF EG FG FH GH",
      "0,45 20,-60 70,0 110,-65 105,70 165,-10 185,55 255,5",
    ),
    lettered(
      "A ring and two loose vertices",
      "AB BC CD DE EF FG GH HJ JK AK",
      "0,-90 76,-73 124,-28 124,28 76,73 0,90 -76,73 -124,28 -124,-28 -76,-73 215,-40 215,40",
    ),
  ],
  lambda: [
    lettered(
      "Two uneven groups",
      "AB AC AD AE BC BD BE CD CE DE EF FG FJ GH GJ GK GL HJ JK JL KL KM",
      "40,0 130,0 15,75 155,75 85,120 85,180 145,225 15,225 75,270 165,305 90,340 225,340",
    ),
  ],
  hardness: [
    lettered("Nine vertices", "AB AC BC BD BE CD CE DE DF EF EG EH FH GH GJ HJ", HARDNESS_PLACES),
    lettered(
      "Nine vertices, one edge moved",
      "AB AC BC BD BE CD CE DE DH EF EG EH FH GH GJ HJ",
      HARDNESS_PLACES,
    ),
  ],
};
