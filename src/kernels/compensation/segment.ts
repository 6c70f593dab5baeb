import { circle, type Element, line } from "../geometry/elements";
import { distance, length, subtract, turnRad, type Vector, vector } from "../geometry/vector";

/** The least increment of most controls. Points closer than this are one point to them. */
export const RESOLUTION_MM = 0.001;

/** A line or an arc with its two ends. An arc's ends may lie at slightly different radii. */
export interface Segment {
  readonly start: Vector;
  readonly end: Vector;
  /** Null for a line. */
  readonly center: Vector | null;
  /** Positive counter-clockwise; 0 for a line. */
  readonly sweepRad: number;
  /** Unit tangents. A line of no length has none, and holds zeros. */
  readonly startDirection: Vector;
  readonly endDirection: Vector;
}

function unit(x: number, y: number): Vector {
  const size = Math.sqrt(x * x + y * y);
  return size === 0 ? vector(0, 0) : vector(x / size, y / size);
}

export function lineSegment(start: Vector, end: Vector): Segment {
  const direction = unit(end.x - start.x, end.y - start.y);
  return { start, end, center: null, sweepRad: 0, startDirection: direction, endDirection: direction };
}

export function arcSegment(start: Vector, end: Vector, center: Vector, sweepRad: number): Segment {
  const sense = sweepRad < 0 ? -1 : 1;
  const startDirection = unit(sense * (center.y - start.y), sense * (start.x - center.x));
  const endDirection = unit(sense * (center.y - end.y), sense * (end.x - center.x));
  return { start, end, center, sweepRad, startDirection, endDirection };
}

/** The radius at one of the segment's ends, positive counter-clockwise; Infinity for a line. */
export function signedRadiusAt({ center, sweepRad }: Segment, end: Vector): number {
  if (center === null) return Number.POSITIVE_INFINITY;
  return sweepRad < 0 ? -distance(end, center) : distance(end, center);
}

/** The endless line or the whole circle that the segment follows at one of its ends. */
export function carrierAt(segment: Segment, end: Vector): Element {
  return segment.center === null
    ? line(end, segment.endDirection)
    : circle(segment.center, signedRadiusAt(segment, end));
}

export function beside(point: Vector, direction: Vector, leftward: number): Vector {
  return vector(point.x - direction.y * leftward, point.y + direction.x * leftward);
}

export function squareToStart(segment: Segment, leftward: number): Vector {
  return beside(segment.start, segment.startDirection, leftward);
}

export function squareToEnd(segment: Segment, leftward: number): Vector {
  return beside(segment.end, segment.endDirection, leftward);
}

/** The radius of an arc's offset at one of its ends. It is negative once the offset has passed the centre. */
export function offsetRadiusAt(arc: Segment, end: Vector, leftward: number): number {
  const radius = signedRadiusAt(arc, end);
  return arc.sweepRad < 0 ? leftward - radius : radius - leftward;
}

/** The sweep of an arc once its ends have slid to `from` and `to`. It changes sign if they pass each other. */
export function sweepWithEnds(arc: Segment, center: Vector, from: Vector, to: Vector): number {
  return arc.sweepRad - slideRad(center, arc.start, from) + slideRad(center, arc.end, to);
}

function slideRad(center: Vector, was: Vector, now: Vector): number {
  return turnRad(subtract(was, center), subtract(now, center));
}

/** The length from `from` to `to`, which lie near the segment's ends. It is negative if the way runs backwards. */
export function lengthWithEnds(segment: Segment, from: Vector, to: Vector): number {
  const { center, sweepRad, endDirection } = segment;
  if (center === null) return (to.x - from.x) * endDirection.x + (to.y - from.y) * endDirection.y;
  return sweepWithEnds(segment, center, from, to) * Math.sign(sweepRad) * length(subtract(to, center));
}
