// A turning tool's offsets are measured to an imaginary tip beside the centre of its nose. The offset of a contour
// that is shifted by the step from centre to tip is the path of that tip.
import type { PlaneVector } from "../../../generated/actions";
import { add, type Vector, vector } from "../../../kernels/geometry/vector";
import { arcAbout, placed, projected } from "../in-plane";
import type { Move, Plane } from "../types";

/** A programmed vector as the frames turn and mirror it. Null if it has no part. */
export function turned(given: PlaneVector | undefined, { matrix: m }: Plane): Vector | null {
  if (given === undefined || (given.first === undefined && given.second === undefined)) return null;
  const { first = 0, second = 0 } = given;
  const x = m[0] * first + m[1] * second;
  const y = m[2] * first + m[3] * second;
  const unscale = Math.hypot(first, second) / Math.hypot(x, y) || 0;
  return vector(x * unscale, y * unscale);
}

export function shiftByTip(move: Move, tip: Vector): void {
  const { plane } = move.settings;
  const { arc } = move;
  move.from = placed(move.from, plane, add(projected(move.from, plane), tip));
  move.to = placed(move.to, plane, add(projected(move.to, plane), tip));
  if (arc !== null) move.arc = arcAbout(arc.plane, add(vector(arc.centerU, arc.centerV), tip), arc.sweepRad);
}
