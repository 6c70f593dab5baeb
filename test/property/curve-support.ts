import fc from "fast-check";
import { Move } from "../../src/engine/path/types";

export const runs = (numRuns) => ({ numRuns, seed: 20_260_601 });

export const between = (least, most) =>
  fc.integer({ min: Math.round(least * 1000), max: Math.round(most * 1000) }).map((microns) => microns / 1000);

/** Small whole numbers give the tangents, reversals and empty moves that wide random ones never do. */
export const coordinate = fc.oneof(fc.integer({ min: -3, max: 3 }), between(-40, 40));

export const angle = fc.oneof(
  fc.integer({ min: -4, max: 4 }).map((quarters) => (quarters * Math.PI) / 2),
  between(-7, 7),
);

export const axes = {
  names: ["X", "Y", "Z", "C"],
  process: "milling",
  rotary: [false, false, false, true],
  diameter: [false, false, false, false],
  along: [0, 1, 2, 2],
  indexOf: (name) => axes.names.indexOf(name),
};

export function planeOf(first, second) {
  const unit = (axis) => axes.names.map((_, index) => (index === axis ? 1 : 0));
  return {
    u: unit(first),
    v: unit(second),
    first,
    second,
    matrix: [1, 0, 0, 1],
    mirrored: false,
    scale: 1,
    round: true,
  };
}

export const citation = { file: "", line: 1, column: 1, offset: 0, at: 0, block: 1 };

export const cut = (from, to, arc = null) => new Move(false, from, to, arc, 600, {}, { tip: null }, citation);

export const distance = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));

export const sampled = (count, pointAt) => Array.from({ length: count + 1 }, (_, index) => pointAt(index / count));

export const polylineLength = (points) =>
  points.slice(1).reduce((sum, to, index) => sum + distance(points[index], to), 0);

export function distanceToPolyline(point, polyline) {
  let nearest = Infinity;
  for (let index = 1; index < polyline.length; index++) {
    const [from, to] = [polyline[index - 1], polyline[index]];
    let along = 0;
    let whole = 0;
    for (let axis = 0; axis < point.length; axis++) {
      along += (point[axis] - from[axis]) * (to[axis] - from[axis]);
      whole += (to[axis] - from[axis]) ** 2;
    }
    const share = whole === 0 ? 0 : Math.min(1, Math.max(0, along / whole));
    let squared = 0;
    for (let axis = 0; axis < point.length; axis++) {
      squared += (from[axis] + (to[axis] - from[axis]) * share - point[axis]) ** 2;
    }
    nearest = Math.min(nearest, squared);
  }
  return Math.sqrt(nearest);
}

/** NaN anywhere gives NaN, which fails every comparison. */
export const worstGap = (points, polyline) => Math.max(...points.map((point) => distanceToPolyline(point, polyline)));
