/** What a formula in a definition can give. */
export type Value = number | string | boolean | null | Value[] | Table;
export interface Table {
  [key: string]: Value;
}

/** A number for each of some axes, by letter. */
export type AxisValues = Record<string, number>;

/** Numbers for some of the fitted axes, each by its place among them. The first one for an axis counts. */
export type SparsePoint = { readonly axis: number; readonly value: number; readonly rest: SparsePoint } | null;

/** A definition asked for something impossible while a program ran. The run reports it with the YAML position. */
export class ScriptError extends Error {}

export function isTable(value: Value | undefined): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The most items that a list may hold, those of the lists inside it included. */
const mostItems = 100_000;
const deepestList = 100;

/** Values share their parts, so a small one can be huge when written out. What lies past `most` parts is left out. */
export function asJson(value: Value, most = mostItems): string {
  let left = most;
  return JSON.stringify(value, (_, part: Value) => (left-- > 0 ? part : undefined));
}

export function describe(value: Value | undefined): string {
  return typeof value === "number" ? String(value) : asJson(value ?? null, 60).slice(0, 60);
}

function itemsLeftAfter(list: Value[], allowed: number, depth: number): number {
  let left = allowed - list.length;
  if (left < 0) throw new ScriptError(`a list grew beyond ${mostItems} items`);
  if (depth > deepestList) throw new ScriptError(`lists lie more than ${deepestList} deep in one another`);
  for (const item of list) if (Array.isArray(item)) left = itemsLeftAfter(item, left, depth + 1);
  return left;
}

/** Every list is checked as it is made, so that sums and comparisons need no check of their own. */
export function boundedList(list: Value[]): Value[] {
  itemsLeftAfter(list, mostItems, 1);
  return list;
}

function wrong(wanted: string, value: Value | undefined): never {
  throw new ScriptError(`wanted ${wanted}, got ${describe(value)}`);
}

export function asNumber(value: Value | undefined): number {
  return typeof value === "number" && Number.isFinite(value) ? value : wrong("a number", value);
}

export function asText(value: Value | undefined): string {
  if (typeof value === "number") return String(value);
  return typeof value === "string" ? value : wrong("text", value);
}

export function asList(value: Value | undefined): Value[] {
  return Array.isArray(value) ? value : wrong("a list", value);
}

export function asTable(value: Value | undefined): Table {
  return isTable(value) ? value : wrong("a table", value);
}

/** Entries that are null are left out. */
export function asAxisValues(value: Value | undefined): AxisValues {
  const table = asTable(value);
  const values: AxisValues = {};
  for (const axis in table) if (table[axis] !== null) values[axis] = asNumber(table[axis]);
  return values;
}
