// Chooses, from a control's options, how two legs are joined.
import { cornerTurnRad, lineLineCrossing } from "../../../kernels/compensation/crossing";
import {
  type CornerStyle,
  type Detour,
  distinctCrossing,
  isDetour,
  isSmooth,
  type Join,
  joinOffsets,
  joinThrough,
  roundJoin,
  stepAcross,
} from "../../../kernels/compensation/join";
import { lineSegment, type Segment, squareToEnd, squareToStart } from "../../../kernels/compensation/segment";
import { tangentLine } from "../../../kernels/geometry/constructions";
import { circle } from "../../../kernels/geometry/elements";
import { advance, distance, turnRad, type Vector } from "../../../kernels/geometry/vector";
import { RAD_PER_DEGREE } from "../../../kernels/kinematics/triple";
import { hasTravel } from "../in-plane";
import { isInsideArc, type Leg } from "./leg";

/** What rounded coordinates can make of an exact reversal or tangent. */
const LEAST_ANGLE_RAD = 0.002;
const EXACT = { gap: 0, parallelSine: 0 };

function styleAfter({ style, round }: Leg): CornerStyle {
  return round === undefined ? style : { ...style, outside: "round" };
}

function leastTurnRad({ style: { tangentRad } }: Leg): number {
  return tangentRad > LEAST_ANGLE_RAD ? tangentRad : LEAST_ANGLE_RAD;
}

export function turnAfter(leg: Leg, after: Segment): number {
  return cornerTurnRad(leg.segment, after, leg.side, leastTurnRad(leg));
}

function isOutside(leg: Leg, turn: number): boolean {
  return turn * leg.side < 0 && !isSmooth(leg.leftward, turn);
}

/** The join of the two, both offset as `leg` is. */
function plainJoin(leg: Leg, after: Segment, turn: number): Join | null {
  const { segment, leftward } = leg;
  // The chords of a curve meet on the bisector, whatever is done at real corners.
  if (leg.move.continues && Math.abs(turn) < Math.PI / 4) {
    return lineLineCrossing(segment, after, leftward, leftward);
  }
  if (Math.abs(turn) < leg.style.tangentRad) return squareToEnd(segment, leftward);
  if (leg.round === undefined) return joinOffsets(segment, after, leftward, turn, leg.style);
  if (leg.round === "always" && !isSmooth(leftward, turn)) return roundJoin(segment, after, leftward, turn);
  return joinOffsets(segment, after, leftward, turn, styleAfter(leg));
}

function extended(join: Join | null, first: Vector | null, last: Vector | null): Join | null {
  if (join === null || (isDetour(join) && join.sweepRad !== 0)) return join;
  const points = isDetour(join) ? [...join.points] : [join];
  if (first !== null && distance(first, points[0]) > 1e-9) points.unshift(first);
  if (last !== null && distance(last, points[points.length - 1]) > 1e-9) points.push(last);
  return joinThrough(points);
}

/** The way onto a contour from behind it: on a tangent to the circle about its first point, and round that corner. */
function joinOnTangent(leg: Leg, after: Segment, turn: number): Join | null {
  const { segment, leftward } = leg;
  const way = tangentLine(circle(leg.start, 0), circle(segment.end, -leftward), EXACT)?.direction;
  if (way === undefined) return null;
  const before = lineSegment(advance(segment.end, way, -1), segment.end);
  return joinOffsets(before, after, leftward, turn + turnRad(way, segment.endDirection), styleAfter(leg));
}

/** The same off a contour, toward the end of `after`. */
function joinOffTangent(leg: Leg, after: Segment, turn: number): Join | null {
  const { segment, leftward } = leg;
  const way = tangentLine(circle(after.start, -leftward), circle(after.end, 0), EXACT)?.direction;
  if (way === undefined) return null;
  const leaving = lineSegment(after.start, advance(after.start, way, 1));
  return joinOffsets(segment, leaving, leftward, turn + turnRad(after.startDirection, way), styleAfter(leg));
}

/** The corner at the end of `leg`, with the tool on `side` of what follows. Null if the offsets do not cross. */
export function joinAfter(leg: Leg, after: Segment, side: number): Join | null {
  if (leg.starts && (leg.rules.start !== "corner" || !hasTravel(leg.segment))) return joinFromStartUp(leg, after, side);
  if (side !== leg.side && leg.leftward !== 0) return joinAcross(leg, after);
  return plainJoin(leg, after, turnAfter(leg, after));
}

function joinFromStartUp(leg: Leg, after: Segment, side: number): Join | null {
  const { segment, leftward, rules } = leg;
  const direct = squareToStart(after, side * Math.abs(leftward));
  if ((rules.start !== "around" && rules.start !== "tangent") || side !== leg.side || !hasTravel(segment))
    return direct;
  const turn = turnAfter(leg, after);
  if (!isOutside(leg, turn)) return direct;
  if (rules.start === "tangent") return joinOnTangent(leg, after, turn) ?? direct;
  return extended(plainJoin(leg, after, turn), squareToEnd(segment, leftward), null);
}

/** The tool changes sides. */
function joinAcross(leg: Leg, after: Segment): Join {
  const { segment, leftward, style } = leg;
  const crossing = distinctCrossing(segment, after, leftward, -leftward, turnAfter(leg, after), style.sharpestRad);
  return crossing ?? stepAcross(segment, after, leftward, -leftward);
}

/** The way round the corner before a cancelling move, or null where the last move ends square to itself. */
export function joinToCancel(leg: Leg, after: Segment): Join | null {
  const { cancel = "direct" } = leg.rules;
  if (cancel === "direct" || leg.starts) return null;
  const turn = turnAfter(leg, after);
  if (!isOutside(leg, turn)) return null;
  if (cancel === "tangent") return joinOffTangent(leg, after, turn);
  return extended(plainJoin(leg, after, turn), null, squareToStart(after, leg.leftward));
}

/** Where `leg` meets the offset of a wall that is not cut, or null where that is out of reach. */
export function joinToWall(leg: Leg, wall: Segment): Join | null {
  const { segment, leftward } = leg;
  return distinctCrossing(segment, wall, leftward, leftward, turnAfter(leg, wall), leg.style.sharpestRad);
}

/** Whether the control makes no corner between the two, because the offset changes or is suspended. */
export function breaksOff(open: Leg, { move, leftward }: Leg): boolean {
  const { change } = open.rules;
  if (change === undefined || change === "crossing") return false;
  if (move.options.offset?.suspended) return true;
  return change === "restart" ? open.leftward !== leftward : open.leftward * leftward < 0;
}

/** With no join, the tool steps across. A suspended move leaves without going round the corner. */
export function joinLegs(before: Leg, leg: Leg, join: Join | null): void {
  const { segment, leftward } = before;
  if (join !== null && !isDetour(join)) meetAt(before, leg, join);
  else if (leg.move.options.offset?.suspended) meetAt(before, leg, squareToEnd(segment, leftward));
  else applyJoin(before, leg, join ?? stepAcross(segment, leg.segment, leftward, leftward));
}

/** Ends `leg` at the join, and gives the moves round the corner to the block that owns them. */
export function applyJoin(leg: Leg, next: Leg | null, join: Join): void {
  if (isDetour(join)) applyDetour(leg, next, join);
  else meetAt(leg, next, join);
}

export function meetAt(leg: Leg, next: Leg | null, point: Vector): void {
  leg.end = point;
  leg.tail = null;
  if (next === null) return;
  next.start = point;
  next.lead = null;
}

function applyDetour(leg: Leg, next: Leg | null, detour: Detour): void {
  const isLater = next !== null && leg.rules.cornerOwner === "later";
  leg.end = detour.points[0];
  leg.tail = isLater ? null : detour;
  if (next === null) return;
  next.start = detour.points[detour.points.length - 1];
  next.lead = isLater ? detour : null;
}

/** Notes what the corner between two legs does to the feed. */
export function markCorner(leg: Leg, next: Leg): void {
  if (leg.move.continues) return;
  const turn = turnAfter(leg, next.segment);
  next.dwells = next.rules.cornerDwell !== undefined && Math.abs(turn) > leastTurnRad(leg);
  const slow = leg.rules.slowCorners;
  if (slow?.share === undefined || leg.starts || leg.move.rapid || next.move.rapid || leg.side !== next.side) return;
  const angleRad = Math.PI - turn * leg.side;
  const isSharp = angleRad < Math.min((slow.angle ?? 180) * RAD_PER_DEGREE, Math.PI - LEAST_ANGLE_RAD) - 1e-9;
  leg.slowEnd = isSharp || (next.move.inserted && isInsideArc(next));
  next.slowStart = isSharp || (leg.move.inserted && isInsideArc(leg));
}
