import type { Arc } from "../types";

/** The directions that meet where one segment runs into the next. */
export class SegmentCorner {
  readonly leaving: Float64Array;
  readonly entering: Float64Array;
  /** Of half the turn, once it is measured. */
  sine = 0;
  cosine = 1;

  constructor(axisCount: number) {
    // A short list that has no buffer of its own may be moved, and must be found anew at each use.
    const both = new Float64Array(2 * axisCount);
    this.leaving = both.subarray(0, axisCount);
    this.entering = both.subarray(axisCount);
  }

  measure(): void {
    const { leaving, entering } = this;
    let changeSquared = 0;
    for (let axis = 0; axis < leaving.length; axis++) {
      changeSquared += (entering[axis] - leaving[axis]) * (entering[axis] - leaving[axis]);
    }
    this.sine = Math.min(1, Math.sqrt(changeSquared) / 2);
    this.cosine = Math.sqrt(1 - this.sine * this.sine);
  }

  /**
   * The sine of half the turn without some axes, times the share of the earlier move that is left. A move of which
   * nothing is left counts as running along the first axis.
   */
  sineWithout(axes: readonly number[]): number {
    const { leaving, entering } = this;
    let leavingSquared = 0;
    let enteringSquared = 0;
    let product = 0;
    for (let axis = 0; axis < leaving.length; axis++) {
      if (axes.includes(axis)) continue;
      leavingSquared += leaving[axis] * leaving[axis];
      enteringSquared += entering[axis] * entering[axis];
      product += leaving[axis] * entering[axis];
    }
    if (leavingSquared === 0) product = enteringSquared === 0 ? 1 : entering[0];
    else if (enteringSquared === 0) product = leaving[0];
    const share = Math.sqrt(leavingSquared) || 1;
    const cosine = product / (share * (Math.sqrt(enteringSquared) || 1));
    return share * Math.sqrt(Math.max(0, 1 - cosine) / 2);
  }

  /** 1 if an arc bends the way that the corner turns, -1 if the other way, and 0 if the corner leaves its plane. */
  bendOf({ plane: { u, v }, sweepRad }: Arc): number {
    const { leaving, entering } = this;
    const turn = dot(leaving, u) * dot(entering, v) - dot(leaving, v) * dot(entering, u);
    // Only a corner that lies in the plane shows the whole of its turn there.
    const inPlane = Math.abs(turn) > 2 * this.sine * this.cosine * (1 - 1e-9);
    return inPlane ? Math.sign(turn * sweepRad) : 0;
  }
}

function dot(first: Float64Array, second: readonly number[]): number {
  let sum = 0;
  for (let axis = 0; axis < first.length; axis++) sum += first[axis] * second[axis];
  return sum;
}
