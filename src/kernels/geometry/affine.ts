import { copyOf, pointOf, shiftedOn } from "./points";

const EVERY_AXIS = -1;

/** Rows of factors; null is the identity, which most transforms of a machine are. */
export type Matrix = readonly (readonly number[])[] | null;

/** Takes a point p to matrix * p + shift, in any number of axes. */
export interface Affine {
  readonly matrix: Matrix;
  readonly shift: readonly number[];
}

export function identityRows(size: number): number[][] {
  return Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => Number(row === column)));
}

export function applyMatrix(matrix: Matrix, vector: readonly number[]): number[] {
  if (matrix === null) return copyOf(vector);
  return matrix.map((row) => row.reduce((sum, factor, column) => sum + factor * vector[column], 0));
}

export function apply({ matrix, shift }: Affine, point: readonly number[]): number[] {
  return shiftedOn(EVERY_AXIS, matrix === null ? point : applyMatrix(matrix, point), shift, point);
}

/** Does `first`, then `second`. */
export function chain(first: Affine, second: Affine): Affine {
  const [a, b] = [first.matrix, second.matrix];
  const product =
    a && b?.map((row) => row.map((_, column) => row.reduce((sum, factor, k) => sum + factor * a[k][column], 0)));
  return { matrix: product ?? a ?? b, shift: apply(second, first.shift) };
}

/** Null if the transform flattens space. */
export function invert({ matrix, shift }: Affine): Affine | null {
  const inverse = matrix && invertRows(matrix);
  if (matrix && !inverse) return null;
  return { matrix: inverse, shift: pointOf(applyMatrix(inverse, shift).map((value) => -value)) };
}

/** Gauss-Jordan elimination, taking the largest pivot. */
function invertRows(matrix: readonly (readonly number[])[]): number[][] | null {
  const size = matrix.length;
  const rows = identityRows(size).map((unit, row) => [...matrix[row], ...unit]);
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let row = column + 1; row < size; row++)
      if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row;
    const pivot = rows[best][column];
    if (!(Math.abs(pivot) > 1e-30)) return null;
    const pivotRow = rows[best].map((value) => value / pivot);
    rows[best] = rows[column];
    for (let row = 0; row < size; row++) {
      const factor = rows[row][column];
      rows[row] = row === column ? pivotRow : rows[row].map((value, k) => value - factor * pivotRow[k]);
    }
  }
  return rows.map((row) => row.slice(size));
}

/** A turn from one axis toward another. Quarter turns are exact, so that axes that should stand still do. */
export function turn(size: number, first: number, second: number, degrees: number): Affine {
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) + 0 : value);
  const angleRad = ((degrees % 360) * Math.PI) / 180;
  const [cos, sin] = [exact(Math.cos(angleRad)), exact(Math.sin(angleRad))];
  const matrix = identityRows(size);
  [matrix[first][first], matrix[first][second]] = [cos, -sin];
  [matrix[second][first], matrix[second][second]] = [sin, cos];
  return { matrix, shift: pointOf(new Array(size).fill(0)) };
}
