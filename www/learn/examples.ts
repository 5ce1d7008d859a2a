// The lessons' own graphs. examples.test.ts says what each was chosen to show.
import type { LessonName } from "../../pkg/page/engine";
import { figure1 } from "../gallery/figure1";
import { type GraphData, graphOf } from "../graph/data";

/** Without I, which would read as a word in a sentence. */
const LETTERS = "ABCDEFGHJKLMN";

/** A graph on A, B, C…, from its edges as "AB BC" and its places as "x,y x,y". */
function lettered(name: string, edges: string, places: string): GraphData {
  const positions = Float32Array.from(places.split(/[ ,]/), Number);
  const ends = [...edges.replaceAll(" ", "")].map((letter) => LETTERS.indexOf(letter));
  const ids = [...LETTERS.slice(0, positions.length / 2)];
  return { ...graphOf(name, ids, ends), positions };
}

const HARDNESS_PLACES = "0,-40 50,15 85,-40 110,50 150,-15 190,75 220,-60 240,5 305,-40";

export const EXAMPLES: Record<LessonName, readonly GraphData[]> = {
  objective: [figure1],
  peeling: [
    lettered(
      "A core with a tail",
      "AB BC CD DE DF DG EF EG EH FG FH GH",
      "0,30 55,-20 120,30 185,0 235,-65 260,60 295,-5 370,-15",
    ),
    lettered(
      "A fan beside a clique",
      "AD AE BD BE CD CE DE DF DG DH EF EG EH JK JL JM KL KM LM LN",
      "0,0 45,0 90,0 135,-80 135,80 180,0 225,0 270,0 335,-45 335,45 410,-45 410,45 465,-80",
    ),
  ],
  goldberg: [
    lettered(
      "Layers of density",
      "AC BC BD BE CD CE DE DF EF FG FH GH HJ",
      "0,-65 60,45 60,-25 135,45 135,-25 205,10 275,55 280,-20 350,-65",
    ),
  ],
  distinct: [
    lettered(
      "A hidden runner-up",
      "AC BC BD BE CD CF DF EF FG FH GH",
      "0,65 55,-40 70,45 115,-5 160,-65 180,30 260,60 265,-15",
    ),
  ],
  "two-thirds": [figure1],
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
  ],
  lambda: [
    lettered(
      "Two uneven groups",
      "AB AC AD AE BC BD BE CD CE DE EF FG FJ GH GJ GK GL HJ JK JL KL KM",
      "0,35 5,-45 70,65 80,-70 125,0 190,-5 250,-45 255,70 305,25 335,-75 375,-5 415,-75",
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
