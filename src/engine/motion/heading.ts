import { applyMatrix } from "../../kernels/geometry/affine";
import { RAD_PER_DEGREE } from "../../kernels/kinematics/triple";
import type { Point } from "../machine/axes";
import { projected } from "../path/in-plane";
import type { MoveShape } from "../path/measure";
import type { Arc } from "../path/types";
import type { Space } from "./frames";

const LEAST_TRAVEL_MM = 1e-9;

function tangentAt(end: Point, { plane, centerU, centerV, sweepRad }: Arc): Point {
  const { x, y } = projected(end, plane);
  return end.map((_, axis) => Math.sign(sweepRad) * ((x - centerU) * plane.v[axis] - (y - centerV) * plane.u[axis]));
}

/** A move's direction at its end, in degrees from one axis of a space toward another. Null if it has none there. */
export function headingOf({ from, to, arc }: MoveShape, space: Space, first: number, second: number): number | null {
  const travel = arc ? tangentAt(to, arc) : to.map((value, axis) => value - from[axis]);
  const way = applyMatrix(space.fromMachine.matrix, travel);
  if (Math.hypot(way[first], way[second]) <= LEAST_TRAVEL_MM) return null;
  return Math.atan2(way[second], way[first]) / RAD_PER_DEGREE;
}
