import { addressNames, alarmCodeOf, plainSpelling, suggestion } from "../../engine";
import type { Definition } from "../../generated/machine";

export type Path = (string | number)[];

export interface Problem {
  path: readonly (string | number)[];
  message: string;
  severity: "error" | "warning";
  /** Within the text of the formula at `path`. */
  offset?: number;
  /** The name that was not found, if that is the problem. */
  unknown?: { what: string; name: string };
}

/** What the compiler asks about the files that the definition was merged from. */
export interface Sources {
  /** The key that a name has for the file at this path. A shipped file may know it by another than a user's does. */
  meant(path: Path, kind: "names" | "groups" | "codes" | "frames" | "warnings", name: string): string;
  /** Whether an entry is there for other files to use, so that nothing need use it here. */
  keptForOthers(section: string, key: string): boolean;
}

export const oneSource: Sources = { meant: (_path, _kind, name) => name, keptForOthers: () => false };

/** Local names, with the code that reads each. Only those from `let` can be set. */
export type Scope = ReadonlyMap<string, { code: string; settable: boolean }>;

export function scopeWith(scope: Scope, names: Iterable<string>, code: (name: string) => string): Scope {
  return new Map([...scope, ...[...names].map((name) => [name, { code: code(name), settable: false }] as const)]);
}

/** The only way that a definition's own text gets into generated code. */
export function quote(value: unknown): string {
  return JSON.stringify(value);
}

export function entriesOf<T>(table: Record<string, T> | undefined): [string, T][] {
  return Object.entries(table ?? {});
}

export function has(table: object | undefined, key: string): boolean {
  return table !== undefined && Object.hasOwn(table, key);
}

export type GlobalSection = "parameters" | "state" | "formulas" | "routines";

export interface Global {
  readonly section: GlobalSection;
  /** The entry's path, such as "state/feed". */
  readonly entry: string;
  readonly identifier: string;
  readonly takes: readonly string[];
}

/** One definition being compiled: its names, what uses them, and the problems found. */
export class Unit {
  readonly problems: Problem[] = [];
  readonly globals = new Map<string, Global>();
  readonly addresses: ReadonlySet<string>;
  /** For each entry, the entries that it names, once for each time. */
  readonly uses = new Map<string, string[]>();
  /** The kinds of step that are handed to the engine. */
  readonly actions = new Set<string>();
  private readonly codeKeys = new Map<string, string>();
  private readonly bindings = new Map<string, { name: string; code: string }>();
  private identifiers = 0;

  constructor(
    readonly definition: Definition,
    readonly sources: Sources,
  ) {
    this.addresses = new Set(addressNames(definition));
    for (const [key, code] of entriesOf(definition.codes)) {
      for (const spelling of [key, ...(code.also ?? [])]) {
        const other = this.codeKeys.get(plainSpelling(spelling));
        if (other) this.error(["codes", key], `${spelling} is already defined as ${other}.`);
        else this.codeKeys.set(plainSpelling(spelling), key);
      }
    }
    for (const [key, { name }] of entriesOf(definition.parameters)) this.declare("parameters", key, name, []);
    for (const [name] of entriesOf(definition.state)) this.declare("state", name, name, []);
    for (const [name, formula] of entriesOf(definition.formulas)) {
      this.declare("formulas", name, name, typeof formula === "object" ? (formula.takes ?? []) : []);
    }
    for (const [name, { takes }] of entriesOf(definition.routines)) this.declare("routines", name, name, takes ?? []);
  }

  private declare(section: GlobalSection, key: string, name: string, takes: string[]): void {
    const other = this.globals.get(name);
    if (other) this.error([section, key], `The name ${name} is already taken by ${other.entry}.`);
    else this.globals.set(name, { section, entry: `${section}/${key}`, identifier: this.identifier(name), takes });
  }

  /** A new JavaScript name, readable in a profile. */
  identifier(hint: string): string {
    return `${hint.replace(/[^a-zA-Z]/g, "").slice(0, 40)}$${this.identifiers++}`;
  }

  /** A name for a value that is worked out once, before any block runs. Each `use` gets a value of its own. */
  bind(hint: string, code: string, use = ""): string {
    const key = `${code}\n${use}`;
    const binding = this.bindings.get(key) ?? { name: this.identifier(hint), code };
    this.bindings.set(key, binding);
    return binding.name;
  }

  declarations(): string[] {
    return [...this.bindings.values()].map(({ name, code }) => `const ${name} = ${code};`);
  }

  error(path: Path, message: string, offset?: number): void {
    this.problems.push({ path, message, severity: "error", offset });
  }

  /** `about` is the word to point at, in the formula at the path. */
  warn(path: Path, message: string, about?: string): void {
    const text = path.reduce<unknown>((node, step) => (node as Record<string, unknown>)?.[step], this.definition);
    const offset = typeof text === "string" && about ? Math.max(text.indexOf(about), 0) : undefined;
    this.problems.push({ path, message, severity: "warning", offset });
  }

  /** The parameter, state, formula or routine that a name stands for at this path. */
  global(path: Path, name: string): Global | undefined {
    return this.globals.get(this.sources.meant(path, "names", name));
  }

  unknown(path: Path, what: string, name: string, known: Iterable<string>, offset?: number): void {
    const message = `Unknown ${what} "${name}". ${suggestion(name, known)}`.trim();
    this.problems.push({ path, message, severity: "error", offset, unknown: { what, name } });
  }

  use(path: Path, entry: string): void {
    const user = `${path[0]}/${path[1]}`;
    const used = this.uses.get(user);
    if (used) used.push(entry);
    else this.uses.set(user, [entry]);
  }

  /** Checks that a section of the definition has this name, and gives its key. */
  refer(path: Path, section: "groups" | "frames" | "warnings" | "state", name: string): string {
    const key = this.sources.meant(path, section === "state" ? "names" : section, name);
    if (has(this.definition[section], key)) this.use(path, `${section}/${key}`);
    else this.unknown(path, section.replace(/s$/, ""), name, Object.keys(this.definition[section] ?? {}));
    return key;
  }

  alarm(path: Path, name: string): string {
    const { alarms, faults } = this.definition;
    const code = alarmCodeOf(this.definition, name);
    if (has(alarms, code)) this.use(path, `alarms/${code}`);
    else if (!has(faults, name)) this.unknown(path, "alarm", name, Object.keys({ ...alarms, ...faults }));
    return code;
  }

  /** The key of the code with this spelling. */
  codeKey(spelling: string): string | undefined {
    return this.codeKeys.get(plainSpelling(spelling));
  }

  /** The same for a code that a formula names. */
  codeAt(path: Path, spelling: string): string | undefined {
    return this.codeKey(this.sources.meant(path, "codes", plainSpelling(spelling)));
  }

  isTrigger(name: string): boolean {
    const { groups } = this.definition;
    return name === "axes" || this.addresses.has(name) || has(groups, name) || this.codeKey(name) !== undefined;
  }

  checkTrigger(path: Path, name: string): boolean {
    if (this.isTrigger(name)) return true;
    const { groups, codes } = this.definition;
    this.unknown(path, "code, group or address", name, [...Object.keys({ ...groups, ...codes }), ...this.addresses]);
    return false;
  }
}
