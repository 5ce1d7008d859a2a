import type { Breakdown } from "../../../pkg/page/lessons";
import { distanceOf } from "../parts/prose";
import { Drawing, GREY, RUST, Text, TOP } from "./Drawing";

const [LEFT, SIDE] = [150, 230];
const BOTTOM = TOP + SIDE;

/** The overlap of two sets as an area: the product of the shares that they have in common. */
export function Overlap({ breakdown: { sets, pairs } }: { breakdown: Breakdown }) {
  const [pair] = pairs;
  const shared = pair?.shared.length ?? 0;
  const [first = 1, second = 1] = sets.map(({ vertices }) => vertices.length);
  const [across, up] = [(SIDE * shared) / first, (SIDE * shared) / second];
  return (
    <Drawing title="The overlap is the shaded part of a square of area 1" height={BOTTOM + 62}>
      <rect x={LEFT} y={TOP} width={SIDE} height={SIDE} stroke={GREY} stroke-width={1.5} />
      {pair && (
        <>
          <path
            d={`M${LEFT} ${BOTTOM}h${across}v${-up}H${LEFT}z`}
            fill={RUST}
            fill-opacity={0.3}
            stroke={RUST}
            stroke-width={2}
          />
          <Text x={LEFT} y={BOTTOM + 16}>{`${shared}/${first} of W₁ is shared`}</Text>
          <Text x={LEFT - 10} y={BOTTOM - 30} anchor="end">{`${shared}/${second} of W₂`}</Text>
          <Text x={LEFT - 10} y={BOTTOM - 10} anchor="end">
            is shared
          </Text>
          <Text x={LEFT + SIDE / 2} y={BOTTOM + 48} anchor="middle" size={17} strong>
            {pair.relation === "equal"
              ? "equal sets count as distance 0"
              : `distance = ${distanceOf(sets, pair)}`}
          </Text>
        </>
      )}
    </Drawing>
  );
}
