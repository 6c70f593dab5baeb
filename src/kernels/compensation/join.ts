// How the tool gets from one offset segment to the next. `leftward` is the offset, and `turn` the corner's, in radians.
import { advance, dot, left, subtract, type Vector } from "../geometry/vector";
import { lineLineCrossing, offsetCrossing } from "./crossing";
import { RESOLUTION_MM, type Segment, squareToEnd, squareToStart } from "./segment";

/** The earlier segment ends at the first point, and the later one starts at the last. */
export interface Detour {
  readonly points: readonly Vector[];
  /** 0 for lines from point to point; else two points with an arc about the corner between them. */
  readonly sweepRad: number;
}

/** The point where the two meet, or the way from the one to the other. */
export type Join = Vector | Detour;

export function isDetour(join: Join): join is Detour {
  return "points" in join;
}

export interface CornerStyle {
  readonly outside: "round" | "crossing" | "clipped";
  readonly alongTangents: boolean;
  /** Offsets nearer to parallel than this have no crossing. */
  readonly sharpestRad: number;
  /** An outside corner that turns further than this is round. */
  readonly roundBeyondRad?: number;
}

/** Keeps a right angle whose coordinates were rounded on the blunt side of the divide. */
const RIGHT_ANGLE_RAD = Math.PI / 2 + 1e-6;

/** Lines from point to point. */
export function joinThrough(points: readonly Vector[]): Join {
  return points.length === 1 ? points[0] : { points, sweepRad: 0 };
}

export function stepAcross(before: Segment, after: Segment, first: number, second: number): Join {
  return { points: [squareToEnd(before, first), squareToStart(after, second)], sweepRad: 0 };
}

export function roundJoin(before: Segment, after: Segment, leftward: number, turn: number): Join {
  return { points: [squareToEnd(before, leftward), squareToStart(after, leftward)], sweepRad: turn };
}

/** The two offsets end so near each other that a control sees no corner. */
export function isSmooth(leftward: number, turn: number): boolean {
  return Math.abs(leftward * turn) <= RESOLUTION_MM;
}

/** A line runs on to the first of `between`; an arc ends square to itself, and a line leads on from there. */
function byTangents(before: Segment, after: Segment, leftward: number, between: Vector[]): Join {
  if (before.center !== null) between.unshift(squareToEnd(before, leftward));
  if (after.center !== null) between.push(squareToStart(after, leftward));
  return joinThrough(between);
}

function clippedJoin(before: Segment, after: Segment, leftward: number): Join {
  const runOn = Math.abs(leftward);
  return byTangents(before, after, leftward, [
    advance(squareToEnd(before, leftward), before.endDirection, runOn),
    advance(squareToStart(after, leftward), after.startDirection, -runOn),
  ]);
}

function outsideJoin(before: Segment, after: Segment, leftward: number, turn: number, style: CornerStyle): Join | null {
  const { outside, alongTangents, sharpestRad, roundBeyondRad = Number.POSITIVE_INFINITY } = style;
  if (outside === "round" || Math.abs(turn) > roundBeyondRad + 1e-6) return roundJoin(before, after, leftward, turn);
  if (outside === "clipped" && Math.abs(turn) > RIGHT_ANGLE_RAD) return clippedJoin(before, after, leftward);
  if (sharpestRad > 0 && Math.abs(turn) > Math.PI - sharpestRad) return null;
  if (!alongTangents) {
    const crossing = offsetCrossing(before, after, leftward, leftward, turn);
    if (crossing !== null || outside === "crossing") return crossing;
  }
  const tip = Math.abs(turn) < Math.PI ? lineLineCrossing(before, after, leftward, leftward) : null;
  return tip === null ? null : byTangents(before, after, leftward, [tip]);
}

/** Null where the offsets would have to cross and do not. */
export function joinOffsets(
  before: Segment,
  after: Segment,
  leftward: number,
  turn: number,
  style: CornerStyle,
): Join | null {
  if (isSmooth(leftward, turn)) {
    const isBlunt = Math.abs(turn) < RIGHT_ANGLE_RAD;
    return isBlunt ? lineLineCrossing(before, after, leftward, leftward) : squareToEnd(before, leftward);
  }
  if (turn * leftward < 0) return outsideJoin(before, after, leftward, turn, style);
  return offsetCrossing(before, after, leftward, leftward, turn);
}

/** The crossing on whichever side it lies, unless the two are too near parallel to have one within reach. */
export function distinctCrossing(
  before: Segment,
  after: Segment,
  first: number,
  second: number,
  turn: number,
  sharpestRad: number,
): Vector | null {
  const least = Math.max(sharpestRad, 1e-6);
  const isRemote = Math.abs(turn) > Math.PI - least || (first !== second && Math.abs(turn) < least);
  if (isRemote) return null;
  if (first === second && isSmooth(first, turn)) return lineLineCrossing(before, after, first, second);
  return offsetCrossing(before, after, first, second, turn);
}

/** The centre of the circle through `from` that reaches `to` along `direction`, turning as `sense` says; or null. */
export function centerOfApproach(from: Vector, to: Vector, direction: Vector, sense: number): Vector | null {
  const chord = subtract(from, to);
  const normal = left(direction);
  const across = dot(chord, normal);
  return across * sense > RESOLUTION_MM ? advance(to, normal, dot(chord, chord) / (2 * across)) : null;
}
