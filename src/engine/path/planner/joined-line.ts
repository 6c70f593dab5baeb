import { squaredDistance } from "../../../kernels/geometry/points";
import type { Point } from "../../machine/axes";
import type { LookAheadRules } from "./limits";

/** Straight cuts that the control runs as one line, since their ends all lie near it. */
export class JoinedLine {
  /** How many cuts it holds. */
  count = 0;
  from: Point = [];
  mark = 0;
  private readonly ends: Point[] = [];

  get to(): Point {
    return this.ends[this.count - 1];
  }

  /** Whether the line may go on to a point. */
  takes(to: Point, { joinWithin, joinMost }: LookAheadRules): boolean {
    if (this.count === 0 || this.count >= joinMost) return false;
    const { from, ends } = this;
    const lengthSquared = squaredDistance(from, to);
    if (lengthSquared === 0) return false;
    for (let index = 0; index < this.count; index++) {
      const end = ends[index];
      let product = 0;
      let offSquared = 0;
      for (let axis = 0; axis < from.length; axis++) {
        const off = end[axis] - from[axis];
        product += off * (to[axis] - from[axis]);
        offSquared += off * off;
      }
      const fraction = Math.max(0, Math.min(1, product / lengthSquared));
      if (offSquared - fraction * (2 * product - fraction * lengthSquared) > joinWithin * joinWithin) return false;
    }
    return true;
  }

  extend(from: Point, to: Point, mark: number): void {
    if (this.count === 0) this.from = from;
    this.ends[this.count++] = to;
    this.mark = mark;
  }
}
