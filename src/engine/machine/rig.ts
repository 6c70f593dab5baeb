// The machine's iron: how a position of the axes puts a tool on the work.
import type { Definition } from "../../generated/machine";
import type { Setup } from "../../generated/setup";
import { triple } from "../../kernels/geometry/points";
import { type Chain, directionOnWork, machineToWork, tipOnWork, toolDirection } from "../../kernels/kinematics/chain";
import type { Triple } from "../../kernels/kinematics/triple";
import { type Axes, fitAxes, type Point } from "./axes";
import { lengthOfOffset, type OffsetFields, offsetFields } from "./offset-fields";
import { type FittedSetup, fitSetup } from "./setup";
import type { ToolKey } from "./tools";

/** The offsets in force. A change makes a new one, so that stages can tell by identity. */
export interface Offsets {
  /** The sums of the frames with these roles, by machine axis. */
  readonly origin: Point;
  readonly length: Point;
  readonly originLabel: string | undefined;
  readonly lengthLabel: string | undefined;
  /** Of cutter compensation; 0 when it is off. */
  readonly radius: number;
  readonly radiusLabel: string | undefined;
  /** The side that the program asks for, even with a radius of 0. */
  readonly side: "left" | "right" | undefined;
  /** Under tip control, the length offset along the tool; otherwise null. */
  readonly alongTool: number | null;
  /** A bit for each axis that was last sent to a work coordinate. */
  readonly onWork: number;
}

const UNITS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** X, Y and Z from the linear axes. One that runs along another adds to it. */
export function linearPart({ rotary, along, isUsual }: Axes, point: Point): Triple {
  if (isUsual) return triple(point[0], point[1], point[2]);
  const sum = triple(0, 0, 0);
  for (let axis = 0; axis < point.length; axis++)
    if (!rotary[axis] && along[axis] >= 0) sum[along[axis]] += point[axis];
  return sum;
}

/** One tool under one set of offsets: where its tip is on the work, for any position of the axes. */
export class Stance {
  /** The work origin, as a point of the work. */
  readonly zero: Triple;

  constructor(
    private readonly axes: Axes,
    readonly chain: Chain,
    /** Where the rotary axes stand when the chain's angles are zero, if not at zero. */
    private readonly upright: Point | null,
    origin: Point,
    /** How far the gauge point lies from the tip, with the head at zero. */
    readonly length: Triple,
  ) {
    this.zero = machineToWork(chain, linearPart(axes, origin), this.angles(origin));
  }

  angles(position: Point): Point {
    const { upright } = this;
    return upright === null ? position : position.map((value, axis) => value - upright[axis]);
  }

  tip(position: Point): Triple {
    const { chain, length } = this;
    const gauge = linearPart(this.axes, position);
    gauge[0] -= length[0];
    gauge[1] -= length[1];
    if (chain.table.length + chain.head.length > 0) return tipOnWork(chain, gauge, length[2], this.angles(position));
    gauge[2] -= length[2];
    return gauge;
  }

  direction(position: Point): Triple {
    return toolDirection(this.chain, this.angles(position));
  }

  /** A direction of the machine's axes, as the work sees it. */
  onWork(direction: Triple, position: Point): Triple {
    return directionOnWork(this.chain, direction, this.angles(position));
  }

  /** The largest turn of a joint between two positions. */
  turnDegrees(from: Point, to: Point): number {
    let most = 0;
    for (const { axis } of this.chain.table) most = Math.max(most, Math.abs(to[axis] - from[axis]));
    for (const { axis } of this.chain.head) most = Math.max(most, Math.abs(to[axis] - from[axis]));
    return most;
  }
}

export class Rig {
  readonly firstTool: ToolKey | null;
  /** The length offset that the program first used with the tool of its number, where the setup has none. */
  private readonly lengthsSeen = new Map<ToolKey, Triple>();
  private readonly fields: OffsetFields;
  private readonly turnsWork: boolean;

  constructor(
    definition: Definition,
    private readonly setup: FittedSetup,
    private readonly axes: Axes,
    /** Whether rotary axes turn the work where the setup does not say. Those of an eroding machine turn its electrode. */
    turnsWork = axes.process === "milling",
  ) {
    this.firstTool = setup.tool;
    // A lathe's work is the same all round, so its poses stay in one plane.
    this.turnsWork = turnsWork && axes.process !== "turning";
    this.fields = offsetFields(definition);
  }

  stance(tool: ToolKey | null, offsets: Offsets): Stance {
    const programmed = offsets.alongTool === null ? linearPart(this.axes, offsets.length) : [0, 0, offsets.alongTool];
    return this.stanceAt(offsets.origin, this.trueLength(tool, offsets, programmed) ?? programmed);
  }

  stanceAt(origin: Point, length: Triple): Stance {
    const { axes, setup } = this;
    if (setup.chain !== null) return new Stance(axes, setup.chain, null, origin, length);
    // CAM output for a plain rotary table has the origin on its axis. The one about X carries the others, as a cradle does.
    const through = linearPart(axes, origin);
    const table = UNITS.flatMap((about, direction) =>
      axes.along.flatMap((along, axis) => (axes.rotary[axis] && along === direction ? [{ axis, about, through }] : [])),
    );
    const chain = { table: this.turnsWork ? table : [], head: [] };
    return new Stance(axes, chain, chain.table.length > 0 ? origin : null, origin, length);
  }

  /** Whether the tool counts as having no length only because nothing says what it has. */
  lacksLength(tool: ToolKey | null): boolean {
    if (tool === null || this.axes.process === "turning") return false;
    return this.isPhysical(tool) && this.givenLength(tool) === null && !this.lengthsSeen.has(tool);
  }

  /** Whether anything says how the tool's true length compares with the offset in force. */
  knowsLength(tool: ToolKey | null, { lengthLabel }: Offsets): boolean {
    if (tool === null || !this.isPhysical(tool)) return false;
    const seen = this.lengthsSeen.get(tool) ?? [];
    return isOwnOffset(lengthLabel, tool) || this.givenLength(tool) !== null || seen.some((part) => part !== 0);
  }

  /** A setup that tells of neither the tool nor a stock leaves the program's offset as all that is known of it. */
  private isPhysical(tool: ToolKey): boolean {
    return this.setup.hasStock || Object.hasOwn(this.setup.tools, tool);
  }

  private givenLength(tool: ToolKey): Triple | null {
    const { tools, offsets } = this.setup;
    const own = Object.hasOwn(tools, tool) ? tools[tool].length : undefined;
    const keyedIn = Object.hasOwn(offsets, tool) ? lengthOfOffset(this.fields, offsets[tool]) : null;
    return own === undefined ? keyedIn : [keyedIn?.[0] ?? 0, 0, own];
  }

  private trueLength(tool: ToolKey | null, { lengthLabel }: Offsets, programmed: Triple): Triple | null {
    if (tool === null || !this.isPhysical(tool)) return null;
    const onLathe = this.axes.process === "turning";
    const isOwn = isOwnOffset(lengthLabel, tool);
    if (isOwn && !this.lengthsSeen.has(tool)) this.lengthsSeen.set(tool, onLathe ? programmed : [0, 0, programmed[2]]);
    // A lathe's offsets often span the whole way from home to the work, so none is no usable guess there.
    return this.givenLength(tool) ?? this.lengthsSeen.get(tool) ?? (onLathe ? null : [0, 0, 0]);
  }
}

function isOwnOffset(label: string | undefined, tool: ToolKey): boolean {
  return label === tool || Number(/\d+$/.exec(label ?? "")?.[0]) === tool;
}

/** Where a work origin lies among the points of poses, and the directions of its X, Y and Z there. */
export function originOnWork(
  definition: Definition,
  setup: Setup,
  origin: Record<string, number>,
): { zero: Triple; axes: Triple[] } {
  const axes = fitAxes(definition, setup);
  const point = axes.names.map((name) => origin[name] ?? 0);
  const stance = new Rig(definition, fitSetup(definition, setup, axes), axes).stanceAt(point, [0, 0, 0]);
  return { zero: stance.zero, axes: UNITS.map((unit) => stance.onWork(unit, point)) };
}
