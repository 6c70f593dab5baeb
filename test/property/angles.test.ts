import fc from "fast-check";
import { expect, test } from "vitest";
import { angleRad } from "../../src/kernels/geometry/vector";
import { coordinate, runs } from "./curve-support";

const part = fc.tuple(coordinate, fc.integer({ min: 0, max: 18 })).map(([size, places]) => size / 10 ** places);

test("the angle of a direction is that of Math.atan2 to the last digit but one, however slight or square", () =>
  fc.assert(
    fc.property(part, part, (along, across) => {
      const wanted = Math.atan2(across, along);
      expect(Math.abs(angleRad(along, across) - wanted)).toBeLessThanOrEqual(2 * Number.EPSILON * Math.abs(wanted));
    }),
    runs(3000),
  ));

test.each([
  [1, 0, 0],
  [0, 2, Math.PI / 2],
  [0, -2, -Math.PI / 2],
  [-1, 0, Math.PI],
  [0, 0, 0],
])("the direction (%d, %d) has its exact angle", (along, across, wanted) => {
  expect(angleRad(along, across)).toBe(wanted);
});
