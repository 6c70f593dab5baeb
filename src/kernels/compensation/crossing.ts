// Where the offsets of two segments cross. The first segment ends where the second starts.
import { type Circle, type Element, offset } from "../geometry/elements";
import { intersect, type Tolerance } from "../geometry/intersections";
import { cross, dot, turnRad, type Vector, vector } from "../geometry/vector";
import { carrierAt, RESOLUTION_MM, type Segment, signedRadiusAt } from "./segment";

const PARALLEL_SINE = 1e-12;
const EXACT: Tolerance = { gap: 1e-11, parallelSine: PARALLEL_SINE };
const ROUNDED: Tolerance = { gap: RESOLUTION_MM, parallelSine: PARALLEL_SINE };

/**
 * The turn at the corner, positive to the left. Within `cuspRad` of a reversal the tangents cannot tell the side,
 * so the curvatures decide, and the turn may pass half a circle. A path that retraces itself turns away from `side`
 * (1 left, -1 right), which takes the tool round the end.
 */
export function cornerTurnRad(before: Segment, after: Segment, side: number, cuspRad: number): number {
  const turn = turnRad(before.endDirection, after.startDirection);
  if (Math.abs(turn) < Math.PI - cuspRad) return turn;
  const curvature = 1 / signedRadiusAt(before, before.end) + 1 / signedRadiusAt(after, after.start);
  const sense = Math.abs(curvature) > 1e-6 ? -Math.sign(curvature) : -side;
  return turn * sense > 0 ? turn : turn + sense * 2 * Math.PI;
}

/** The crossing of the two tangents at the corner, each offset by its own amount. */
export function lineLineCrossing(before: Segment, after: Segment, first: number, second: number): Vector | null {
  const { end, endDirection: a } = before;
  const b = after.startDirection;
  const cosine = dot(a, b);
  if (first === second && cosine > 0) {
    // Along the bisector, because dividing by the sine loses its digits as the corner straightens.
    const reach = first / (1 + cosine);
    return vector(end.x - (a.y + b.y) * reach, end.y + (a.x + b.x) * reach);
  }
  const sine = cross(a, b);
  if (Math.abs(sine) <= PARALLEL_SINE) return null;
  return vector(end.x + (first * b.x - second * a.x) / sine, end.y + (first * b.y - second * a.y) / sine);
}

/** Elements that miss each other only by the rounding of a program's numbers still touch. */
function pick(a: Element, b: Element, wantsFirst: boolean): Vector | null {
  let met = intersect(a, b, EXACT);
  if (met.kind === "none") met = intersect(a, b, ROUNDED);
  if (met.kind === "two") return wantsFirst ? met.first : met.second;
  return met.kind === "tangent" || met.kind === "one" ? met.point : null;
}

/** A line that enters a circle turns against the circle's sense to follow it, and with it where it leaves. */
function lineArcCrossing(straight: Element, round: Circle, turn: number): Vector | null {
  return pick(straight, round, turn * round.radius < 0);
}

function arcArcCrossing(from: Circle, to: Circle, turn: number): Vector | null {
  return pick(from, to, turn * from.radius * to.radius > 0);
}

/**
 * Of two crossings, this is the one where the offsets turn the same way as the corner does. That is the nearer one, and
 * it also settles a cusp, where both are as near.
 */
export function offsetCrossing(
  before: Segment,
  after: Segment,
  first: number,
  second: number,
  turn: number,
): Vector | null {
  if (before.center === null && after.center === null) return lineLineCrossing(before, after, first, second);
  return carrierCrossing(before, after, first, second, turn);
}

/** The same for two segments that need not touch. */
export function carrierCrossing(
  before: Segment,
  after: Segment,
  first: number,
  second: number,
  turn: number,
): Vector | null {
  const a = offset(carrierAt(before, before.end), first);
  const b = offset(carrierAt(after, after.start), second);
  if (b.kind === "line") return a.kind === "line" ? pick(a, b, true) : lineArcCrossing(b, a, -turn);
  return a.kind === "line" ? lineArcCrossing(a, b, turn) : arcArcCrossing(a, b, turn);
}
