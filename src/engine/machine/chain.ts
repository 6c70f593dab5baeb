// The setup's kinematics, checked and in mm.
import type { RotaryJoint, Setup } from "../../generated/setup";
import { pointOf } from "../../kernels/geometry/points";
import type { Chain, Joint } from "../../kernels/kinematics/chain";
import { jointsFromWork } from "../../kernels/kinematics/orientation";
import { magnitude, outer, unitTriple } from "../../kernels/kinematics/triple";
import { SetupError } from "../basics/api";
import type { Axes } from "./axes";

/** Null if the setup does not say where the rotary axes lie. */
export function fitChain({ kinematics }: Setup, axes: Axes, mm: number): Chain | null {
  if (!kinematics) return null;
  const seen = new Set<string>();
  const fit = (side: "table" | "head", { axis, about, through = [0, 0, 0] }: RotaryJoint, index: number): Joint => {
    const refuse = (key: string, cause: string): never => {
      throw new SetupError(`In kinematics, ${cause}.`, ["kinematics", side, String(index), key]);
    };
    const place = axes.names.indexOf(axis);
    if (place < 0) refuse("axis", `the axis ${axis} is not fitted. The fitted axes are ${axes.names.join(" ")}`);
    if (!axes.rotary[place]) refuse("axis", `${axis} is a linear axis, and only rotary ones belong here`);
    if (seen.has(axis)) refuse("axis", `the axis ${axis} is given twice`);
    seen.add(axis);
    const unit =
      unitTriple(pointOf(about)) ?? refuse("about", `the line of ${axis} has no direction, since about is all zeros`);
    return { axis: place, about: unit, through: pointOf(through.map((value) => value * mm)) };
  };
  const chain = {
    table: (kinematics.table ?? []).map((joint, index) => fit("table", joint, index)),
    head: (kinematics.head ?? []).map((joint, index) => fit("head", joint, index)),
  };
  const [first, second, third] = jointsFromWork(chain);
  if (second && !third && magnitude(outer(first.about, second.about)) < 1e-6) {
    const names = [first, second].map(({ axis }) => axes.names[axis]).join(" and ");
    throw new SetupError(`In kinematics, ${names} turn about parallel lines, so together they cannot point a tool.`, [
      "kinematics",
    ]);
  }
  return chain;
}
