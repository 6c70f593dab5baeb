// Points with a coordinate for each axis. Every move needs these, and a loop over three axes costs more than the sums
// in it, so the usual case is written out.
type Point = readonly number[];

/** V8 has another kind of array for whole numbers, and code that has met both kinds tests for them ever after. */
export function pointOf(values: readonly number[]): Point {
  const point = [0.5];
  point.length = 0;
  for (const value of values) point.push(value);
  return point;
}

export function triple(x: number, y: number, z: number): number[] {
  const point = [0.5, 0.5, 0.5];
  point[0] = x;
  point[1] = y;
  point[2] = z;
  return point;
}

export function copyOf(point: Point): number[] {
  if (point.length === 3) return triple(point[0], point[1], point[2]);
  if (point.length === 4) return [point[0], point[1], point[2], point[3]];
  return point.length === 5 ? [point[0], point[1], point[2], point[3], point[4]] : point.slice();
}

/** `point` plus `shift` on the axes whose bit is set, and `others` on the rest. */
export function shiftedOn(axes: number, point: Point, shift: Point, others: Point): number[] {
  if (others.length === 3) {
    const x = point[0] + shift[0];
    const y = point[1] + shift[1];
    const z = point[2] + shift[2];
    return triple(axes & 1 ? x : others[0], axes & 2 ? y : others[1], axes & 4 ? z : others[2]);
  }
  const shifted = copyOf(others);
  for (let axis = 0; axis < shifted.length; axis++) if (axes & (1 << axis)) shifted[axis] = point[axis] + shift[axis];
  return shifted;
}

export function squaredDistance(from: Point, to: Point): number {
  if (from.length === 3) return square(to[0] - from[0]) + square(to[1] - from[1]) + square(to[2] - from[2]);
  let sum = 0;
  for (let axis = 0; axis < from.length; axis++) sum += square(to[axis] - from[axis]);
  return sum;
}

/** Fills `into` with the travel of each axis, and gives its length. */
export function fillTravel(from: Point, to: Point, into: Float64Array): number {
  if (into.length === 3) {
    into[0] = to[0] - from[0];
    into[1] = to[1] - from[1];
    into[2] = to[2] - from[2];
  } else for (let axis = 0; axis < into.length; axis++) into[axis] = to[axis] - from[axis];
  return Math.sqrt(squaredDistance(from, to));
}

export function fillDivided(values: Float64Array, divisor: number, into: Float64Array): void {
  if (into.length === 3) {
    into[0] = values[0] / divisor;
    into[1] = values[1] / divisor;
    into[2] = values[2] / divisor;
  } else for (let axis = 0; axis < into.length; axis++) into[axis] = values[axis] / divisor;
}

/** Whether every coordinate is a number of less than this size. */
export function isWithin(point: Point, size: number): boolean {
  if (point.length === 3) return Math.abs(point[0]) < size && Math.abs(point[1]) < size && Math.abs(point[2]) < size;
  for (let axis = 0; axis < point.length; axis++) if (!(Math.abs(point[axis]) < size)) return false;
  return true;
}

/** How long the slowest axis takes from one point to the other, at its own rate. */
export function slowestTime(from: Point, to: Point, rates: Float64Array): number {
  if (from.length === 3) {
    const x = Math.abs(to[0] - from[0]) / rates[0];
    const y = Math.abs(to[1] - from[1]) / rates[1];
    return Math.max(x, y, Math.abs(to[2] - from[2]) / rates[2]);
  }
  let longest = 0;
  for (let axis = 0; axis < from.length; axis++)
    longest = Math.max(longest, Math.abs(to[axis] - from[axis]) / rates[axis]);
  return longest;
}

/** Widens a box, in place, until it holds the point. */
export function widenTo(point: Point, low: number[], high: number[]): void {
  if (point.length === 3) {
    widen(low, high, 0, point[0]);
    widen(low, high, 1, point[1]);
    widen(low, high, 2, point[2]);
  } else for (let axis = 0; axis < point.length; axis++) widen(low, high, axis, point[axis]);
}

export function widen(low: number[], high: number[], axis: number, value: number): void {
  if (value < low[axis]) low[axis] = value;
  if (value > high[axis]) high[axis] = value;
}

function square(value: number): number {
  return value * value;
}
