// The helpers that compiled definitions call. Values are never changed in place, so they can be shared freely.

import {
  asAxisValues,
  asList,
  asNumber,
  asText,
  boundedList,
  describe,
  isTable,
  ScriptError,
  type Value,
} from "../basics/values";
import { pureFunctions } from "./functions";

function entry(holder: Value, key: Value): Value {
  if (holder === null || typeof holder !== "object") return null;
  if (typeof key === "number") return (holder as Value[])[key] ?? null;
  if (typeof key === "object") return null;
  const found: unknown = (holder as Record<string, unknown>)[key as string];
  // What a table inherits is a function or its prototype; neither may reach a formula.
  return found === undefined || typeof found === "function" || key === "__proto__" ? null : (found as Value);
}

function tableKey(key: Value): string | number {
  if (key === "__proto__") throw new ScriptError("__proto__ cannot be a key");
  return typeof key === "number" ? key : asText(key);
}

/** A copy of `holder` with one entry changed. */
function withEntry(holder: Value, key: Value, value: Value): Value {
  if (Array.isArray(holder)) {
    const index = asNumber(key);
    if (!Number.isInteger(index) || index < 0 || index > holder.length) {
      throw new ScriptError(`a list of ${holder.length} has no place ${index}`);
    }
    const list = holder.slice();
    list[index] = value;
    return Array.isArray(value) || index === holder.length ? boundedList(list) : list;
  }
  if (holder !== null && !isTable(holder)) throw new ScriptError(`wanted a table, got ${describe(holder)}`);
  const table = { ...holder };
  table[tableKey(key)] = value;
  return table;
}

function contains(item: Value, holder: Value): boolean {
  if (typeof holder === "string") return holder.includes(String(item));
  return Array.isArray(holder) && holder.length > 0 && holder.indexOf(item) >= 0;
}

/** A list of texts stays the same list, so that a step can tell that it has not changed. */
function axisList(value: Value): string[] {
  const list = asList(value);
  return list.every((item) => typeof item === "string") ? list : list.map(asText);
}

function refuseOption(value: Value, options: readonly string[]): never {
  throw new ScriptError(`wanted one of ${options.join(", ")}, got ${describe(value)}`);
}

const usesPerWeighing = 61;
const itemsPerStep = 40;

/**
 * Makes a function that passes a value on, and charges the run for going through it if it is large. Counting the keys
 * of a table is slow, so one use in many stands for all.
 */
function weigher(spend: (amount: number) => void): (value: Value) => Value {
  let uses = 0;
  return (value) => {
    if (++uses < usesPerWeighing) return value;
    uses = 0;
    const whole = isTable(value) ? Object.keys(value) : value;
    const size = Array.isArray(whole) || typeof whole === "string" ? whole.length : 0;
    spend(usesPerWeighing * Math.floor(size / itemsPerStep));
    return value;
  };
}

/** How a value reads in a message. */
function shown(value: Value): string {
  if (typeof value === "number") return String(Number(value.toPrecision(10)));
  return typeof value === "string" ? value : describe(value);
}

export const runtime = {
  entry,
  tableKey,
  withEntry,
  weigher,
  list: boundedList,
  contains,
  refuseOption,
  shown,
  number: asNumber,
  text: asText,
  axisValues: asAxisValues,
  axisList,
  items: (value: Value): Value[] => (isTable(value) ? Object.keys(value) : asList(value ?? [])),
  functions: pureFunctions,
};
