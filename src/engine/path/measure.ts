import { squaredDistance, widen, widenTo } from "../../kernels/geometry/points";
import { length, vector } from "../../kernels/geometry/vector";
import { COINCIDENT_MM, TURN_RAD } from "../../kernels/interpolation/arc";
import { type Spiral, spiralLength, spiralReversals } from "../../kernels/interpolation/spiral";
import type { Point } from "../machine/axes";
import type { Arc, Move } from "./types";

/** A radius that changes by less than this in a radian, in mm, reaches out where a circle would. */
const ROUND_WITHIN = 1e-6;

/** What fixes a move's shape. On an arc, a fraction of the move is a fraction of its sweep. */
export type MoveShape = Pick<Move, "from" | "to" | "arc">;

/** An arc taken apart: a spiral in its plane, and a straight travel out of it. */
interface Turning extends Spiral {
  readonly travelU: number;
  readonly travelV: number;
}

export function coordinate(point: Point, axis: number, direction: Point): number {
  return axis >= 0 ? point[axis] : dotProduct(point, direction);
}

function dotProduct(point: Point, direction: Point): number {
  let sum = 0;
  for (let index = 0; index < point.length; index++) sum += point[index] * direction[index];
  return sum;
}

function turningOf({ from, to }: MoveShape, { plane, centerU, centerV, sweepRad }: Arc): Turning {
  const startU = coordinate(from, plane.first, plane.u) - centerU;
  const startV = coordinate(from, plane.second, plane.v) - centerV;
  const endU = coordinate(to, plane.first, plane.u) - centerU;
  const endV = coordinate(to, plane.second, plane.v) - centerV;
  const radius = Math.sqrt(startU * startU + startV * startV);
  return {
    // A spiral that starts on its centre has no angle there but the one its end implies.
    startRad: radius > COINCIDENT_MM ? Math.atan2(startV, startU) : Math.atan2(endV, endU) - sweepRad,
    sweepRad,
    radius,
    growth: Math.sqrt(endU * endU + endV * endV) - radius,
    travelU: endU - startU,
    travelV: endV - startV,
  };
}

/** The part of one axis's travel that lies outside the arc's plane. */
function riseOf({ from, to }: MoveShape, { plane }: Arc, turning: Turning, axis: number): number {
  return to[axis] - from[axis] - turning.travelU * plane.u[axis] - turning.travelV * plane.v[axis];
}

/** A degree counts as a millimetre. */
export function moveLength(move: MoveShape): number {
  return move.arc === null ? Math.sqrt(squaredDistance(move.from, move.to)) : arcLength(move, move.arc);
}

/** The length of a planned move without its turning of rotary axes. */
export function linearLength({ from, to, arc, length: whole }: Move, rotary: readonly boolean[]): number {
  let linearSquared = 0;
  let rotarySquared = 0;
  for (let axis = 0; axis < to.length; axis++) {
    const travel = to[axis] - from[axis];
    if (rotary[axis]) rotarySquared += travel * travel;
    else linearSquared += travel * travel;
  }
  return Math.sqrt(arc === null ? linearSquared : Math.max(0, whole * whole - rotarySquared));
}

function arcLength({ from, to }: MoveShape, { plane, centerU, centerV, sweepRad }: Arc): number {
  const startU = coordinate(from, plane.first, plane.u) - centerU;
  const startV = coordinate(from, plane.second, plane.v) - centerV;
  const endU = coordinate(to, plane.first, plane.u) - centerU;
  const endV = coordinate(to, plane.second, plane.v) - centerV;
  const radius = Math.sqrt(startU * startU + startV * startV);
  const growth = Math.sqrt(endU * endU + endV * endV) - radius;
  const chordSquared = (endU - startU) * (endU - startU) + (endV - startV) * (endV - startV);
  const riseSquared = Math.max(0, squaredDistance(from, to) - chordSquared);
  if (Math.abs(growth) < COINCIDENT_MM) return Math.sqrt(radius * sweepRad * radius * sweepRad + riseSquared);
  return spiralLength({ startRad: 0, sweepRad, radius, growth }, Math.sqrt(riseSquared));
}

export function pointAlong(move: MoveShape, fraction: number): Point {
  const { from, to, arc } = move;
  if (fraction === 0) return from;
  if (fraction === 1) return to;
  if (arc === null) return from.map((start, axis) => start + (to[axis] - start) * fraction);
  const turning = turningOf(move, arc);
  const angle = turning.startRad + arc.sweepRad * fraction;
  const radius = turning.radius + turning.growth * fraction;
  const alongU = radius * Math.cos(angle) - turning.radius * Math.cos(turning.startRad);
  const alongV = radius * Math.sin(angle) - turning.radius * Math.sin(turning.startRad);
  const { u, v } = arc.plane;
  return from.map(
    (start, axis) => start + alongU * u[axis] + alongV * v[axis] + riseOf(move, arc, turning, axis) * fraction,
  );
}

function velocityAt(move: MoveShape, fraction: number): number[] {
  const { from, to, arc } = move;
  if (arc === null) return from.map((start, axis) => to[axis] - start);
  const turning = turningOf(move, arc);
  const angle = turning.startRad + arc.sweepRad * fraction;
  const around = (turning.radius + turning.growth * fraction) * arc.sweepRad;
  const alongU = turning.growth * Math.cos(angle) - around * Math.sin(angle);
  const alongV = turning.growth * Math.sin(angle) + around * Math.cos(angle);
  const { u, v } = arc.plane;
  return from.map((_, axis) => alongU * u[axis] + alongV * v[axis] + riseOf(move, arc, turning, axis));
}

/** The unit tangent; all zeros for a move of no length. */
export function directionAt(move: MoveShape, fraction: number): Point {
  const velocity = velocityAt(move, fraction);
  let squared = 0;
  for (let axis = 0; axis < velocity.length; axis++) squared += velocity[axis] * velocity[axis];
  const scale = squared > 0 ? 1 / Math.sqrt(squared) : 0;
  for (let axis = 0; axis < velocity.length; axis++) velocity[axis] *= scale;
  return velocity;
}

/** Widens a box, in place, until it holds the whole move. */
export function widenToMove(move: MoveShape, low: number[], high: number[]): void {
  const { from, to, arc } = move;
  widenTo(from, low, high);
  widenTo(to, low, high);
  if (arc !== null && !holdsBulges(move, arc, low, high)) widenToBulges(move, arc, low, high);
}

/** Most arcs of a long program lie inside the box so far, and that can be seen without trigonometry. */
function holdsBulges({ from, to }: MoveShape, arc: Arc, low: number[], high: number[]): boolean {
  const { plane, centerU, centerV, sweepRad } = arc;
  const { first, second } = plane;
  if (first < 0 || second < 0) return false;
  const start = vector(from[first] - centerU, from[second] - centerV);
  const end = vector(to[first] - centerU, to[second] - centerV);
  const reach = Math.max(length(start), length(end));
  const isRound = reach - Math.min(length(start), length(end)) < ROUND_WITHIN * Math.abs(sweepRad);
  const sense = Math.sign(sweepRad);
  const sweep = isRound ? Math.abs(sweepRad) : TURN_RAD;
  return (
    (centerU + reach <= high[first] || misses(-sense * start.y, sense * end.y, sweep)) &&
    (centerU - reach >= low[first] || misses(sense * start.y, -sense * end.y, sweep)) &&
    (centerV + reach <= high[second] || misses(sense * start.x, -sense * end.x, sweep)) &&
    (centerV - reach >= low[second] || misses(-sense * start.x, sense * end.x, sweep))
  );
}

/** Whether a direction lies outside an arc, from the sines of the turns from its start to that and on to its end. */
function misses(fromStart: number, toEnd: number, sweepRad: number): boolean {
  if (sweepRad <= TURN_RAD / 2) return fromStart <= 0 || toEnd <= 0;
  return sweepRad < TURN_RAD - 1e-3 && fromStart < 0 && toEnd < 0;
}

function widenToBulges(move: MoveShape, arc: Arc, low: number[], high: number[]): void {
  const turning = turningOf(move, arc);
  const { startRad, sweepRad, radius, growth } = turning;
  for (let axis = 0; axis < move.from.length; axis++) {
    const alongU = arc.plane.u[axis];
    const alongV = arc.plane.v[axis];
    if (alongU === 0 && alongV === 0) continue;
    const rise = riseOf(move, arc, turning, axis);
    const gain = Math.sqrt(alongU * alongU + alongV * alongV);
    const phaseRad = startRad - Math.atan2(alongV, alongU);
    const center = move.from[axis] - gain * radius * Math.cos(phaseRad);
    const visit = (fraction: number): void => {
      const swing = gain * (radius + growth * fraction) * Math.cos(phaseRad + sweepRad * fraction);
      widen(low, high, axis, center + swing + rise * fraction);
    };
    // Drift moves a reversal off its quadrant point, which misses the extreme by drift^2 / (2 * radius) per radian.
    const drift = (gain * Math.abs(growth) + Math.abs(rise)) / Math.abs(sweepRad);
    if (drift * drift < 2e-7 * gain * radius) visitHalfTurns(phaseRad, sweepRad, visit);
    else spiralReversals(turning, alongU, alongV, rise, visit);
  }
}

/** Visits the fractions of a sweep at which the phase is a whole number of half turns. */
function visitHalfTurns(phaseRad: number, sweepRad: number, visit: (fraction: number) => void): void {
  const halfTurn = TURN_RAD / 2;
  const last = Math.max(phaseRad, phaseRad + sweepRad) / halfTurn;
  for (let count = Math.ceil(Math.min(phaseRad, phaseRad + sweepRad) / halfTurn); count < last; count++) {
    visit((count * halfTurn - phaseRad) / sweepRad);
  }
}
