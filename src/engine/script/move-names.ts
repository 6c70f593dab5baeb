// What formulas can ask about the move that the block makes, in the working plane.
import { type Vector, vector } from "../../kernels/geometry/vector";
import { centerFromRadius } from "../../kernels/interpolation/arc";
import { measureArc } from "../../kernels/interpolation/arc-measure";
import { RAD_PER_DEGREE } from "../../kernels/kinematics/triple";
import { asNumber, asTable, type Table, type Value } from "../basics/values";
import type { Frames } from "../motion/frames";
import type { Motion } from "../motion/motion";
import type { Points } from "../motion/points";
import type { ToolPosition } from "../motion/position";
import type { Host } from "./instantiate";

/** Programs give radii that are equal in decimal, and differ in binary. */
const GROWTH_STEPS_PER_MM = 1e8;

function arcTable(chord: Vector, center: Vector, clockwise: boolean): Table {
  const { radius, endRadius, sweepRad } = measureArc(chord, center, clockwise);
  return {
    first: center.x,
    second: center.y,
    radius,
    endRadius,
    growth: Math.round((endRadius - radius) * GROWTH_STEPS_PER_MM) / GROWTH_STEPS_PER_MM,
    sweep: sweepRad / RAD_PER_DEGREE,
  };
}

export function moveNames(motion: Motion, position: ToolPosition, frames: Frames, points: Points) {
  const blockChord = (): Vector => {
    const [start, end] = [position.programmed, position.aim({}, frames.program)];
    const first = points.indexOf(motion.planeTable.first);
    const second = points.indexOf(motion.planeTable.second);
    return vector(first < 0 ? 0 : end[first] - start[first], second < 0 ? 0 : end[second] - start[second]);
  };
  const chordOr = (given: Value | undefined): Vector => {
    if (given === undefined || given === null) return blockChord();
    const { first, second } = asTable(given);
    return vector(asNumber(first), asNumber(second));
  };
  return {
    names: {
      chord: () => {
        const { x, y } = blockChord();
        const heading = x === 0 && y === 0 ? null : Math.atan2(y, x) / RAD_PER_DEGREE;
        return { first: x, second: y, length: Math.hypot(x, y), heading };
      },
    },
    functions: {
      arcAround: (first, second, clockwise, chord) =>
        arcTable(chordOr(chord), vector(asNumber(first ?? 0), asNumber(second ?? 0)), Boolean(clockwise)),
      arcWithRadius: (radius, clockwise, given) => {
        const chord = chordOr(given);
        if (chord.x === 0 && chord.y === 0) return null;
        const { centerU, centerV } = centerFromRadius(0, 0, chord.x, chord.y, asNumber(radius), Boolean(clockwise));
        return arcTable(chord, vector(centerU, centerV), Boolean(clockwise));
      },
    },
  } satisfies { names: Partial<Host["names"]>; functions: Partial<Host["functions"]> };
}
