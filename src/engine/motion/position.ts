// Where the program believes the tool to be, and where it has been sent.
import { type Affine, apply, applyMatrix } from "../../kernels/geometry/affine";
import { copyOf, isWithin, shiftedOn } from "../../kernels/geometry/points";
import { Latest } from "../basics/latest";
import { LimitPassed } from "../basics/stop";
import type { SparsePoint } from "../basics/values";
import type { ParsedBlock } from "../block/parsed-block";
import type { Axes, Point } from "../machine/axes";
import type { TipMap } from "../machine/tip-map";
import type { MoveShape } from "../path/measure";
import type { Arc } from "../path/types";
import type { Frames, Space } from "./frames";

export interface Destination {
  readonly to?: SparsePoint;
  readonly by?: SparsePoint;
}

/** Far beyond any machine, and well within what a double holds to a micron. */
const farthest = 1e11;

function drivenBy(named: number, matrix: readonly (readonly number[])[]): number {
  const drives = (row: readonly number[]): boolean => row.some((factor, axis) => factor !== 0 && named & (1 << axis));
  return matrix.reduce((bits, row, axis) => (drives(row) ? bits | (1 << axis) : bits), 0);
}

/** With the latest move as it was programmed, since later stages change the move itself. */
interface Whereabouts extends MoveShape {
  /** The two differ, beyond the frames, by what a frame with `position: kept` has yet to make up. */
  readonly programmed: Point;
  readonly placed: Point;
}

export class ToolPosition {
  private readonly whereabouts: Latest<Whereabouts>;
  /** Under tip control, `placed` is the tip on the work plus the length offset, and this gives the real axes. */
  tip: TipMap | null = null;
  /** A bit for each axis that the latest `aim` named. */
  named = 0;
  /** A bit for each axis that was last sent to a work coordinate, and not to a machine position. */
  onWork = 0;
  /** The named axes whose end does not depend on where they stood. */
  private absolute = 0;
  /** The axes that a step only moves by an amount. They stay on the work, whatever space it is given in. */
  private stepped = 0;

  constructor(
    start: Point,
    private readonly axes: Axes,
    private readonly frames: Frames,
    private readonly parsed: ParsedBlock,
  ) {
    this.whereabouts = new Latest<Whereabouts>({ programmed: start, placed: start, from: start, to: start, arc: null });
  }

  get latestMove(): MoveShape {
    return this.whereabouts.get();
  }

  get programmed(): Point {
    return this.whereabouts.get().programmed;
  }

  get placed(): Point {
    return this.whereabouts.get().placed;
  }

  /** Changes where the tool counts as being, with no move. */
  put(programmed: Point, placed: Point): void {
    const { from, to, arc } = this.whereabouts.get();
    this.whereabouts.set({ programmed, placed, from, to, arc });
  }

  /** Where the real axes have been sent. */
  get real(): Point {
    return this.tip === null ? this.placed : this.tip.toReal(this.placed);
  }

  /** The present position in a space. */
  in(space: Space): Point {
    if (space === this.frames.machine) return this.real;
    return space === this.frames.program ? this.programmed : apply(space.fromMachine, this.placed);
  }

  /** A point of one space in another. The axes that it leaves out take the present position. */
  convert(point: SparsePoint | undefined, given: Space, wanted: Space): Point {
    const { tip, frames } = this;
    const placed = apply(given.toMachine, this.aim({ to: point }, given));
    if (tip === null || (given === frames.machine) === (wanted === frames.machine))
      return apply(wanted.fromMachine, placed);
    return wanted === frames.machine ? tip.toReal(placed) : apply(wanted.fromMachine, tip.toPlaced(placed));
  }

  /** Changes how the frames lead on to the real axes, which stay where they are. */
  follow(tip: TipMap | null, keepsProgrammed: boolean): void {
    const { real, placed: before } = this;
    this.tip = tip;
    const placed = (tip?.toPlaced(real) ?? real).map((value, axis) =>
      Math.abs(value - before[axis]) < 1e-9 ? before[axis] : value,
    );
    if (keepsProgrammed) this.put(this.programmed, placed);
    else this.standAt(placed);
  }

  /** The end point that a step or the block's axis words give, in the step's space. Adding 0 leaves no -0 in it. */
  aim({ to, by }: Destination, space: Space): number[] {
    const end = copyOf(this.in(space));
    if (to === undefined && by === undefined) this.aimByWords(end);
    else this.aimByStep(end, to ?? null, by ?? null);
    return end;
  }

  private aimByWords(end: number[]): void {
    const { parsed } = this;
    let named = 0;
    let absolutes = 0;
    for (let left = parsed.axes; left !== 0; left &= left - 1) {
      const bit = left & -left;
      const axis = 31 - Math.clz32(bit);
      const word = parsed.axisWord(axis);
      if (word.dropped) continue;
      named |= bit;
      if (word.incremental) end[axis] += word.value;
      else {
        end[axis] = word.value + 0;
        absolutes |= bit;
      }
    }
    this.named = named;
    this.absolute = absolutes;
    this.stepped = 0;
  }

  private aimByStep(end: number[], to: SparsePoint, by: SparsePoint): void {
    let named = 0;
    let absolutes = 0;
    for (let part = to; part !== null; part = part.rest) {
      const { axis, value } = part;
      const bit = 1 << axis;
      if ((named & bit) !== 0) continue;
      if ((this.onWork & bit) === 0 && this.isFresh(axis, end[axis], value)) absolutes |= bit;
      end[axis] = value + 0;
      named |= bit;
    }
    let stepped = 0;
    for (let part = by; part !== null; part = part.rest) {
      if ((stepped & (1 << part.axis)) === 0) end[part.axis] += part.value;
      stepped |= 1 << part.axis;
    }
    this.named = named | stepped;
    this.absolute = absolutes;
    this.stepped = stepped & ~named;
  }

  /** Whether a coordinate that a step gives comes from the program, and not from where the axis stands. */
  private isFresh(axis: number, present: number, given: number): boolean {
    const { parsed } = this;
    const word = parsed.live().find(({ address }) => address.axis === axis);
    if (word !== undefined) return !word.incremental && (given !== present || given === word.value);
    // A cycle takes its words for itself. Where they are increments, so are its levels.
    return given !== present && !parsed.words.slice(0, parsed.count).some(({ incremental }) => incremental);
  }

  /** Takes the tool to be where the block's axis words lead, with no move. */
  jumpToTarget(): void {
    const { program } = this.frames;
    this.reach(this.aim({}, program), program);
  }

  /** Goes to a point of a space, and gives its machine position. An axis that no named one drives stays put. */
  reach(end: Point, space: Space, arc: Arc | null = null): Point {
    const from = this.placed;
    if (space !== this.frames.program) return this.reachFromElsewhere(end, space, arc);
    const isSamePoint = this.frames.arePlain && from === this.programmed;
    const to = isSamePoint ? this.checked(end) : this.drive(from, end, space.toMachine);
    this.onWork |= this.absolute;
    this.whereabouts.set({ programmed: end, placed: to, from, to, arc });
    return to;
  }

  private reachFromElsewhere(end: Point, space: Space, arc: Arc | null): Point {
    const from = this.placed;
    const tip = space === this.frames.machine ? this.tip : null;
    const to = this.drive(tip === null ? from : this.real, end, space.toMachine);
    this.onWork = space.isOffWork ? this.onWork & (~this.named | this.stepped) : this.onWork | this.absolute;
    if (tip === null) this.seat(to, this.driven(space.toMachine));
    else this.standAt(tip.toPlaced(to));
    const { programmed, placed } = this;
    this.whereabouts.set({ programmed, placed, from, to: placed, arc });
    return placed;
  }

  /** A bit for each machine axis that the named ones drive. */
  private driven({ matrix }: Affine): number {
    return matrix === null ? this.named : drivenBy(this.named, matrix);
  }

  /** The machine position that `end` leads to. */
  private drive(from: Point, end: Point, toMachine: Affine): Point {
    const { matrix, shift } = toMachine;
    return this.checked(
      shiftedOn(this.driven(toMachine), matrix === null ? end : applyMatrix(matrix, end), shift, from),
    );
  }

  private checked(to: Point): Point {
    if (!isWithin(to, farthest)) this.refuse(to);
    return to;
  }

  private refuse(to: Point): never {
    const axis = to.findIndex((value) => !(Math.abs(value) < farthest));
    throw new LimitPassed(`${this.axes.names[axis]} would go beyond ${farthest} mm`);
  }

  /** Takes the tool to be at a machine position, on the axes where that is news. */
  standAt(placed: Point): void {
    this.seat(
      placed,
      placed.reduce((bits, value, axis) => (value === this.placed[axis] ? bits : bits | (1 << axis)), 0),
    );
  }

  /** Takes these axes to be at a machine position. The others keep what they have yet to make up. */
  seat(placed: Point, axes: number): void {
    const { toMachine, fromMachine } = this.frames.program;
    const meant = apply(toMachine, this.programmed).map((value, axis) => (axes & (1 << axis) ? placed[axis] : value));
    this.reread(apply(fromMachine, meant), placed);
  }

  /** Keeps the programmed values that rounding alone would change, since programs compare them exactly. */
  reread(programmed: Point, placed = this.placed): void {
    const settled = programmed.map((value, axis) => {
      const before = this.programmed[axis];
      const rounded = Math.round(value * 1e7) / 1e7;
      return Math.abs(value - before) < 1e-10 ? before : Math.abs(value - rounded) < 1e-10 ? rounded : value;
    });
    this.put(settled, placed);
  }

  /** Where the tool has been sent, in a space, with nothing left to make up. */
  actual(space: Space): Point {
    const actual = apply(space.fromMachine, this.placed);
    const meant = this.in(space);
    for (let axis = 0; axis < actual.length; axis++)
      if (Math.abs(actual[axis] - meant[axis]) < 1e-9) actual[axis] = meant[axis];
    return actual;
  }
}
