// Under tip control the frames lead to the tip on the work plus the length offset. This takes that on to the real axes.
import type { Actions } from "../../generated/actions";
import { copyOf } from "../../kernels/geometry/points";
import { type Chain, gaugeForTip, machineToWork, reachOfTool, workToMachine } from "../../kernels/kinematics/chain";
import { type ReadTriple, shift, shifted, type Triple } from "../../kernels/kinematics/triple";
import type { Axes, Point } from "./axes";
import { linearPart } from "./rig";

export type TipMode = Actions["tipControl"];

const NO_CHAIN: Chain = { table: [], head: [] };

export function kinematicsWanted({ names, rotary }: Axes, cause: string): string {
  const about = (axis: string): string => ({ A: "1, 0, 0", B: "0, 1, 0" })[axis] ?? "0, 0, 1";
  const fitted = names.filter((_, axis) => rotary[axis]);
  const letters = fitted.length > 0 ? fitted : ["A", "C"];
  const joints = letters.map((axis) => `{ axis: ${axis}, about: [${about(axis)}], through: [X, Y, Z] }`);
  const axes = fitted.length > 0 ? "" : `"axes: [${[...names, ...letters].join(", ")}]" and `;
  return (
    `${cause}, and the setup does not say where the rotary axes lie. For a machine that turns the work, add ${axes}` +
    `"kinematics: { table: [${joints.join(", ")}] }" with the machine coordinates of a point on each axis. ` +
    "An axis that turns the tool goes under head"
  );
}

export class TipMap {
  readonly held: boolean;
  /** Of the joints that bear on the tip. A head that does not is taken to be at zero. */
  readonly chain: Chain;
  /** The rotary axes whose place nobody has given. The map holds only while they stand at zero. */
  readonly unplaced: readonly number[];
  private readonly fastenedAt: Point | null;
  /** The axes that make up X, Y and Z. */
  private readonly carriers: readonly number[];

  constructor(
    readonly mode: TipMode,
    private readonly axes: Axes,
    private readonly whole: Chain | null,
    /** The length offset as the frames leave it, and as the program gave it. */
    private readonly offset: ReadTriple,
    private readonly length: number,
  ) {
    const { table, head } = whole ?? NO_CHAIN;
    const all = axes.names.map((_, axis) => axis);
    this.held = mode.held === true;
    this.chain = { table, head: mode.head ? head : [] };
    this.unplaced = all.filter(
      (axis) => axes.rotary[axis] && ![...table, ...head].some((joint) => joint.axis === axis),
    );
    const from = axes.names.map((name) => mode.tableFrom?.[name] ?? 0);
    this.fastenedAt = from.some((angle) => angle !== 0) ? from : null;
    this.carriers = [0, 1, 2].map(
      (along) => all.find((axis) => !axes.rotary[axis] && axes.along[axis] === along) ?? -1,
    );
  }

  /** The same, for a move whose machine axes run straight. */
  loosened(): TipMap {
    return new TipMap({ ...this.mode, held: false }, this.axes, this.whole, this.offset, this.length);
  }

  /** The point of the work that a programmed position means. */
  tipOf(placed: Point): Triple {
    const tip = linearPart(this.axes, placed);
    shift(tip, this.offset, -1);
    const angles = this.mode.table ? this.fastenedAt : placed;
    return angles === null ? tip : machineToWork(this.chain, tip, angles);
  }

  /** The real axes with the tip on a point of the work, and the other axes as in `placed`. @apart */
  realAt(tip: ReadTriple, placed: Point): number[] {
    return this.withLinear(placed, gaugeForTip(this.chain, tip, this.length, placed));
  }

  toReal(placed: Point): number[] {
    return this.realAt(this.tipOf(placed), placed);
  }

  toPlaced(real: Point): Point {
    const { chain } = this;
    let tip = shifted(linearPart(this.axes, real), reachOfTool(chain, this.length, real));
    if (this.mode.table) tip = machineToWork(chain, tip, real);
    if (this.mode.table && this.fastenedAt !== null) tip = workToMachine(chain, tip, this.fastenedAt);
    return this.withLinear(real, shifted(tip, this.offset));
  }

  /** The greatest turn of a joint between two positions, in degrees. */
  turnBetween(from: Point, to: Point): number {
    let most = 0;
    for (let axis = 0; axis < from.length; axis++)
      if (this.axes.rotary[axis]) most = Math.max(most, Math.abs(to[axis] - from[axis]));
    return most;
  }

  private withLinear(point: Point, wanted: ReadTriple): number[] {
    const present = linearPart(this.axes, point);
    const moved = copyOf(point);
    for (let along = 0; along < 3; along++) {
      const axis = this.carriers[along];
      if (axis >= 0) moved[axis] += wanted[along] - present[along];
    }
    return moved;
  }
}
