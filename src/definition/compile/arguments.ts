// The schema says what kind of value each argument of a step is, so a new step needs no change here.

import { hostNames, suggestion } from "../../engine";
import machineSchema from "../../generated/machine.schema.json";
import { declaredBy } from "./declared";
import { formulaCode, messageCode, tableCode } from "./formula";
import { entriesOf, has, type Path, quote, type Scope, type Unit } from "./unit";

interface Schema {
  $ref?: string;
  anyOf?: Schema[];
  enum?: string[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
}

const definitions = machineSchema.definitions as unknown as Record<string, Schema>;

const checkers: Record<string, string> = {
  numberFormula: "number",
  textFormula: "text",
  axisValues: "axisValues",
  axisList: "axisList",
};

export function stepSchema(name: string): Schema | undefined {
  const steps = definitions.step.properties ?? {};
  return Object.hasOwn(steps, name) ? steps[name] : undefined;
}

export class ArgumentCompiler {
  constructor(
    private readonly unit: Unit,
    private readonly scope: Scope,
    private readonly stepsCode: (path: Path, steps: unknown) => string,
    /** Checks the key of an alarm or a warning, and gives the one to use. */
    private readonly noticeKey: (path: Path, name: string) => string,
  ) {}

  /** Code for one argument. Where it is optional, a formula that gives null gives undefined. */
  code(path: Path, schema: Schema, value: unknown, optional: boolean): string {
    const { unit, scope } = this;
    const kind = schema.$ref?.split("/").pop();
    const options = schema.anyOf?.[0].enum;
    const formula = (): string => formulaCode(unit, scope, path, value, { name: `"${path.at(-1)}"`, choices: options });
    const checked = (check: string): string =>
      optional ? this.unlessNull(`${check}(given)`, formula()) : `${check}(${formula()})`;
    if (options?.includes(String(value))) return quote(value);
    if (options) {
      const word = String(value);
      const isName = scope.has(word) || unit.global(path, word) || has(hostNames, word) || word === "null";
      if (isName || !/^[a-z]\w*$/.test(word)) {
        return checked(this.chooser(options));
      }
      unit.error(path, `"${path.at(-1)}" cannot be "${word}". ${suggestion(word, options)}`);
      return "null";
    }
    switch (kind) {
      case undefined:
        if (schema.properties && typeof value === "string") return this.conversion(schema, formula());
        return this.structure(path, schema, value);
      case "numberFormula":
        return typeof value === "number" && Number.isFinite(value) ? formula() : checked("H.number");
      case "flagFormula":
        return `!!${formula()}`;
      case "textFormula":
        return checked("H.text");
      case "anyFormula":
        return formula();
      case "axisValues":
        return typeof value === "object" && value ? this.axisTable(path, value) : checked("H.axisValues");
      case "axisPoint":
        if (typeof value === "object" && value) return this.axisPoint(path, value);
        return `${unit.bind("points", "E.points")}.from(${formula()}, ${optional})`;
      case "axisList":
        return checked("H.axisList");
      case "message":
        return messageCode(unit, scope, path, String(value));
      case "alarmCode":
        return quote(this.noticeKey(path, String(value)));
      case "steps":
        return `() => {${this.stepsCode(path, value)}}`;
      case "stateValues":
        return this.stateValues(path, value as Record<string, unknown>);
      default:
        return this.code(path, definitions[kind], value, optional);
    }
  }

  /** Code that lays a written table over the value of `under`, key by key. */
  laidOver(path: Path, schema: Schema, value: unknown, under: string): string {
    const kind = schema.$ref?.split("/").pop();
    const { properties } = kind ? definitions[kind] : schema;
    if (typeof value !== "object" || value === null || !(properties || kind === "axisValues")) {
      return this.code(path, schema, value, true);
    }
    if (!properties) return `{ ...${under}, ...${this.axisTable(path, value)} }`;
    const entries = Object.entries(value).map(
      ([key, item]) =>
        `${quote(key)}: ${this.laidOver([...path, key], properties[key], item, `${under}?.[${quote(key)}]`)}`,
    );
    return `{ ...${under}, ${entries.join(", ")} }`;
  }

  private stateValues(path: Path, values: Record<string, unknown>): string {
    const { unit, scope } = this;
    const entries = entriesOf(values).map(([name, value]) => {
      const at = [...path, name];
      const key = unit.refer(at, "state", name);
      return `[${quote(key)}]: ${formulaCode(unit, scope, at, value, declaredBy(unit, `state/${key}`, name))}`;
    });
    return `({ ${entries.join(", ")} })`;
  }

  /** A function that passes on one of the options, and refuses anything else. */
  private chooser(options: readonly string[]): string {
    const isOption = options.map((option) => `given === ${quote(option)}`).join(" || ");
    return this.unit.bind("option", `(given) => ${isOption} ? given : H.refuseOption(given, ${quote(options)})`);
  }

  private unlessNull(ofGiven: string, code: string): string {
    return `${this.unit.bind("optional", `(given) => given === null ? undefined : ${ofGiven}`)}(${code})`;
  }

  /** Code that checks, as the program runs, a table that a formula gave in place of a written one. */
  private conversion(schema: Schema, code: string): string {
    const kind = schema.$ref?.split("/").pop();
    const options = schema.anyOf?.[0].enum;
    if (kind === "flagFormula") return this.unlessNull("!!given", code);
    if (kind && !Object.hasOwn(checkers, kind)) return this.conversion(definitions[kind], code);
    const entries = entriesOf(schema.properties).map(
      ([key, sub]) => `${quote(key)}: ${this.conversion(sub, `H.entry(given, ${quote(key)})`)}`,
    );
    const simple = options ? `${this.chooser(options)}(given)` : kind && `H.${checkers[kind]}(given)`;
    if (simple) return this.unlessNull(simple, code);
    // Kept apart from the test for null, which is then small enough to be inlined.
    return this.unlessNull(`${this.unit.bind("table", `(given) => ({ ${entries.join(", ")} })`)}(given)`, code);
  }

  private checkAxes(path: Path, table: object): void {
    const { unit } = this;
    for (const axis of Object.keys(table)) {
      if (!axis.startsWith("[") && !unit.addresses.has(axis))
        unit.unknown([...path, axis], "axis", axis, unit.addresses);
    }
  }

  private axisTable(path: Path, table: object): string {
    const { unit, scope } = this;
    this.checkAxes(path, table);
    return `H.axisValues(${tableCode(unit, scope, path, table, (at, item) => formulaCode(unit, scope, at, item))})`;
  }

  private axisPoint(path: Path, table: object): string {
    const { unit, scope } = this;
    this.checkAxes(path, table);
    const points = unit.bind("points", "E.points");
    return Object.entries(table).reduce((point, [key, item]) => {
      const at = [...path, key];
      const axis = key.startsWith("[") ? formulaCode(unit, scope, at, key.slice(1, -1)) : quote(key);
      return `${points}.put(${point}, ${axis}, ${formulaCode(unit, scope, at, item)})`;
    }, "null");
  }

  private structure(path: Path, schema: Schema, value: unknown): string {
    const { items, properties, required = [], additionalProperties } = schema;
    if (typeof value !== "object" || value === null) return quote(value);
    if (Array.isArray(value)) {
      return `[${value.map((item, index) => this.code([...path, index], items ?? {}, item, false)).join(", ")}]`;
    }
    if (!properties) {
      const each = typeof additionalProperties === "object" ? additionalProperties : {};
      return tableCode(this.unit, this.scope, path, value, (at, item) => this.code(at, each, item, false));
    }
    // Every key is written, so that the engine sees one shape of object for each step.
    const given = new Map(Object.entries(value));
    const entries = entriesOf(properties).map(([key, sub]) => {
      const code = given.has(key)
        ? this.code([...path, key], sub, given.get(key), !required.includes(key))
        : "undefined";
      return `${quote(key)}: ${code}`;
    });
    return `{ ${entries.join(", ")} }`;
  }
}
