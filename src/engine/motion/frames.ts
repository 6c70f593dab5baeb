// The chain of transforms from the program's coordinates to the machine's.
import type { Actions } from "../../generated/actions";
import type { Definition, Frame } from "../../generated/machine";
import { type Affine, applyMatrix, chain, identityRows, invert, turn } from "../../kernels/geometry/affine";
import { pointOf } from "../../kernels/geometry/points";
import { type AxisValues, asList, asNumber, asTable, asText, ScriptError } from "../basics/values";
import type { Axes, Point } from "../machine/axes";
import type { Plane } from "../path/types";

/** Coordinates somewhere along the chain. */
export interface Space {
  readonly toMachine: Affine;
  readonly fromMachine: Affine;
  /** It leaves out every work origin, so its coordinates say nothing of the work. */
  readonly isOffWork?: boolean;
}

interface Link {
  readonly name: string;
  readonly role: Frame["role"];
  transform: Affine;
  label: string | undefined;
}

interface RoleSum {
  readonly shift: Point;
  readonly label: string | undefined;
}

type RoleSums = Readonly<Record<"origin" | "length", RoleSum>>;

const NEGLIGIBLE = 1e-12;

export class Frames {
  program: Space;
  readonly machine: Space;
  private readonly links: Link[];
  private readonly none: Affine;
  private readonly spaces = new Map<string, Space>();
  private roleSums: RoleSums | null = null;

  constructor(
    definition: Definition,
    private readonly axes: Axes,
  ) {
    this.none = this.shifted({});
    this.program = { toMachine: this.none, fromMachine: this.none };
    this.machine = { ...this.program, isOffWork: true };
    this.links = Object.entries(definition.frames ?? {})
      .sort(([, a], [, b]) => a.rank - b.rank)
      .map(([name, { role }]) => ({ name, role, transform: this.none, label: undefined }));
  }

  /** Returns whether the transform changed. */
  set(step: Actions["frame"]): boolean {
    const link = this.links[this.indexOf(step.name)];
    const [before, transform] = [link.transform, this.transformOf(step)];
    if (link.label !== step.label) this.roleSums = null;
    link.label = step.label;
    const same = before.shift.every((value, axis) => value === transform.shift[axis]);
    if (same && String(before.matrix) === String(transform.matrix)) return false;
    link.transform = transform;
    this.spaces.clear();
    this.roleSums = null;
    this.program = this.from(0);
    return true;
  }

  space(name: string | undefined): Space {
    if (name === undefined || name === "program") return this.program;
    if (name === "machine") return this.machine;
    let space = this.spaces.get(name);
    if (!space) {
      space = this.from(this.indexOf(name));
      this.spaces.set(name, space);
    }
    return space;
  }

  /** No frame has yet done anything, so the program's coordinates are the machine's. */
  get arePlain(): boolean {
    return this.program.toMachine === this.none;
  }

  /** The same sums come back until a frame changes, so that later stages can tell by identity. */
  get roles(): RoleSums {
    this.roleSums ??= { origin: this.withRole("origin"), length: this.withRole("length") };
    return this.roleSums;
  }

  /** The sum of the shifts of the frames with this role, as the machine's axes see them, and their label. */
  private withRole(role: Frame["role"]): RoleSum {
    const shift = this.none.shift.slice();
    let label: string | undefined;
    this.links.forEach((link, index) => {
      if (link.role !== role) return;
      const outer = this.links.slice(index + 1);
      const seen = outer.reduce((part, { transform }) => applyMatrix(transform.matrix, part), link.transform.shift);
      for (let axis = 0; axis < shift.length; axis++) shift[axis] += seen[axis];
      label = link.label ?? label;
    });
    return { shift, label };
  }

  /** The sum of the shifts of the frames with this role, as the program gave them. */
  givenShift(role: Frame["role"]): Point {
    const shifts = this.links.filter((link) => link.role === role).map(({ transform }) => transform.shift);
    return this.none.shift.map((_, axis) => shifts.reduce((sum, shift) => sum + shift[axis], 0));
  }

  private indexOf(name: string): number {
    const index = this.links.findIndex((link) => link.name === name);
    if (index < 0) throw new ScriptError(`there is no frame named ${name}`);
    return index;
  }

  private from(index: number): Space {
    const toMachine = this.links.slice(index).reduce((sofar, { transform }) => chain(sofar, transform), this.none);
    const fromMachine = invert(toMachine);
    if (!fromMachine) throw new ScriptError("a scale of zero leaves no path");
    const lastOrigin = this.links.findLastIndex(({ role }) => role === "origin");
    return { toMachine, fromMachine, isOffWork: lastOrigin >= 0 && lastOrigin < index };
  }

  /** Axes that are not fitted are passed over, so that a definition need not ask which are. */
  private shifted(by: AxisValues, factor = 1): Affine {
    return { matrix: null, shift: pointOf(this.axes.names.map((axis) => factor * (by[axis] ?? 0))) };
  }

  private transformOf({ center = {}, scale, swap, turn: turns, shift = {} }: Actions["frame"]): Affine {
    const { axes, none } = this;
    const size = axes.names.length;
    const parts: Affine[] = [];
    if (scale && axes.names.some((axis) => (scale[axis] ?? 1) !== 1)) {
      const matrix = identityRows(size).map((row, axis) => row.map((unit) => unit * (scale[axes.names[axis]] ?? 1)));
      parts.push({ matrix, shift: none.shift });
    }
    if (swap?.length) {
      const [a, b] = [axes.indexOf(swap[0]), axes.indexOf(swap[1])];
      const matrix = identityRows(size);
      [matrix[a], matrix[b]] = [matrix[b], matrix[a]];
      parts.push({ matrix, shift: none.shift });
    }
    for (const each of asList(turns ?? [])) {
      const { first, second, degrees } = asTable(each);
      const angle = asNumber(degrees);
      if (angle % 360 !== 0) parts.push(turn(size, axes.indexOf(asText(first)), axes.indexOf(asText(second)), angle));
    }
    if (parts.length === 0) return this.shifted(shift);
    return [this.shifted(center, -1), ...parts, this.shifted(center), this.shifted(shift)].reduce(chain);
  }
}

/** The working plane as the machine sees it. `round` says whether circles in it stay circles. */
export function planeIn({ toMachine }: Space, first: number, second: number): Plane {
  const unit = (axis: number): Point => pointOf(toMachine.shift.map((_, each) => Number(each === axis)));
  const [a, b] = [applyMatrix(toMachine.matrix, unit(first)), applyMatrix(toMachine.matrix, unit(second))];
  const dot = (p: Point, q: Point): number => p.reduce((sum, value, axis) => sum + value * q[axis], 0);
  const scale = Math.sqrt(dot(a, a)) || 1;
  const round = Math.abs(dot(a, a) - dot(b, b)) + Math.abs(dot(a, b)) < 1e-9 * scale * scale;
  const spanned = a.map((_, axis) => axis).filter((axis) => Math.abs(a[axis]) + Math.abs(b[axis]) > NEGLIGIBLE * scale);
  let [u, v] = [unit(first), unit(second)];
  let axes = [first, second];
  if (spanned.length > 2) {
    axes = [-1, -1];
    u = a.map((value) => value / scale);
    const square = b.map((value, axis) => value - dot(b, u) * u[axis]);
    v = square.map((value) => value / Math.sqrt(dot(square, square)));
  } else if (spanned.length === 2 && !(spanned.includes(first) && spanned.includes(second))) {
    axes = spanned;
    [u, v] = [unit(axes[0]), unit(axes[1])];
  }
  const matrix = [dot(a, u), dot(b, u), dot(a, v), dot(b, v)] as const;
  const mirrored = matrix[0] * matrix[3] - matrix[1] * matrix[2] < 0;
  return { u, v, first: axes[0], second: axes[1], matrix, mirrored, scale, round };
}
