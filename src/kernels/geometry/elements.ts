import { add, advance, cross, dot, left, length, scale, subtract, type Vector, vector } from "./vector";

/** An endless directed line. `direction` has length 1. */
export interface Line {
  readonly kind: "line";
  readonly point: Vector;
  readonly direction: Vector;
}

/** A directed circle: a positive radius runs counter-clockwise. A point is a circle of radius 0. */
export interface Circle {
  readonly kind: "circle";
  readonly center: Vector;
  readonly radius: number;
}

export type Element = Line | Circle;

export function line(point: Vector, direction: Vector): Line {
  return { kind: "line", point, direction };
}

export function circle(center: Vector, radius: number): Circle {
  return { kind: "circle", center, radius };
}

/**
 * The parallel element `leftward` to the left. A circle pushed past its centre comes out with the other sign, so a
 * caller that must not turn one inside out compares the signs.
 */
export function offset(element: Element, leftward: number): Element {
  if (element.kind === "circle") return circle(element.center, element.radius - leftward);
  return line(advance(element.point, left(element.direction), leftward), element.direction);
}

/** How far `point` lies to the left of the line. */
export function leftOf(element: Line, point: Vector): number {
  return cross(element.direction, subtract(point, element.point));
}

/** The point of the element nearest to `point`. From a circle's centre, that is the one toward +x. */
export function nearest(element: Element, point: Vector): Vector {
  if (element.kind === "line") {
    return advance(element.point, element.direction, dot(element.direction, subtract(point, element.point)));
  }
  return advance(element.center, outward(element, point), Math.abs(element.radius));
}

/** The unit direction of travel at the element's point nearest to `point`. */
export function directionAt(element: Element, point: Vector): Vector {
  if (element.kind === "line") return element.direction;
  return scale(left(outward(element, point)), element.radius < 0 ? -1 : 1);
}

function outward(element: Circle, point: Vector): Vector {
  const spoke = subtract(point, element.center);
  const reach = length(spoke);
  return reach === 0 ? vector(1, 0) : scale(spoke, 1 / reach);
}

export function reverse(element: Element): Element {
  if (element.kind === "circle") return circle(element.center, -element.radius);
  return line(element.point, scale(element.direction, -1));
}

/** An element given in the frame that has `axis` as its x axis and `axis.point` as its origin, seen from outside. */
export function place(element: Element, axis: Line): Element {
  const turn = (a: Vector): Vector => advance(scale(axis.direction, a.x), left(axis.direction), a.y);
  if (element.kind === "circle") return circle(add(axis.point, turn(element.center)), element.radius);
  return line(add(axis.point, turn(element.point)), turn(element.direction));
}
