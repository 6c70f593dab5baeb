// A machine's rotary axes as a chain. A point of the work keeps the machine coordinates that it has with every angle
// at zero. The gauge point is where the linear axes stand, which is the spindle's nose with the head at zero.
import { triple } from "../geometry/points";
import { type ReadTriple, rotate, shift, shifted, type Triple } from "./triple";

export interface Joint {
  /** Its place in a list of angles. */
  readonly axis: number;
  /** A unit vector. */
  readonly about: ReadTriple;
  /** For a table in machine coordinates; for a head from the gauge point. */
  readonly through: ReadTriple;
}

/** Each list runs from the frame outward. A table turns by minus its angle, so that the tool turns by plus. */
export interface Chain {
  readonly table: readonly Joint[];
  readonly head: readonly Joint[];
}

/** In degrees, by the joints' `axis`. */
export type Angles = ArrayLike<number>;

function swing(point: Triple, { about, through }: Joint, degrees: number): void {
  if (degrees === 0) return;
  shift(point, through, -1);
  rotate(point, about, degrees);
  shift(point, through, 1);
}

/** Where a point of the work is in the machine. */
export function workToMachine({ table }: Chain, point: ReadTriple, angles: Angles): Triple {
  const moved = triple(point[0], point[1], point[2]);
  for (let index = table.length - 1; index >= 0; index--) swing(moved, table[index], -angles[table[index].axis]);
  return moved;
}

/** The point of the work that is at a place in the machine. */
export function machineToWork({ table }: Chain, point: ReadTriple, angles: Angles): Triple {
  const moved = triple(point[0], point[1], point[2]);
  for (let index = 0; index < table.length; index++) swing(moved, table[index], angles[table[index].axis]);
  return moved;
}

/** A direction of the machine, as the work sees it. */
export function directionOnWork({ table }: Chain, direction: ReadTriple, angles: Angles): Triple {
  const turned = triple(direction[0], direction[1], direction[2]);
  for (let index = 0; index < table.length; index++) rotate(turned, table[index].about, angles[table[index].axis]);
  return turned;
}

/** From the gauge point to the tip of a tool, in the machine. */
export function reachOfTool({ head }: Chain, length: number, angles: Angles): Triple {
  const reach = triple(0, 0, -length);
  for (let index = head.length - 1; index >= 0; index--) swing(reach, head[index], angles[head[index].axis]);
  return reach;
}

/** The unit vector from the tip toward the holder, on the work. */
export function toolDirection(chain: Chain, angles: Angles): Triple {
  const { head } = chain;
  const direction = triple(0, 0, 1);
  for (let index = head.length - 1; index >= 0; index--) rotate(direction, head[index].about, angles[head[index].axis]);
  return directionOnWork(chain, direction, angles);
}

/** The forward transform: the point of the work that the tip is on. */
export function tipOnWork(chain: Chain, gauge: ReadTriple, length: number, angles: Angles): Triple {
  return machineToWork(chain, shifted(gauge, reachOfTool(chain, length, angles)), angles);
}

/** The inverse transform: where the linear axes must stand to put the tip on a point of the work. */
export function gaugeForTip(chain: Chain, tip: ReadTriple, length: number, angles: Angles): Triple {
  return shifted(workToMachine(chain, tip, angles), reachOfTool(chain, length, angles), -1);
}
