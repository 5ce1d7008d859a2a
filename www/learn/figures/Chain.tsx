import { groupColour } from "../../draw/palette";
import { WORKING } from "../scenes";
import { Drawing } from "./Figure";

const OLD_SETS = [
  { x: 130, y: 112, width: 70, height: 56 },
  { x: 116, y: 98, width: 124, height: 84 },
  { x: 20, y: 56, width: 300, height: 168 },
  { x: 6, y: 10, width: 330, height: 260 },
  { x: 352, y: 10, width: 96, height: 52 },
];

const VERTICES = [
  { x: 165, name: "u₁", role: "forced", colour: "var(--good)" },
  { x: 280, name: "u₂", role: "forced", colour: "var(--good)" },
  { x: 58, name: "u₃", role: "banned", colour: "var(--bad)" },
];

/** A sketch, not a run: why two forced vertices and one banned rule out sets that never cross. */
export function Chain() {
  const colour = groupColour(WORKING.colour);
  return (
    <Drawing
      title="A sketch: no old set holds u₁ and u₂ but not u₃"
      height={280}
      legend={[
        ["var(--line-strong)", "old sets"],
        [colour, "the new set that we want"],
      ]}
    >
      <rect
        x={100}
        y={80}
        width={300}
        height={120}
        rx={30}
        fill={colour}
        fill-opacity={0.14}
        stroke={colour}
        stroke-width={2.5}
      />
      {OLD_SETS.map((box) => (
        <rect key={box.x} {...box} rx={24} stroke="var(--line-strong)" stroke-width={2} />
      ))}
      {VERTICES.map(({ x, name, role, colour }) => (
        <g key={name} transform={`translate(${x} 132)`} text-anchor="middle">
          <circle r={13} fill="var(--panel)" stroke={colour} stroke-width={3} />
          <text class="learn-strong">{name}</text>
          <text y={24}>{role}</text>
        </g>
      ))}
    </Drawing>
  );
}
