// Between moves, which have a coordinate for each axis, and the plane geometry of the kernels.
import { arcSegment, lineSegment, type Segment } from "../../kernels/compensation/segment";
import { copyOf, triple } from "../../kernels/geometry/points";
import { distance, type Vector, vector } from "../../kernels/geometry/vector";
import type { Point } from "../machine/axes";
import { coordinate } from "./measure";
import type { Arc, Move, Plane } from "./types";

/** Far below any control's resolution, and far above what rounding leaves of a move square to a tilted plane. */
const NO_TRAVEL_MM = 1e-7;

export function projected(point: Point, plane: Plane): Vector {
  return vector(coordinate(point, plane.first, plane.u), coordinate(point, plane.second, plane.v));
}

/** `point` moved within the plane until it lies over `spot`. */
export function placed(point: Point, plane: Plane, spot: Vector): Point {
  const { first, second, u, v } = plane;
  if (first === 0 && second === 1 && point.length === 3) return triple(spot.x, spot.y, point[2]);
  if (first >= 0 && second >= 0) {
    const moved = copyOf(point);
    moved[first] = spot.x;
    moved[second] = spot.y;
    return moved;
  }
  const now = projected(point, plane);
  return point.map((value, axis) => value + (spot.x - now.x) * u[axis] + (spot.y - now.y) * v[axis]);
}

export function samePlane(a: Plane, b: Plane): boolean {
  return a === b || a.u.every((part, axis) => part === b.u[axis] && a.v[axis] === b.v[axis]);
}

/** `start` is for a caller that already has it. */
export function segmentOf(move: Move, start = projected(move.from, move.settings.plane)): Segment {
  const { to, arc } = move;
  const { plane } = move.settings;
  const end = projected(to, plane);
  if (arc === null) return lineSegment(start, end);
  return arcSegment(start, end, vector(arc.centerU, arc.centerV), arc.sweepRad);
}

export function hasTravel({ start, end, center }: Segment): boolean {
  return center !== null || distance(start, end) > NO_TRAVEL_MM;
}

export function arcAbout(plane: Plane, center: Vector, sweepRad: number): Arc {
  return { plane, centerU: center.x, centerV: center.y, sweepRad };
}
