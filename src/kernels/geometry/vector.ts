/** A point of the plane, or the step from one point to another. */
export interface Vector {
  readonly x: number;
  readonly y: number;
}

/** A literal would share its layout with any table whose first key is x, and could not count on holding numbers. */
class Coordinates {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

export function vector(x: number, y: number): Vector {
  return new Coordinates(x, y);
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
  return Math.atan2(cross(a, b), dot(a, b));
}
