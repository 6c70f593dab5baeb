import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isWithin, shiftedOn, slowestTime, squaredDistance, widenTo } from "../../src/kernels/geometry/points";
import { between, coordinate, runs } from "./curve-support";

describe.each([2, 3, 4, 6])("with %i axes", (count) => {
  const listOf = (each) => fc.array(each, { minLength: count, maxLength: count });
  const point = listOf(coordinate);
  const holds = (...given) => fc.assert(fc.property(...given), runs(200));

  test("only the chosen axes are shifted", () =>
    holds(listOf(fc.boolean()), point, point, point, (chosen, from, shift, others) => {
      const bits = chosen.reduce((sum, each, axis) => sum + (each ? 2 ** axis : 0), 0);
      const wanted = chosen.map((each, axis) => (each ? from[axis] + shift[axis] : others[axis]));
      expect(shiftedOn(bits, from, shift, others)).toEqual(wanted);
    }));

  test("distance and size take every axis into account", () =>
    holds(point, point, between(0, 45), (from, to, size) => {
      const travel = from.map((start, axis) => to[axis] - start);
      expect(Math.sqrt(squaredDistance(from, to))).toBeCloseTo(Math.hypot(...travel), 9);
      expect(isWithin(to, size)).toBe(Math.max(...to.map(Math.abs)) < size);
    }));

  test("a coordinate that is no number is not within any size", () => {
    for (let axis = 0; axis < count; axis++) expect(isWithin(Array(count).fill(0).with(axis, NaN), 1)).toBe(false);
  });

  test("in the slowest time every axis arrives, and one only just", () =>
    holds(point, point, listOf(between(1, 900)), (from, to, rates) => {
      const time = slowestTime(from, to, Float64Array.from(rates));
      const spare = rates.map((rate, axis) => rate * time - Math.abs(to[axis] - from[axis]));
      expect(Math.min(...spare)).toBeCloseTo(0, 9);
    }));

  test("a box widened to some points is the least that holds them", () =>
    holds(fc.array(point, { minLength: 1 }), (points) => {
      const [low, high] = [Array(count).fill(Infinity), Array(count).fill(-Infinity)];
      for (const each of points) widenTo(each, low, high);
      expect(low).toEqual(low.map((_, axis) => Math.min(...points.map((each) => each[axis]))));
      expect(high).toEqual(high.map((_, axis) => Math.max(...points.map((each) => each[axis]))));
    }));
});
