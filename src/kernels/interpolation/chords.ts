import { copyOf } from "../geometry/points";

/** One number for each axis. */
export type Coordinates = readonly number[];

/** A curve for fractions from 0 to 1. `before` is a point shortly before, for curves whose angles must count on. */
export type Curve = (fraction: number, before: Coordinates) => Coordinates;

export interface Chording {
  readonly toleranceMm: number;
  /** No chord is longer than one such piece, so that no bend can hide between the points that are tested. */
  readonly leastPieces: number;
  /** Millimetres for each unit of each axis. Default 1. */
  readonly weights?: Coordinates;
}

/** A chord this short is taken whatever its error, which carries the walk over a jump. */
const SHORTEST_STEP = 1e-10;

/** Three points of each chord are tested; the rest of the tolerance is for what lies between them. */
const TESTED_SHARE = 0.8;
const IN_LINE_SHARE = 0.005;

export function pointBetween(from: Coordinates, to: Coordinates, fraction: number): number[] {
  const point = copyOf(from);
  for (let axis = 0; axis < point.length; axis++) point[axis] += (to[axis] - from[axis]) * fraction;
  return point;
}

/** Enough pieces that none turns through more than a sixteenth of a circle. */
export function piecesForSweep(sweepRad: number): number {
  return Math.max(1, Math.ceil(Math.abs(sweepRad) / (Math.PI / 8)));
}

function gapFromChord(
  point: Coordinates,
  from: Coordinates,
  to: Coordinates,
  share: number,
  chording: Chording,
): number {
  let squared = 0;
  for (let axis = 0; axis < point.length; axis++) {
    const gap = point[axis] - from[axis] - (to[axis] - from[axis]) * share;
    squared += (gap * (chording.weights?.[axis] ?? 1)) ** 2;
  }
  return Math.sqrt(squared);
}

type Visit = (point: Coordinates, fromFraction: number, toFraction: number) => void;

/**
 * Walks a curve in chords as long as the tolerance allows, and visits the end of each with the fractions it spans.
 * Curve and chord are compared at equal fractions: the distance to the chord alone would miss a reversal.
 */
export function walkChords(curve: Curve, start: Coordinates, chording: Chording, visit: Visit): void {
  let from = start;
  let to = start;
  let fromFraction = 0;
  let toFraction = 0;
  // The walk creeps up to a jump in ever shorter steps, which are joined again where they lie in line.
  stepAlong(curve, start, chording, (point, _, fraction) => {
    const span = fraction - fromFraction;
    const bend = gapFromChord(to, from, point, (toFraction - fromFraction) / span, chording);
    const joins = span <= 1 / chording.leastPieces && bend <= chording.toleranceMm * IN_LINE_SHARE;
    if (toFraction > 0 && !joins) {
      visit(to, fromFraction, toFraction);
      from = to;
      fromFraction = toFraction;
    }
    to = point;
    toFraction = fraction;
  });
  visit(to, fromFraction, 1);
}

function stepAlong(curve: Curve, start: Coordinates, chording: Chording, visit: Visit): void {
  const allowed = chording.toleranceMm * TESTED_SHARE;
  const longest = 1 / chording.leastPieces;
  let from = start;
  let done = 0;
  let step = longest;
  while (done < 1) {
    // Sharing out what is left avoids a sliver of a last chord.
    const chordsLeft = Math.ceil((1 - done) / step - 1e-9);
    const reach = chordsLeft <= 1 ? 1 : done + (1 - done) / chordsLeft;
    const span = reach - done;
    const quarter = curve(done + span / 4, from);
    const half = curve(done + span / 2, quarter);
    const threeQuarters = curve(done + span * 0.75, half);
    const to = curve(reach, threeQuarters);
    const error = Math.max(
      gapFromChord(quarter, from, to, 0.25, chording),
      gapFromChord(half, from, to, 0.5, chording),
      gapFromChord(threeQuarters, from, to, 0.75, chording),
    );
    const tooFar = error > allowed && step > SHORTEST_STEP;
    // The error of a chord grows with the square of its length.
    const change = error > 0 ? Math.max(0.1, 0.95 * Math.sqrt(allowed / error)) : Infinity;
    step = Math.min(longest, Math.max(SHORTEST_STEP, span * change));
    if (tooFar) continue;
    visit(to, done, reach);
    from = to;
    done = reach;
  }
}
