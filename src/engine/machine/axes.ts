import type { Definition } from "../../generated/machine";
import type { Setup } from "../../generated/setup";
import { SetupError } from "../basics/api";
import { axisNames, defaultAxes } from "../basics/code-names";
import { ScriptError } from "../basics/values";

/** One coordinate for each fitted axis, in the setup's order. Points are never changed once made. */
export type Point = readonly number[];

export type Process = NonNullable<Definition["process"]>;

export interface Axes {
  /** The kind of machine that they belong to. */
  readonly process: Process;
  readonly names: readonly string[];
  readonly rotary: readonly boolean[];
  /** Whether a setup and the control's screen give the axis as a diameter, which is twice its travel. */
  readonly diameter: readonly boolean[];
  /** 0, 1 or 2 for an axis that runs along or turns about X, Y or Z; else -1. */
  readonly along: readonly number[];
  /** The first three run along X, Y and Z, and any others turn. */
  readonly isUsual: boolean;
  /** Throws a DefinitionFault for an axis that is not fitted. */
  indexOf(name: string): number;
}

const basicAxes = ["X", "Y", "Z"];
const usualAlong: Record<string, string> = { X: "X", Y: "Y", Z: "Z", A: "X", B: "Y", C: "Z", U: "X", V: "Y", W: "Z" };

export function processOf(definition: Definition, setup: Setup = {}): Process {
  return setup.process ?? definition.setup?.process ?? definition.process ?? "milling";
}

function checkedProcess(definition: Definition, setup: Setup): Process {
  const offered: Process[] = [definition.process ?? "milling", ...(definition.otherProcesses ?? [])];
  const process = processOf(definition, setup);
  if (offered.includes(process)) return process;
  const fault = `${definition.id} is a control for ${offered.join(" and ")}, so the setup's process cannot be ${process}.`;
  throw new SetupError(fault, ["process"]);
}

export function fitAxes(definition: Definition, setup: Setup): Axes {
  const names = setup.axes ?? defaultAxes(definition);
  const allowed = axisNames(definition);
  const { rotary = ["A", "B", "C"], along = {}, diameter = ["X"], most = allowed.length } = definition.axes ?? {};
  const stranger = names.find((name) => !allowed.includes(name));
  if (stranger)
    throw new SetupError(`${definition.id} has no axis "${stranger}". It can have ${allowed.join(" ")}.`, ["axes"]);
  if (names.length > most)
    throw new SetupError(`${definition.id} can drive ${most} axes, not ${names.length}.`, ["axes"]);
  const process = checkedProcess(definition, setup);
  const directions = names.map((name) => basicAxes.indexOf(along[name] ?? usualAlong[name]));
  const isInPlace = (name: string, axis: number): boolean =>
    rotary.includes(name) ? axis >= 3 : directions[axis] === axis;
  return {
    process,
    names,
    diameter: names.map((name) => process === "turning" && diameter.includes(name)),
    rotary: names.map((name) => rotary.includes(name)),
    along: directions,
    isUsual: names.length >= 3 && names.every(isInPlace),
    indexOf(name: string): number {
      for (let index = 0; index < names.length; index++) if (names[index] === name) return index;
      throw new ScriptError(`the axis ${name} is not fitted (list it under axes in the setup)`);
    },
  };
}
