import type { Actions } from "../../generated/actions";
import { pointOf } from "../../kernels/geometry/points";
import { chordCount } from "../../kernels/interpolation/arc";
import type { Point } from "../machine/axes";
import { moveLength, pointAlong, widenToMove } from "./measure";
import type { Move, PathContext } from "./types";

/** Float noise must not decide whether a move that ends on a limit has passed it. */
const SLACK_MM = 1e-6;
/** How closely an arc is followed near a box. */
const ARC_TOLERANCE_MM = 1e-4;

/** Where a move first breaks a rule: the fraction of the move, and the axis and side (1 or -1) of the box. */
export interface Breach {
  readonly fraction: number;
  readonly axis: number;
  readonly side: number;
}

/** A box to keep in or out of. */
export class Zone {
  private readonly lower: Point;
  private readonly upper: Point;
  /** How far the forbidden region is drawn back from the surface; negative where the surface belongs to it. */
  private readonly slack: number;

  constructor(
    readonly setting: Actions["zone"],
    private readonly context: PathContext,
  ) {
    this.lower = pointOf(context.axes.names.map((name) => setting.lower?.[name] ?? -Infinity));
    this.upper = pointOf(context.axes.names.map((name) => setting.upper?.[name] ?? Infinity));
    this.slack = setting.edgeForbidden ? -SLACK_MM : SLACK_MM;
  }

  breach(move: Move): Breach | null {
    const inside = this.setting.keep === "inside";
    if (this.setting.endsOnly) {
      if (move.continues) return null;
      const breach = inside ? this.endsBeyond(move.to) : this.enters(move.to, move.to, this.slack);
      return breach && { ...breach, fraction: 1 };
    }
    if (move.arc !== null) return this.arcBreach(move, move.arc.sweepRad);
    return inside ? this.leaves(move.from, move.to, true) : this.enters(move.from, move.to, this.slack);
  }

  private endsBeyond(point: Point): Breach | null {
    for (let axis = 0; axis < point.length; axis++) {
      if (point[axis] > this.upper[axis] + this.slack) return { fraction: 1, axis, side: 1 };
      if (point[axis] < this.lower[axis] - this.slack) return { fraction: 1, axis, side: -1 };
    }
    return null;
  }

  /** An axis that starts beyond the box may head back, as long as it is in by the end of the move. */
  private leaves(from: Point, to: Point, endsHere: boolean): Breach | null {
    let first: Breach | null = null;
    for (let axis = 0; axis < to.length; axis++) {
      const side = to[axis] > this.upper[axis] + this.slack ? 1 : to[axis] < this.lower[axis] - this.slack ? -1 : 0;
      if (side === 0) continue;
      const travel = to[axis] - from[axis];
      if (Math.abs(travel) < SLACK_MM || (travel * side < 0 && !endsHere)) continue;
      const limit = side > 0 ? this.upper[axis] : this.lower[axis];
      const fraction = travel * side < 0 ? 0 : Math.min(1, Math.max(0, (limit - from[axis]) / travel));
      if (first === null || fraction < first.fraction) first = { fraction, axis, side };
    }
    return first;
  }

  /** Narrows the line to the stretch that lies between the bounds of every axis. */
  private enters(from: Point, to: Point, slack: number): Breach | null {
    let entry = -Infinity;
    let exit = Infinity;
    let face = -1;
    for (let axis = 0; axis < to.length; axis++) {
      const low = this.lower[axis] + slack;
      const high = this.upper[axis] - slack;
      const travel = to[axis] - from[axis];
      if (travel === 0) {
        if (to[axis] < low || to[axis] > high) return null;
        continue;
      }
      const near = ((travel > 0 ? low : high) - from[axis]) / travel;
      exit = Math.min(exit, ((travel > 0 ? high : low) - from[axis]) / travel);
      if (near > entry) {
        entry = near;
        face = axis;
      }
    }
    if (entry > exit || entry > 1 || exit < 0) return null;
    if (entry < 0) return { fraction: 0, axis: Math.max(0, this.lower.findIndex(Number.isFinite)), side: -1 };
    const side = to[face] > from[face] ? -1 : 1;
    const surface = side > 0 ? this.upper[face] : this.lower[face];
    return { fraction: Math.min(1, Math.max(0, (surface - from[face]) / (to[face] - from[face]))), axis: face, side };
  }

  private arcBreach(move: Move, sweepRad: number): Breach | null {
    const inside = this.setting.keep === "inside";
    const low = [...move.from];
    const high = [...move.from];
    widenToMove(move, low, high);
    const clear = inside
      ? this.endsBeyond(low) === null && this.endsBeyond(high) === null
      : low.some((least, axis) => least > this.upper[axis] - this.slack || high[axis] < this.lower[axis] + this.slack);
    if (clear) return null;

    // Twice the length over the sweep bounds how sharply even a spiral bends.
    const count = chordCount((2 * moveLength(move)) / Math.abs(sweepRad), sweepRad, ARC_TOLERANCE_MM);
    this.context.spend(count);
    // Chords cut inside the arc, and must not clip a corner that the arc only touches.
    const slack = this.setting.edgeForbidden ? -ARC_TOLERANCE_MM : ARC_TOLERANCE_MM;
    let from = move.from;
    for (let chord = 1; chord <= count; chord++) {
      const to = pointAlong(move, chord / count);
      const breach = inside ? this.leaves(from, to, chord === count) : this.enters(from, to, slack);
      if (breach !== null) return { ...breach, fraction: (chord - 1 + breach.fraction) / count };
      from = to;
    }
    return null;
  }
}
