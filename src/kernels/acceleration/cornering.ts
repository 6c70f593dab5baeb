// Speeds are in mm/s and accelerations in mm/s². Directions are unit vectors with one entry for each axis.
type Vector = ArrayLike<number>;

/** Directions that differ by less than this are one direction. */
const STRAIGHT = 1e-7;

/** The most of an axis's acceleration that turning may take; it leaves half for changing speed. */
const TURNING_SHARE = Math.sqrt(3) / 2;

/** The greatest speed or acceleration along a direction that keeps each axis within its own limit. */
export function limitAlong(limits: Vector, direction: Vector): number {
  if (limits.length === 3) {
    const x = limits[0] / Math.abs(direction[0]);
    const y = limits[1] / Math.abs(direction[1]);
    return Math.min(x, y, limits[2] / Math.abs(direction[2]));
  }
  let limit = Infinity;
  for (let axis = 0; axis < limits.length; axis++) limit = Math.min(limit, limits[axis] / Math.abs(direction[axis]));
  return limit;
}

/** The radius of the widest arc that passes within `deviation` of a corner and meets each line within `reach` of it. */
export function widestRounding(sine: number, cosine: number, deviation: number, reach: number): number {
  return (cosine / sine) * Math.min((deviation * (1 + cosine)) / sine, reach);
}

/** The speed on an arc that rounds a corner within `deviation` of it and touches each move within `reach` of it. */
export function roundedCornerSpeed(
  before: Vector,
  after: Vector,
  accelerations: Vector,
  deviation: number,
  reach: number,
): number {
  let changeSquared = 0;
  let load = 0;
  for (let axis = 0; axis < accelerations.length; axis++) {
    const change = after[axis] - before[axis];
    changeSquared += change * change;
    load = Math.max(load, Math.abs(change) / accelerations[axis]);
  }
  if (changeSquared < STRAIGHT * STRAIGHT) return Infinity;
  // Of half the turn. Taken from the change of direction, since 1 - cos loses every digit at a slight corner.
  const sine = Math.sqrt(changeSquared) / 2;
  const cosine = Math.sqrt(Math.max(0, 1 - sine * sine));
  if (cosine < STRAIGHT) return 0;
  const radius = widestRounding(sine, cosine, deviation, reach);
  return radius > 0 ? Math.sqrt((radius * 2 * sine) / load) : 0;
}

/** The speed at which no axis's speed jumps at a corner by more than its step. */
export function steppedCornerSpeed(before: Vector, after: Vector, steps: Vector): number {
  let speed = Infinity;
  for (let axis = 0; axis < steps.length; axis++) {
    const change = Math.abs(after[axis] - before[axis]);
    if (change > STRAIGHT) speed = Math.min(speed, steps[axis] / change);
  }
  return speed;
}

/** The share of its acceleration that the busiest axis needs to turn a corner within one cycle. */
export function kinkLoad(before: Vector, after: Vector, accelerations: Vector, speed: number, cycle: number): number {
  let load = 0;
  for (let axis = 0; axis < accelerations.length; axis++) {
    load = Math.max(load, Math.abs(after[axis] - before[axis]) / accelerations[axis]);
  }
  return (load * speed) / cycle;
}

/** The acceleration that an arc may spend on turning, when turning and changing speed share one limit. */
export function turningAllowance(acceleration: number): number {
  return acceleration * TURNING_SHARE;
}

/** The acceleration that is left for changing speed while turning takes some, or else all of its allowance. */
export function speedingAllowance(acceleration: number, turning = Infinity): number {
  const share = turning < acceleration * TURNING_SHARE ? turning / acceleration : TURNING_SHARE;
  return acceleration * Math.sqrt(1 - share * share);
}
