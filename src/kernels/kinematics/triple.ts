import { triple } from "../geometry/points";

/** A point or a direction in space: X, Y and Z. */
export type Triple = number[];
export type ReadTriple = readonly number[];

export const RAD_PER_DEGREE = Math.PI / 180;

export function inner(a: ReadTriple, b: ReadTriple): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function outer(a: ReadTriple, b: ReadTriple): Triple {
  return triple(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
}

/** `a` plus a multiple of `b`. */
export function shifted(a: ReadTriple, b: ReadTriple, factor = 1): Triple {
  return triple(a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]);
}

/** The same in place. */
export function shift(a: Triple, b: ReadTriple, factor: number): void {
  a[0] += factor * b[0];
  a[1] += factor * b[1];
  a[2] += factor * b[2];
}

export function magnitude(a: ReadTriple): number {
  return Math.sqrt(inner(a, a));
}

/** Null for a vector too short to have a direction. */
export function unitTriple(a: ReadTriple): Triple | null {
  const size = magnitude(a);
  return size < 1e-12 ? null : triple(a[0] / size, a[1] / size, a[2] / size);
}

/** Turns a vector in place, counter-clockwise about a unit one. Quarter turns are exact, so that what should stand still does. */
export function rotate(vector: Triple, about: ReadTriple, degrees: number): Triple {
  if (degrees === 0) return vector;
  let cosine = Math.cos(degrees * RAD_PER_DEGREE);
  let sine = Math.sin(degrees * RAD_PER_DEGREE);
  if (Math.abs(cosine * sine) < 1e-14) {
    cosine = Math.round(cosine);
    sine = Math.round(sine);
  }
  const x = vector[0];
  const y = vector[1];
  const z = vector[2];
  const along = inner(about, vector) * (1 - cosine);
  vector[0] = x * cosine + (about[1] * z - about[2] * y) * sine + about[0] * along;
  vector[1] = y * cosine + (about[2] * x - about[0] * z) * sine + about[1] * along;
  vector[2] = z * cosine + (about[0] * y - about[1] * x) * sine + about[2] * along;
  return vector;
}
