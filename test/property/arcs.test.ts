import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { directionAt, moveLength, pointAlong, widenToMove } from "../../src/engine/path/measure";
import { centerFromRadius, chordCount, sweepBetween } from "../../src/kernels/interpolation/arc";
import { spiralChordCount } from "../../src/kernels/interpolation/spiral";
import {
  angle,
  between,
  coordinate,
  cut,
  distance,
  planeOf,
  polylineLength,
  runs,
  sampled,
  worstGap,
} from "./curve-support";

const TURN = 2 * Math.PI;
const radius = fc.oneof(fc.integer({ min: 1, max: 5 }), between(0.01, 9000));

describe("sweepBetween", () => {
  const sweep = fc.oneof(fc.constantFrom(1e-6, Math.PI / 2, Math.PI, TURN - 1e-6, TURN), between(0.001, 6.28));

  test("recovers the angle that placed the end, however near to nothing or to a full turn", () => {
    fc.assert(
      fc.property(coordinate, coordinate, radius, angle, sweep, fc.boolean(), (u, v, r, start, size, clockwise) => {
        const signed = clockwise ? -size : size;
        const at = (turn) => [u + r * Math.cos(turn), v + r * Math.sin(turn)];
        const [from, to] = [at(start), at(start + signed)];
        expect(sweepBetween(...from, ...to, u, v, clockwise)).toBeCloseTo(signed, 9);
        expect(sweepBetween(...to, ...from, u, v, !clockwise)).toBeCloseTo(-signed, 9);
        expect(sweepBetween(from[0], -from[1], to[0], -to[1], u, -v, !clockwise)).toBeCloseTo(-signed, 9);
      }),
      runs(500),
    );
  });

  test("an end on the start's ray is a full turn away", () => {
    expect(sweepBetween(3, 4, 6, 8, 0, 0, true)).toBe(-TURN);
    expect(sweepBetween(3, 4, 0, 0, 0, 0, false)).toBe(TURN);
  });
});

describe("centerFromRadius", () => {
  test("puts both ends at the radius, and the sign picks the short or the long way", () => {
    const ends = fc.tuple(coordinate, coordinate, coordinate, coordinate).filter(([a, b, c, d]) => a !== c || b !== d);
    const spare = fc.oneof(fc.constant(0), between(-0.4, 50));
    fc.assert(
      fc.property(ends, spare, fc.boolean(), fc.boolean(), ([u0, v0, u1, v1], extra, long, clockwise) => {
        const half = Math.hypot(u1 - u0, v1 - v0) / 2;
        const r = half * (1 + extra);
        const { centerU, centerV, shortfall } = centerFromRadius(u0, v0, u1, v1, long ? -r : r, clockwise);
        expect(shortfall).toBeCloseTo(Math.max(0, half - r), 9);
        expect(Math.hypot(u0 - centerU, v0 - centerV)).toBeCloseTo(Math.max(r, half), 8);
        expect(Math.hypot(u1 - centerU, v1 - centerV)).toBeCloseTo(Math.max(r, half), 8);
        const short = 2 * Math.asin(extra > 0 ? half / r : 1);
        const sweep = Math.abs(sweepBetween(u0, v0, u1, v1, centerU, centerV, clockwise));
        expect(sweep).toBeCloseTo(long ? TURN - short : short, 8);
      }),
      runs(500),
    );
  });

  test("ends that coincide give the start", () => {
    expect(centerFromRadius(1, 2, 1, 2, 5, true)).toEqual({ centerU: 1, centerV: 2, shortfall: 0 });
  });
});

test("chordCount keeps the sagitta in tolerance, and wastes few chords", () => {
  fc.assert(
    fc.property(radius, angle, (r, sweep) => {
      const count = chordCount(r, sweep, 0.001);
      const sagitta = (chords) => r * (1 - Math.cos(sweep / chords / 2));
      expect(sagitta(count)).toBeLessThanOrEqual(0.001 + 1e-11);
      if (count > 10) expect(sagitta(count / 1.2)).toBeGreaterThan(0.001);
    }),
    runs(300),
  );
});

describe("the measures of a move", () => {
  const flat = fc.constantFrom([0, 1], [2, 0], [1, 2]).map(([first, second]) => planeOf(first, second));
  const tilted = fc.tuple(angle, angle).map(([spin, tilt]) => ({
    ...planeOf(-1, -1),
    u: [Math.cos(spin), Math.sin(spin), 0, 0],
    v: [-Math.sin(spin) * Math.cos(tilt), Math.cos(spin) * Math.cos(tilt), Math.sin(tilt), 0],
  }));
  const perhaps = (value) => fc.oneof(fc.constant(0), value);
  const spirals = fc
    .record({
      plane: fc.oneof(flat, tilted),
      center: fc.tuple(coordinate, coordinate, coordinate, coordinate),
      radius: perhaps(between(0.1, 30)),
      endRadius: fc.option(perhaps(between(0.1, 30)), { freq: 2 }),
      startRad: angle,
      sweepRad: angle.filter((sweep) => Math.abs(sweep) > 0.01).map((sweep) => 2 * sweep),
      rise: perhaps(coordinate),
      turn: perhaps(coordinate),
    })
    .filter(({ radius, endRadius }) => radius > 0 || endRadius > 0)
    .map(({ plane, center, radius, endRadius, startRad, sweepRad, rise, turn }) => {
      const { u, v } = plane;
      const growth = (endRadius ?? radius) - radius;
      const out = [0, 1, 2].map((i) => rise * (u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]));
      const at = (t) => {
        const [r, a] = [radius + growth * t, startRad + sweepRad * t];
        return center.map((c, i) => c + r * Math.cos(a) * u[i] + r * Math.sin(a) * v[i] + t * (out[i] ?? turn));
      };
      const dot = (direction) => center.reduce((sum, c, i) => sum + c * direction[i], 0);
      const move = cut(at(0), at(1), { plane, centerU: dot(u), centerV: dot(v), sweepRad });
      return { at, move, spiral: { startRad, sweepRad, radius, growth } };
    });

  test("points and tangents follow the curve", () => {
    fc.assert(
      fc.property(spirals, between(0, 1), ({ at, move }, t) => {
        expect(distance(pointAlong(move, t), at(t))).toBeLessThan(1e-8);
        const [before, after] = [at(t - 1e-7), at(t + 1e-7)];
        const tangent = after.map((value, axis) => (value - before[axis]) / distance(before, after));
        expect(distance(directionAt(move, t), tangent)).toBeLessThan(1e-4);
      }),
      runs(300),
    );
  });

  test("length and extents match a dense polyline", () => {
    fc.assert(
      fc.property(spirals, ({ at, move }) => {
        const points = sampled(3000, at);
        expect(moveLength(move) / polylineLength(points)).toBeCloseTo(1, 5);
        const [low, high] = [Array(4).fill(Infinity), Array(4).fill(-Infinity)];
        widenToMove(move, low, high);
        for (let axis = 0; axis < 4; axis++) {
          expect(low[axis]).toBeCloseTo(Math.min(...points.map((point) => point[axis])), 3);
          expect(high[axis]).toBeCloseTo(Math.max(...points.map((point) => point[axis])), 3);
        }
      }),
      runs(100),
    );
  });

  test("a box that already holds some sides of a circle's arc still grows on the others", () => {
    const sweep = angle.filter((sweepRad) => Math.abs(sweepRad) > 0.01);
    const sides = fc.array(fc.boolean(), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(between(0.5, 30), angle, sweep, sides, (radius, startRad, sweepRad, held) => {
        const at = (share) =>
          [Math.cos, Math.sin].map((part) => radius * part(startRad + sweepRad * share)).concat(0, 0);
        const move = { from: at(0), to: at(1), arc: { plane: planeOf(0, 1), centerU: 0, centerV: 0, sweepRad } };
        const low = [held[0] ? -99 : Infinity, held[1] ? -99 : Infinity, 0, 0];
        const high = [held[2] ? 99 : -Infinity, held[3] ? 99 : -Infinity, 0, 0];
        const points = sampled(1500, at);
        const least = [0, 1].map((axis) => Math.min(low[axis], ...points.map((point) => point[axis])));
        const most = [0, 1].map((axis) => Math.max(high[axis], ...points.map((point) => point[axis])));
        widenToMove(move, low, high);
        for (const axis of [0, 1]) {
          expect(low[axis]).toBeCloseTo(least[axis], 3);
          expect(high[axis]).toBeCloseTo(most[axis], 3);
        }
      }),
      runs(600),
    );
  });

  test("a spiral's chords keep within the tolerance", () => {
    fc.assert(
      fc.property(spirals, ({ at, spiral }) => {
        const chords = sampled(spiralChordCount(spiral, 0.001), at);
        expect(worstGap(sampled(97, at), chords)).toBeLessThanOrEqual(0.001);
      }),
      runs(50),
    );
  });

  test("a line is measured in all its axes, and an empty one has no direction", () => {
    const line = cut([1, 1, 1, 1], [2, 3, 3, 5]);
    expect(moveLength(line)).toBe(5);
    expect(pointAlong(line, 0.5)).toEqual([1.5, 2, 2, 3]);
    expect(directionAt(line, 0)).toEqual([0.2, 0.4, 0.4, 0.8]);
    expect(directionAt(cut(line.to, line.to), 0)).toEqual([0, 0, 0, 0]);
  });
});
