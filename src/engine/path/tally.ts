import type { Extents, ToolSummary } from "../../generated/trace";
import { widenTo } from "../../kernels/geometry/points";
import type { Point } from "../machine/axes";
import { tidy } from "./tidy";

/** The time, length and box of some moves. */
export class Tally {
  seconds = 0;
  distance = 0;
  readonly low: number[];
  readonly high: number[];

  constructor(private readonly names: readonly string[]) {
    this.low = names.map(() => Infinity);
    this.high = names.map(() => -Infinity);
  }

  include(point: Point): void {
    widenTo(point, this.low, this.high);
  }

  add(other: Tally): void {
    this.seconds += other.seconds;
    this.distance += other.distance;
    if (other.empty) return;
    this.include(other.low);
    this.include(other.high);
  }

  clear(): void {
    this.low.fill(Infinity);
    this.high.fill(-Infinity);
  }

  get empty(): boolean {
    return this.low[0] === Infinity;
  }

  extents(): Extents {
    if (this.empty) return {};
    return Object.fromEntries(this.names.map((name, axis) => [name, [tidy(this.low[axis]), tidy(this.high[axis])]]));
  }
}

/** All that is done with one tool, or with all of them. */
export class Totals {
  readonly cutting: Tally;
  readonly rapid: Tally;
  /** The box of the tip's cuts, from the work origin. */
  readonly work = new Tally(["X", "Y", "Z"]);
  dwellSeconds = 0;
  otherSeconds = 0;

  constructor(names: readonly string[]) {
    this.cutting = new Tally(names);
    this.rapid = new Tally(names);
  }

  add(other: Totals): void {
    this.cutting.add(other.cutting);
    this.rapid.add(other.rapid);
    this.work.add(other.work);
    this.dwellSeconds += other.dwellSeconds;
    this.otherSeconds += other.otherSeconds;
  }

  summary(): Omit<ToolSummary, "tool"> {
    const { cutting, rapid, dwellSeconds, otherSeconds } = this;
    return {
      seconds: tidy(cutting.seconds + rapid.seconds + dwellSeconds + otherSeconds),
      time: {
        cutting: tidy(cutting.seconds),
        rapid: tidy(rapid.seconds),
        dwell: tidy(dwellSeconds),
        other: tidy(otherSeconds),
      },
      distance: { cutting: tidy(cutting.distance), rapid: tidy(rapid.distance) },
      cuttingExtents: cutting.extents(),
      workExtents: this.work.extents(),
    };
  }
}
