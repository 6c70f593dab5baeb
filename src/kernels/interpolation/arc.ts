import { angleRad } from "../geometry/vector";

export const TURN_RAD = 2 * Math.PI;

/** Far below any control's resolution, and far above the rounding of coordinates up to 100 m. */
export const COINCIDENT_MM = 1e-9;

/**
 * The signed angle from start to end about a centre, counter-clockwise positive. An end that lies on the start's own
 * ray, whether at the start or at another radius, is a full turn away.
 */
export function sweepBetween(
  startU: number,
  startV: number,
  endU: number,
  endV: number,
  centerU: number,
  centerV: number,
  clockwise: boolean,
): number {
  const radialU = startU - centerU;
  const radialV = startV - centerV;
  // Crossing with the chord, in place of subtracting two angles, keeps the sign of a tiny arc on a huge radius.
  const cross = radialU * (endV - startV) - radialV * (endU - startU);
  const dot = radialU * (endU - centerU) + radialV * (endV - centerV);
  const radiusSquared = radialU * radialU + radialV * radialV;
  const onStartRay = dot >= 0 && cross * cross <= COINCIDENT_MM * COINCIDENT_MM * radiusSquared;
  const ahead = onStartRay ? 0 : angleRad(dot, clockwise ? -cross : cross);
  const sweepRad = ahead > 0 ? ahead : ahead + TURN_RAD;
  return clockwise ? -sweepRad : sweepRad;
}

export interface RadiusCenter {
  centerU: number;
  centerV: number;
  /** How far the radius falls short of half the chord. Where it does, the centre is the middle of the chord. */
  shortfall: number;
}

/** A negative radius takes the long way round. Ends that coincide fix no centre, and give the start itself. */
export function centerFromRadius(
  startU: number,
  startV: number,
  endU: number,
  endV: number,
  radius: number,
  clockwise: boolean,
): RadiusCenter {
  const halfU = (endU - startU) / 2;
  const halfV = (endV - startV) / 2;
  const halfChord = Math.sqrt(halfU * halfU + halfV * halfV);
  const spare = Math.abs(radius) - halfChord;
  // The square root would turn a rounding error in a half circle into a visible shift of its centre.
  const isHalfCircle = spare <= COINCIDENT_MM / 100 || halfChord === 0;
  const rise = isHalfCircle ? 0 : Math.sqrt(spare * (Math.abs(radius) + halfChord)) / halfChord;
  const toLeft = clockwise === radius < 0 ? rise : -rise;
  return {
    centerU: startU + halfU - toLeft * halfV,
    centerV: startV + halfV + toLeft * halfU,
    shortfall: Math.max(0, -spare),
  };
}

/** How many equal chords keep within the tolerance of an arc. None spans more than a quarter turn. */
export function chordCount(radius: number, sweepRad: number, toleranceMm: number): number {
  // The sagitta is at most radius * angle^2 / 8; the exact arc cosine loses its digits on a large radius.
  const stepRad = Math.min(Math.sqrt((8 * toleranceMm) / Math.abs(radius)), TURN_RAD / 4);
  return Math.max(1, Math.ceil(Math.abs(sweepRad) / stepRad));
}
