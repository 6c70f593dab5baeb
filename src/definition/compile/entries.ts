// One function, or a few, for each entry of the definition. src/engine/script/compiled.ts gives their types.
import { ballast, holeNames } from "../../engine";
import type { Forms, Requirements, Steps } from "../../generated/machine";
import { declaredBy } from "./declared";
import { checkFixedCondition } from "./fixed-condition";
import { formulaCode } from "./formula";
import { namedFormulaBody } from "./named-formula";
import { StepCompiler } from "./steps";
import { entriesOf, type Global, type Path, quote, type Scope, scopeWith, type Unit } from "./unit";

interface Signature {
  readonly head: string;
  readonly scope: Scope;
}

interface Behaviour {
  require?: Requirements;
  steps?: Steps;
  unsupported?: string;
}

const wordNames = ["number", "point", "computed", "digits", "decimals", "negative", "index"];

/** In characters of code. A longer one is optimised by itself, and not within each agenda that has it. */
const longBehaviour = 1000;

/** Such a routine is what cycles are made of, and each cycle calls it from many places. */
function isOneMove(steps: Steps | undefined): boolean {
  return steps?.length === 1 && (steps[0].rapid !== undefined || steps[0].linear !== undefined);
}

function table<T>(entries: Record<string, T> | undefined, code: (key: string, entry: T) => string): string {
  const rows = entriesOf(entries).map(([key, entry]) => `[${quote(key)}]: ${code(key, entry)}`);
  return `{\n${rows.join(",\n")}\n}`;
}

export class EntryCompiler {
  private readonly compiler: StepCompiler;
  private readonly none = this.signature([]);
  private readonly unscaledWord: Signature;
  private readonly word: Signature;

  constructor(private readonly unit: Unit) {
    this.compiler = new StepCompiler(unit);
    // Definitions that are older than these names may have their own use for them.
    const names = [...wordNames, ...["tag", "letter"].filter((name) => !unit.globals.has(name))];
    this.unscaledWord = this.wordSignature(names);
    this.word = this.wordSignature([...names, "value"]);
  }

  private signature(names: readonly string[]): Signature {
    const identifiers = new Map(names.map((name) => [name, this.unit.identifier(name)]));
    const head = names.map((name, index) => (names.lastIndexOf(name) === index ? identifiers.get(name) : `_${index}`));
    return { head: `(${head.join(", ")})`, scope: scopeWith(new Map(), names, (name) => identifiers.get(name) ?? "") };
  }

  private wordSignature(names: string[]): Signature {
    const word = "word$0";
    const field = (name: string): string => {
      if (name === "point") return `(${word}.point === true)`;
      return `${word}.${name === "address" || name === "letter" ? `${name}.name` : name}`;
    };
    return { head: `(${word})`, scope: scopeWith(new Map(), ["address", ...names], field) };
  }

  private formula({ head, scope }: Signature, path: Path, formula: unknown, wrap = "", isApart = false): string {
    if (formula === undefined) return "undefined";
    const code = `${wrap}(${formulaCode(this.unit, scope, path, formula)})`;
    return `${head} => ${isApart ? `{ ${ballast} return ${code}; }` : code}`;
  }

  private condition(entry: Path, { form, when }: { form: Forms; when?: unknown }): string {
    const path = [...entry, "when"];
    checkFixedCondition(this.unit, path, form, when);
    return this.formula(this.signature(holeNames(form)), path, when);
  }

  private steps({ head, scope }: Signature, path: Path, steps: Steps | undefined): string {
    return steps ? `${head} => {\n${this.compiler.steps(scope, path, steps)}\n}` : "undefined";
  }

  /** The routine, where the steps do nothing but call one. */
  private soleRoutine(path: Path, steps: Steps | undefined): Global | undefined {
    const call = steps?.length === 1 ? steps[0].call : undefined;
    return call ? this.unit.global(path, typeof call === "string" ? call : Object.keys(call)[0]) : undefined;
  }

  /** Each kind of move is optimised by itself, and once, however many codes share its routine. */
  private moves(path: Path, steps: Steps | undefined): string {
    if (!steps) return "undefined";
    const code = this.compiler.steps(this.none.scope, path, steps);
    const routine = this.soleRoutine(path, steps);
    if (routine?.takes.length === 0) return routine.identifier;
    return `() => {\n${ballast}${code}\n}`;
  }

  private body(scope: Scope, path: Path, entry: Behaviour): string {
    return [
      this.compiler.requirements(scope, [...path, "require"], entry.require),
      entry.unsupported === undefined ? "" : `E.actions.unsupported(${quote(`${path[1]}: ${entry.unsupported}`)});`,
      this.compiler.steps(scope, [...path, "steps"], entry.steps),
    ].join("\n");
  }

  private behaviour({ head, scope }: Signature, path: Path, entry: Behaviour, always = false): string {
    const body = this.body(scope, path, entry);
    // No caller can foresee which statement it runs, so none would fold one in.
    const isApart = body.length > longBehaviour || path[0] === "statements";
    return always || body.trim() ? `${head} => {\n${isApart ? ballast : ""}${body}\n}` : "undefined";
  }

  /** Declarations of the parameters, state, formulas and routines. Reading a `var` is faster than reading a `let`. */
  globals(): string[] {
    const { unit } = this;
    const { formulas = {}, routines = {}, codes } = unit.definition;
    const movers = new Set(
      entriesOf(codes).map(([key, { moves }]) => this.soleRoutine(["codes", key, "moves"], moves)),
    );
    return [...unit.globals].map(([name, global]) => {
      const { section, entry, identifier, takes } = global;
      if (section === "parameters")
        return `var ${identifier} = E.parameters[${quote(entry.slice(section.length + 1))}];`;
      if (section === "state") return `var ${identifier} = null;`;
      const { head, scope } = this.signature(takes);
      if (section === "routines") {
        const steps = this.compiler.steps(scope, [section, name, "steps"], routines[name].steps);
        const opening = `spend(0.05); if (noteUse !== null) noteUse(${quote(entry)});`;
        return `function ${identifier}${head} {\n${movers.has(global) || isOneMove(routines[name].steps) ? ballast : ""}${opening}\n${steps}\nreturn null;\n}`;
      }
      return `function ${identifier}${head} { ${namedFormulaBody(unit, scope, [section, name], formulas[name])} }`;
    });
  }

  /** The code of each entry of state, by name. */
  state(): Map<string, string> {
    const rows = entriesOf(this.unit.definition.state).map(([name, { initial }]): [string, string] => {
      const identifier = this.unit.globals.get(name)?.identifier;
      const value = formulaCode(
        this.unit,
        this.none.scope,
        ["state", name, "initial"],
        initial,
        declaredBy(this.unit, `state/${name}`, name),
      );
      const setters = `set: (value) => { ${identifier} = value; }, reset: () => { ${identifier} = ${value}; }`;
      return [name, `{ get: () => ${identifier}, ${setters} }`];
    });
    return new Map(rows);
  }

  private parameterStore(): string {
    const cases = (code: (identifier?: string) => string): string =>
      entriesOf(this.unit.definition.parameters)
        .map(([key, { name }]) => `case ${quote(key)}: ${code(this.unit.globals.get(name)?.identifier)}`)
        .join("\n");
    return `{ get: (key) => { switch (key) { ${cases((each) => `return ${each};`)} } },
      set: (key, value) => { switch (key) { ${cases((each) => `${each} = value; return;`)} } } }`;
  }

  /** The remaining keys of the `Compiled` object. */
  sections(): string[] {
    const { unit, none, word, unscaledWord } = this;
    const { definition } = unit;
    const sections = {
      parameters: this.parameterStore(),
      addresses: table(definition.addresses, (key, address) => {
        const at = (part: string): Path => ["addresses", key, part];
        // The axes' formula is folded into the interpreter. The others are too many for that.
        const value = this.formula(unscaledWord, at("value"), address.value, "H.number", key !== "axes");
        return `{ value: ${value},
          incremental: ${this.formula(unscaledWord, at("incremental"), address.incremental, "!!")},
          keeps: ${this.formula(none, at("keeps"), address.keeps, "H.number")},
          mark: ${this.formula(unscaledWord, at("mark"), address.mark)},
          run: ${this.behaviour(word, ["addresses", key], address)} }`;
      }),
      operators: table(definition.operators, (key, { value, when }) => {
        return `{ value: ${this.formula(this.signature(["a", "b"]), ["operators", key, "value"], value)},
          when: ${this.formula(this.signature(["depth", "inWord"]), ["operators", key, "when"], when)} }`;
      }),
      phrases: table(definition.phrases, (key, phrase) => {
        const { head, scope } = this.signature(["inWord", ...holeNames(phrase.form)]);
        const value = formulaCode(unit, scope, ["phrases", key, "value"], "value" in phrase ? phrase.value : true);
        return `{ value: ${head} => {\n${this.body(scope, ["phrases", key], phrase)}\nreturn ${value};\n},
          when: ${this.condition(["phrases", key], phrase)} }`;
      }),
      statements: table(definition.statements, (key, statement) => {
        const signature = this.signature(["index", ...holeNames(statement.form)]);
        return `{ run: ${this.behaviour(signature, ["statements", key], statement, true)},
          when: ${this.condition(["statements", key], statement)},
          mark: ${this.formula(signature, ["statements", key, "mark"], statement.mark)} }`;
      }),
      variables: table(definition.variables, (key, { spelled, value, write }) => {
        const reading = this.signature(["number"]);
        return `{ spelled: ${this.formula(reading, ["variables", key, "spelled"], spelled)},
          value: ${this.formula(reading, ["variables", key, "value"], value)},
          write: ${this.steps(this.signature(["number", "value"]), ["variables", key, "write"], write)} }`;
      }),
      groups: table(definition.groups, (key, { initial }) => this.formula(none, ["groups", key, "initial"], initial)),
      codes: table(definition.codes, (key, code) => {
        const takes = table(code.takes, (address, taken) => {
          const value = typeof taken === "string" ? undefined : taken.value;
          return this.formula(unscaledWord, ["codes", key, "takes", address, "value"], value, "H.number");
        });
        return `{ run: ${this.behaviour(word, ["codes", key], code)},
          moves: ${this.moves(["codes", key, "moves"], code.moves)}, takes: ${takes} }`;
      }),
      conflicts: table(definition.conflicts, (key, { when }) => this.formula(none, ["conflicts", key, "when"], when)),
      rules: table(definition.rules, (key, rule) => {
        return `{ when: ${this.formula(none, ["rules", key, "when"], rule.when)},
          run: ${this.behaviour(none, ["rules", key], rule, true)} }`;
      }),
      handlers: table(definition.handlers as Record<string, string | Steps>, (key, outcome) => {
        if (typeof outcome !== "string") return this.steps(this.signature(["detail"]), ["handlers", key], outcome);
        return `() => E.actions.alarm(${quote(unit.alarm(["handlers", key], outcome))})`;
      }),
    };
    return Object.entries(sections).map(([name, code]) => `${name}: ${code}`);
  }
}
