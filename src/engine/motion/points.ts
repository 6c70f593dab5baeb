// Between the tables by axis that formulas have and the lists by axis that the engine has.
import { asNumber, asTable, asText, type SparsePoint, type Table, type Value } from "../basics/values";
import type { Axes, Point } from "../machine/axes";

export class Points {
  private readonly startsWithXyz: boolean;

  constructor(private readonly axes: Axes) {
    this.startsWithXyz = axes.names.slice(0, 3).join() === "X,Y,Z";
  }

  /** -1 if there is no such axis. */
  indexOf(axis: Value): number {
    if (this.startsWithXyz && (axis === "Z" || axis === "Y" || axis === "X"))
      return axis === "Z" ? 2 : axis === "Y" ? 1 : 0;
    const { names } = this.axes;
    for (let index = this.startsWithXyz ? 3 : 0; index < names.length; index++) if (names[index] === axis) return index;
    return -1;
  }

  put(rest: SparsePoint, axis: Value, value: Value): SparsePoint {
    if (value === null) return rest;
    const index = this.indexOf(axis);
    return { axis: index < 0 ? this.axes.indexOf(asText(axis)) : index, value: asNumber(value), rest };
  }

  from(value: Value, optional: boolean): SparsePoint | undefined {
    if (optional && value === null) return undefined;
    const table = asTable(value);
    let point: SparsePoint = null;
    for (const axis in table) point = this.put(point, axis, table[axis]);
    return point;
  }

  table(point: Point): Table {
    const { names } = this.axes;
    // A literal is several times faster to make than a table that grows.
    const table: Table = this.startsWithXyz ? { X: point[0], Y: point[1], Z: point[2] } : {};
    for (let axis = this.startsWithXyz ? 3 : 0; axis < names.length; axis++) table[names[axis]] = point[axis];
    return table;
  }
}
