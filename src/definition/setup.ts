import validateSetup from "embedded:setupValidator";
import { isTable, looselyKeyed, plainName, SetupError, type Table, type Value } from "../engine";
import type { Setup } from "../generated/setup";
import setupSchema from "../generated/setup.schema.json";
import { YamlFile } from "./document";
import { type Fault, faultText, inOrder, type Path, type Place } from "./faults";
import { problemsOf } from "./schema-problems";

const hashKey = /(?<=^\s+|[{,]\s*)#(?:\d+|<[^<>"\\]*>)(?=\s*:\s)/g;

/**
 * People write #500 as a key with no quotes, and YAML would drop it as a comment. Under variables it can only be a key.
 * Under parameters it may as well be a line that was switched off, so there the writer is asked.
 */
function readSetup(text: string, name: string): { file: YamlFile; faults: Fault[] } {
  const faults: Fault[] = [];
  let section = "";
  const lines = text.split(/\r*\n\r*|\r/).map((line, index) => {
    section = /^["']?(\w+)/.exec(line)?.[1] ?? section;
    if (/^(#|\s*#[^\d<])/.test(line)) return line;
    return line.replace(hashKey, (key: string, at: number) => {
      if (section === "parameters") {
        const message = `YAML reads ${key} as a comment. Write ${key.slice(1)} to set it, or put a blank after the #.`;
        faults.push({ file: name, line: index + 1, column: at + 1, severity: "error", message });
      }
      return section === "variables" ? `"${key}"` : key;
    });
  });
  const file = new YamlFile(name, lines.join("\n"));
  return { file, faults: [...faults, ...file.faults] };
}

/** A heading with nothing under it says nothing. */
function withoutEmptySections(value: Value): Value {
  if (!isTable(value)) return value ?? {};
  return Object.fromEntries(Object.entries(value).filter(([, section]) => section !== null));
}

/** Reads a setup from YAML or JSON. A SetupError has one line for each fault. */
export function parseSetup(text: string, name = "setup"): Setup {
  const { file, faults } = readSetup(text, name);
  const setup = withoutEmptySections(file.value);
  for (const { path, message, ...aim } of faults.length > 0 ? [] : problemsOf(validateSetup, setup)) {
    faults.push({ ...file.locate(path, aim).place, severity: "error", message });
  }
  if (faults.length > 0) throw new SetupError(inOrder(faults).map(faultText).join("\n"));
  return setup as Setup;
}

/** Where a key stands in a setup's text, if it does. */
export function placeInSetup(text: string, name: string, path: Path): Place | null {
  const { place, depth } = readSetup(text, name).file.locate(path, { key: true });
  return depth === path.length ? place : null;
}

/** A key is a parameter unless it starts with a section of the setup. A point before a digit is part of a name. */
function pathOfKey(key: string): string[] {
  const [first, ...rest] = key.split(".");
  // A variable has no parts, and its name may hold points.
  if (first === "variables" && rest.length > 0) return [first, rest.join(".")];
  const steps = (dotted: string): string[] => (dotted === "" ? [] : dotted.split(/\.(?!\d)/));
  return Object.hasOwn(setupSchema.properties, first)
    ? [first, ...steps(rest.join("."))]
    : ["parameters", ...steps(key)];
}

/** An offset as it must stand for one of its parts to be set: spelled out, and without the size that is replaced. */
function offsetFor(part: string, offset: Value | undefined): Table {
  const parts = typeof offset === "number" ? { length: offset, radius: offset } : (offset as Table | undefined);
  const sizes = ["radius", "diameter"];
  return Object.fromEntries(
    Object.entries(parts ?? {}).filter(([key]) => !(sizes.includes(part) && sizes.includes(key))),
  );
}

function withValue(holder: Value | undefined, [written, ...rest]: string[], value: Value, section = ""): Table {
  const table = isTable(holder) ? holder : {};
  const isSame = (key: string): boolean =>
    looselyKeyed.some((each) => each === section) && plainName(key) === plainName(written);
  const key = Object.keys(table).find(isSame) ?? written;
  if (rest.length === 0) return { ...table, [key]: value };
  const inner = section === "offsets" ? offsetFor(rest[0], table[key]) : table[key];
  return { ...table, [key]: withValue(inner, rest, value, key) };
}

/** The setup with one value changed by an assignment such as 12=1, 20.X=500 or work.A.X=-300. */
export function withAssignment(setup: Setup, assignment: string): Setup {
  const refuse = (messages: string[]): never => {
    throw new SetupError(`--set ${assignment}: ${messages.join(" ")}`);
  };
  const [, key, written] = /^\s*([^=\s]+)\s*=\s*(\S.*)$/.exec(assignment) ?? refuse(["Expected KEY=VALUE."]);
  const path = pathOfKey(key);
  if (path.some((step) => step in Object.prototype)) refuse(["That is a reserved word."]);
  const wantsList = written.includes(",") || ["axes", "load", "blockSkip"].includes(path[path.length - 1]);
  const isBareList = path[0] !== "parameters" && wantsList && !/^[[{]/.test(written);
  const { value, faults } = new YamlFile("--set", isBareList ? `[${written}]` : written);
  const changed = withValue(setup as Table, path, value);
  const problems = faults.length > 0 ? faults : problemsOf(validateSetup, changed);
  return problems.length > 0 ? refuse(problems.map(({ message }) => message)) : (changed as Setup);
}
