/** A point of the plane, or the step from one point to another. */
export interface Vector {
  readonly x: number;
  readonly y: number;
}

/** So small an angle equals its tangent in every digit. */
const NEGLIGIBLE_RAD = 1e-8;
const QUARTER_RAD = Math.PI / 2;

export function vector(x: number, y: number): Vector {
  // With x first it would share its layout with tables of any values, and could not count on holding numbers.
  return { y, x };
}

export function add(a: Vector, b: Vector): Vector {
  return vector(a.x + b.x, a.y + b.y);
}

export function subtract(a: Vector, b: Vector): Vector {
  return vector(a.x - b.x, a.y - b.y);
}

export function scale(a: Vector, factor: number): Vector {
  return vector(a.x * factor, a.y * factor);
}

/** `from` moved by `amount` times `direction`. */
export function advance(from: Vector, direction: Vector, amount: number): Vector {
  return vector(from.x + direction.x * amount, from.y + direction.y * amount);
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y;
}

/** Positive when `b` points to the left of `a`. */
export function cross(a: Vector, b: Vector): number {
  return a.x * b.y - a.y * b.x;
}

/** Math.hypot is several times slower, and guards against an overflow that no machine's lengths can reach. */
export function length(a: Vector): number {
  return Math.sqrt(a.x * a.x + a.y * a.y);
}

export function distance(a: Vector, b: Vector): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/** `a` turned a quarter turn counter-clockwise. */
export function left(a: Vector): Vector {
  return vector(-a.y, a.x);
}

/** The turn from `a` to `b` in (-π, π], positive counter-clockwise. */
export function turnRad(a: Vector, b: Vector): number {
  return angleRad(dot(a, b), cross(a, b));
}

/** The angle of a direction, as Math.atan2 gives it. That is slow, and most turns of a path are slight or square. */
export function angleRad(along: number, across: number): number {
  if (Math.abs(across) < NEGLIGIBLE_RAD * along) return across / along;
  if (Math.abs(along) < NEGLIGIBLE_RAD * Math.abs(across))
    return (across > 0 ? QUARTER_RAD : -QUARTER_RAD) - along / across;
  return along > 0 ? Math.atan(across / along) : Math.atan2(across, along);
}
