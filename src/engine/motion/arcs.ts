// From the centre or the radius that a program gives to an arc in the working plane.
import type { Actions } from "../../generated/actions";
import { type Affine, apply } from "../../kernels/geometry/affine";
import { COINCIDENT_MM, centerFromRadius, sweepBetween, TURN_RAD } from "../../kernels/interpolation/arc";
import type { SparsePoint } from "../basics/values";
import type { Point } from "../machine/axes";
import { arcAbout, projected } from "../path/in-plane";
import type { Arc, Plane } from "../path/types";
import type { CurveContext } from "./curves";

export interface FlatArc {
  readonly centerU: number;
  readonly centerV: number;
  readonly sweepRad: number;
}

const USUAL_TOLERANCE_MM = 0.002;

function mm(length: number): string {
  return `${Number(length.toFixed(4))} mm`;
}

function meetShortRadius(meet: CurveContext["meet"], error: number): void {
  meet("arcRadiusTooSmall", `the radius is ${mm(error)} short of half the distance to the end point`, { error });
}

function meetEndOffCircle(meet: CurveContext["meet"], radius: number, endRadius: number): void {
  const cause = `the radius is ${mm(radius)} at the start and ${mm(endRadius)} at the end`;
  meet("arcEndOffCircle", cause, { error: Math.abs(endRadius - radius), radius, endRadius });
}

/** Null where the control carries on with a straight move. */
export function arcOf(
  step: Actions["arc"],
  start: Point,
  end: Point,
  first: number,
  second: number,
  { meet }: Pick<CurveContext, "meet">,
): FlatArc | null {
  const startU = start[first];
  const startV = start[second];
  const endU = end[first];
  const endV = end[second];
  // A limit is inclusive, though in binary the figures that meet it may lie just beyond.
  const tolerance = (step.tolerance ?? USUAL_TOLERANCE_MM) + COINCIDENT_MM;
  let centerU: number;
  let centerV: number;
  if (step.radius !== undefined) {
    if (distance(startU, startV, endU, endV) < COINCIDENT_MM) {
      meet("arcWithoutChord", "an arc given by its radius ends where it starts");
      return null;
    }
    const found = centerFromRadius(startU, startV, endU, endV, step.radius, step.clockwise);
    if (found.shortfall > tolerance) meetShortRadius(meet, found.shortfall);
    ({ centerU, centerV } = found);
  } else {
    centerU = given(step.center, first, startU) + given(step.centerBy, first, 0);
    centerV = given(step.center, second, startV) + given(step.centerBy, second, 0);
    const radius = distance(startU, startV, centerU, centerV);
    const endRadius = distance(endU, endV, centerU, centerV);
    if (radius < COINCIDENT_MM) {
      meet("arcWithoutRadius", "the centre of the arc is its start point");
      return null;
    }
    if (Math.abs(endRadius - radius) > tolerance) meetEndOffCircle(meet, radius, endRadius);
  }
  const sweepRad = sweepBetween(startU, startV, endU, endV, centerU, centerV, step.clockwise);
  return { centerU, centerV, sweepRad: sweepRad + (step.clockwise ? -TURN_RAD : TURN_RAD) * (step.turns ?? 0) };
}

/** The arc as the machine sees it, under frames that keep it round. */
export function placedArc(
  { centerU, centerV, sweepRad }: FlatArc,
  start: Point,
  first: number,
  second: number,
  toMachine: Affine,
  plane: Plane,
): Arc {
  const { matrix, shift } = toMachine;
  if (matrix === null) return { plane, centerU: centerU + shift[first], centerV: centerV + shift[second], sweepRad };
  const center = start.map((value, axis) => (axis === first ? centerU : axis === second ? centerV : value));
  return arcAbout(plane, projected(apply(toMachine, center), plane), plane.mirrored ? -sweepRad : sweepRad);
}

function given(point: SparsePoint | undefined, axis: number, otherwise: number): number {
  for (let part = point ?? null; part !== null; part = part.rest) if (part.axis === axis) return part.value;
  return otherwise;
}

function distance(fromU: number, fromV: number, toU: number, toV: number): number {
  return Math.sqrt((toU - fromU) * (toU - fromU) + (toV - fromV) * (toV - fromV));
}

/** The radius and the other axes change evenly with the angle. */
export function pointOnArc(
  arc: FlatArc,
  start: Point,
  end: Point,
  first: number,
  second: number,
  share: number,
): Point {
  const point = start.map((value, axis) => value + share * (end[axis] - value));
  const startRadius = distance(start[first], start[second], arc.centerU, arc.centerV);
  const radius = startRadius + share * (distance(end[first], end[second], arc.centerU, arc.centerV) - startRadius);
  const angleRad = Math.atan2(start[second] - arc.centerV, start[first] - arc.centerU) + share * arc.sweepRad;
  point[first] = arc.centerU + radius * Math.cos(angleRad);
  point[second] = arc.centerV + radius * Math.sin(angleRad);
  return point;
}
