// Turns a formula's syntax tree into JavaScript in which every name is already resolved.
import {
  axisNames,
  collectionFunctions,
  defaultAxes,
  entryNames,
  hostFunctions,
  hostNames,
  pureFunctions,
} from "../../engine";
import { checkChoice, checkField, checkOutcomes, type Declared, declaredBy } from "./declared";
import { type Ast, nameAsWritten, parseFormula } from "./parse-formula";
import { type Global, has, type Path, quote, type Scope, type Unit } from "./unit";

const sameInJavaScript = new Set(["+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "&&", "||", "??"]);
const respelled: Record<string, string> = { and: "&&", or: "||", "^": "**" };
const wordFields: Record<string, string> = {
  word: "value",
  written: "number",
  point: "hasPoint",
  incremental: "incremental",
  taken: "taken",
};

/** A key that no value inherits can be read directly, which is several times faster than through a helper. */
function isPlainKey(key: string): boolean {
  return key === "length" || [{}, [], "", 0, true].every((value) => !(key in Object(value)));
}

/** Identifiers of ours end in $ and digits; without any, the value is the same every time. */
function varies(code: string): boolean {
  return /\$\d|\b[EH]\.|\bnow\b/.test(code);
}

function listCode(items: string[]): string {
  if (!items.some(varies)) return `[${items.join(", ")}]`;
  return `H.list([${items.map((item) => `weighed(${item})`).join(", ")}])`;
}

export class FormulaCompiler {
  constructor(
    private readonly unit: Unit,
    private readonly scope: Scope,
    private readonly path: Path,
    private readonly text: string,
  ) {}

  parse(): Ast | null {
    try {
      return parseFormula(this.text);
    } catch (error) {
      this.fail(`Cannot read the formula "${this.text.slice(0, 80)}": ${(error as Error).message}.`);
      return null;
    }
  }

  code(node: Ast | undefined): string {
    switch (node?.type) {
      case "Literal":
        if (typeof node.value === "number") return `(${node.value})`;
        // A formula names a frame by a text.
        return quote(
          typeof node.value === "string" ? this.unit.sources.meant(this.path, "frames", node.value) : node.value,
        );
      case "Identifier":
        if (node.relative) return this.fail(`A name must stand before ".${node.value}".`);
        return node.from ? this.entry(node.from, { type: "Literal", value: node.value }) : this.name(node.value);
      case "FilterExpression":
        return this.entry(node.subject, node.expr);
      case "UnaryExpression":
        return `(${node.operator === "~" ? "-" : "!"}${this.code(node.right)})`;
      case "BinaryExpression":
        return this.binary(node.operator, node.left, node.right);
      case "ConditionalExpression":
        if (!node.consequent) return `(${this.code(node.test)} || ${this.code(node.alternate)})`;
        return `(${this.code(node.test)} ? ${this.code(node.consequent)} : ${this.code(node.alternate)})`;
      case "ArrayLiteral":
        return listCode(node.value.map((item) => this.code(item)));
      case "ObjectLiteral": {
        const entries = Object.entries(node.value).map(([key, item]) => `${quote(key)}: ${this.code(item)}`);
        return `({ ${entries.join(", ")} })`;
      }
      case "FunctionCall":
        return this.call(node.name, node.args);
      default:
        return this.fail(`The formula "${this.text.slice(0, 80)}" lacks a value.`);
    }
  }

  fail(message: string): string {
    this.unit.error(this.path, message);
    return "null";
  }

  private unknown(what: string, name: string, known: Iterable<string>): string {
    const offset = this.text.search(new RegExp(`\\b${name.replace(/\W/g, "\\$&")}\\b`));
    this.unit.unknown(this.path, what, name, known, Math.max(offset, 0));
    return "null";
  }

  private binary(operator: string, leftNode: Ast, rightNode: Ast): string {
    const left = this.code(leftNode);
    if (operator === "==" || operator === "!=") {
      this.checkValue(this.declared(leftNode), rightNode);
      this.checkValue(this.declared(rightNode), leftNode);
    }
    if (operator === "in" && rightNode?.type === "ArrayLiteral" && rightNode.value.length > 0) {
      for (const item of rightNode.value) this.checkValue(this.declared(leftNode), item);
      const names = rightNode.value.map((_, index) => `_${index}`);
      const among = this.unit.bind(
        "among",
        `(item, ${names}) => ${names.map((name) => `item === ${name}`).join(" || ")}`,
      );
      return `${among}(${[left, ...rightNode.value.map((node) => this.code(node))].join(", ")})`;
    }
    const right = this.code(rightNode);
    const modeTest = operator === "==" || operator === "!=" ? this.modeTest(leftNode, rightNode) : null;
    if (modeTest) return `(${operator === "!=" ? "!" : ""}(${modeTest}))`;
    // Null equals no number and no text, and a comparison that has once met it stays slow.
    const isWithLiteral = /^\w+\$\d+$/.test(left) && rightNode?.type === "Literal" && rightNode.value !== null;
    if (isWithLiteral && operator === "==") return `(${left} !== null && ${left} == ${right})`;
    if (isWithLiteral && operator === "!=") return `(${left} === null || ${left} != ${right})`;
    if (operator === "in") return `H.contains(${left}, ${right})`;
    if (operator === "//") return `Math.floor(${left} / ${right})`;
    return `(${left} ${sameInJavaScript.has(operator) ? operator : respelled[operator]} ${right})`;
  }

  /** Where a mode is compared with a code, the codes themselves compare faster than their names. */
  private modeTest(mode: Ast, other: Ast): string | null {
    const { unit } = this;
    if (mode?.type !== "Identifier" || !mode.from || this.hostName(mode.from) !== "mode") return null;
    const name = other?.type === "Identifier" ? this.fixedKey(other) : null;
    const code = name === null || unit.addresses.has(name) ? undefined : unit.codeAt(this.path, name);
    if (code === undefined) return null;
    const group = unit.bind(mode.value, `E.group(${quote(this.groupKey(mode.value))})`);
    return `${group}.code === ${unit.bind(code, `E.code(${quote(code)})`)}`;
  }

  /** What is declared about the state, parameter or mode that a node stands for. */
  declared(node: Ast | undefined): Declared | null {
    if (node?.type !== "Identifier") return null;
    if (!node.from) {
      const global = this.scope.has(node.value) ? undefined : this.unit.global(this.path, node.value);
      return global ? declaredBy(this.unit, global.entry, node.value) : null;
    }
    const holder = this.hostName(node.from);
    const group = this.groupKey(node.value);
    const isMode = (holder === "mode" || holder === "previous") && has(this.unit.definition.groups, group);
    return isMode ? declaredBy(this.unit, `groups/${group}`, `${holder}.${node.value}`) : null;
  }

  checkValue(declared: Declared | null, node: Ast | null | undefined): void {
    if (!node || !(declared?.choices || declared?.fields)) return;
    checkOutcomes(this.unit, this.path, declared, node, (outcome) => {
      if (outcome.type === "Literal") return outcome.value;
      const name = this.fixedKey(outcome);
      return name === null || this.unit.addresses.has(name) ? name : (this.unit.codeAt(this.path, name) ?? null);
    });
  }

  groupKey(name: string): string {
    return this.unit.sources.meant(this.path, "groups", name);
  }

  /** The name of the engine's that a node stands for, unless the definition has its own of that name. */
  hostName(node: Ast): string | null {
    if (node.type !== "Identifier" || node.from) return null;
    const hidden = this.scope.has(node.value) || this.unit.global(this.path, node.value);
    return !hidden && has(hostNames, node.value) ? node.value : null;
  }

  private name(respelledName: string): string {
    const { unit, scope } = this;
    const name = nameAsWritten(respelledName);
    const local = scope.get(name);
    if (local) return local.code;
    const global = unit.global(this.path, name);
    if (global) return this.global(name, global, []);
    if (name === "null") return "null";
    if (name === "pi") return "Math.PI";
    if (has(hostNames, name)) return `${unit.bind(name, `E.names[${quote(name)}]`)}()`;
    const itself = unit.addresses.has(name) ? name : unit.codeAt(this.path, name);
    if (itself) return quote(itself);
    if (/^[A-Z]/.test(name)) {
      return this.unknown("address or code", name, [...unit.addresses, ...Object.keys(unit.definition.codes ?? {})]);
    }
    return this.unknown("name", name, [...scope.keys(), ...unit.globals.keys(), ...Object.keys(hostNames)]);
  }

  private global(name: string, { section, entry, identifier, takes }: Global, args: Ast[]): string {
    this.unit.use(this.path, entry);
    const callable = section === "formulas" || section === "routines";
    const fits = section === "routines" ? args.length <= takes.length : args.length === takes.length;
    if (!fits) return this.fail(`${name} takes ${takes.length ? takes.join(", ") : "no arguments"}.`);
    if (!callable) return identifier;
    return `${identifier}(${takes.map((_, index) => (args[index] ? this.code(args[index]) : "null")).join(", ")})`;
  }

  /** The text of a key that is known at load. */
  fixedKey(key: Ast): string | null {
    if (key.type === "Literal") return String(key.value);
    if (key.type !== "Identifier" || key.from || this.scope.has(key.value)) return null;
    const name = nameAsWritten(key.value);
    return !this.unit.global(this.path, name) && /^[A-Z]/.test(name) ? name : null;
  }

  /** Checks a key of one of the engine's tables whose keys are known at load. */
  checkKey(holder: string, key: string): boolean {
    const { unit } = this;
    if (holder === "mode" || holder === "previous") {
      if (has(unit.definition.groups, this.groupKey(key))) return true;
      return this.unknown("group", key, Object.keys(unit.definition.groups ?? {})) === "";
    }
    const fields: Record<string, string[]> = {
      plane: ["first", "second", "mirrored"],
      chord: ["first", "second", "length", "heading"],
      setup: [
        "answers",
        "toolLife",
        "offsets",
        "work",
        "references",
        "travel",
        "contacts",
        "start",
        "switches",
        "units",
        "topRpm",
        "process",
        "diameters",
        "load",
        "tool",
      ],
      block: ["line", "file", "program", "text", "comments", "statements", "number", "significant"],
    };
    const byAddress = has(wordFields, holder) || ["position", "target", "machine"].includes(holder);
    const known = byAddress ? [...unit.addresses] : has(fields, holder) ? fields[holder] : null;
    if (!known || known.includes(key)) return true;
    this.unknown(byAddress ? "address" : `part of ${holder}`, key, known);
    return false;
  }

  private entry(subject: Ast, keyNode: Ast): string {
    if (!keyNode) return this.fail("A key must stand between [ and ].");
    const { unit } = this;
    const holder = this.hostName(subject);
    const key = this.fixedKey(keyNode);
    if (key !== null) checkField(unit, this.path, this.declared(subject), key);
    if (holder && key !== null) {
      if (!this.checkKey(holder, key)) return "null";
      if (has(wordFields, holder)) {
        const address = unit.bind(key, `E.address(${quote(key)})`);
        const field = `${address}.word.${wordFields[holder]}`;
        const usesWord = (holder === "word" || holder === "written") && !defaultAxes(unit.definition).includes(key);
        return `(${address}.seen === now.serial ? ${usesWord ? `(${address}.readAt = now.serial, ${field})` : field} : null)`;
      }
      if (holder === "mode" || holder === "previous") {
        const group = unit.bind(key, `E.group(${quote(this.groupKey(key))})`);
        return holder === "mode" ? `${group}.key` : `${group}.keyBefore(now.serial)`;
      }
    }
    if (holder && has(wordFields, holder)) {
      const address = this.code(keyNode);
      return `${unit.bind(holder, `E.wordReaders[${quote(holder)}]()`, address)}(${address})`;
    }
    if (holder && (entryNames as readonly string[]).includes(holder)) {
      return `${unit.bind(holder, `E.entries[${quote(holder)}]`)}(${this.code(keyNode)})`;
    }
    if (key !== null && isPlainKey(key)) return `(${this.code(subject)}?.[${this.code(keyNode)}] ?? null)`;
    const [table, keyCode] = [this.code(subject), this.code(keyNode)];
    // Most computed keys are axes, and a read by a fixed name is several times faster.
    const isAxis = keyNode.type === "Identifier" && /^(address|axis|first|second)$|Axis$/.test(keyNode.value);
    const read = isAxis ? this.readerByAxis() : "H.entry";
    return `${read}(${table}, ${keyCode})`;
  }

  /** The usual axes have a function of their own, which is then small enough to be inlined. */
  private readerByAxis(): string {
    const { unit } = this;
    const reader = (axes: string[], otherwise: string): string => {
      const reads = axes.filter(isPlainKey).map((axis) => `k === ${quote(axis)} ? t?.[${quote(axis)}] ?? null : `);
      return unit.bind("byAxis", `(t, k) => ${reads.join("")}${otherwise}(t, k)`);
    };
    const usual = defaultAxes(unit.definition);
    const others = axisNames(unit.definition).filter((axis) => !usual.includes(axis));
    return reader(usual, reader(others, "H.entry"));
  }

  private given(node: Ast): string {
    const { unit } = this;
    const bare = node.type === "Identifier" && !node.from && !this.scope.has(node.value) ? node.value : "";
    const group = this.groupKey(bare);
    const written = bare === "axes" || has(unit.definition.groups, group) ? group : this.fixedKey(node);
    if (written === null) return `E.functions.given(${this.code(node)})`;
    const name = unit.codeAt(this.path, written) ?? written;
    if (!unit.checkTrigger(this.path, name)) return "false";
    return `${unit.bind(name, `E.trigger(${quote(name)})`)}.seen === now.serial`;
  }

  private call(name: string, args: Ast[]): string {
    const { unit } = this;
    const global = unit.global(this.path, name);
    if (global && (global.section === "formulas" || global.section === "routines")) {
      return this.global(name, global, args);
    }
    const pure = has(pureFunctions, name);
    if (!pure && !has(hostFunctions, name)) {
      const own = [...unit.globals].filter(([, { takes }]) => takes.length > 0).map(([each]) => each);
      return this.unknown("function", name, [...own, ...Object.keys({ ...pureFunctions, ...hostFunctions })]);
    }
    const { takes } = pure ? pureFunctions[name] : hostFunctions[name as keyof typeof hostFunctions];
    const least = takes.filter((each) => !each.endsWith("?")).length;
    const most = takes.some((each) => each.includes("...")) ? Number.POSITIVE_INFINITY : takes.length;
    if (args.length < least || args.length > most) return this.fail(`${name} takes ${takes.join(", ")}.`);
    if (name === "given") return `(${args.map((node) => this.given(node)).join(" || ")})`;
    const run = unit.bind(name, pure ? `H.functions[${quote(name)}].run` : `E.functions[${quote(name)}]`);
    const values = args.map((node) => this.code(node));
    return `${run}(${values.map((value) => (has(collectionFunctions, name) ? `weighed(${value})` : value)).join(", ")})`;
  }
}

/** JavaScript for a formula, or for a list or table of formulas. `storedIn` is what its value is for. */
export function formulaCode(
  unit: Unit,
  scope: Scope,
  path: Path,
  formula: unknown,
  storedIn: Declared | null = null,
): string {
  if (typeof formula === "string") {
    const compiler = new FormulaCompiler(unit, scope, path, formula);
    const tree = compiler.parse();
    compiler.checkValue(storedIn, tree);
    return tree ? compiler.code(tree) : "null";
  }
  if (typeof formula === "number") {
    checkChoice(unit, path, storedIn, formula);
    return `(${formula})`;
  }
  if (typeof formula !== "object" || formula === null) return quote(formula ?? null);
  for (const key of Object.keys(formula)) if (!key.startsWith("[")) checkField(unit, [...path, key], storedIn, key);
  const code = Array.isArray(formula)
    ? listCode(formula.map((item, index) => formulaCode(unit, scope, [...path, index], item)))
    : tableCode(unit, scope, path, formula, (at, item) => formulaCode(unit, scope, at, item));
  return varies(code) ? code : unit.bind("constant", code);
}

/** A table whose keys in [ ] are formulas. */
export function tableCode(
  unit: Unit,
  scope: Scope,
  path: Path,
  table: object,
  valueCode: (path: Path, value: unknown) => string,
): string {
  const entries = Object.entries(table).map(([key, value]) => {
    const at = [...path, key];
    if (key === "__proto__") unit.error(at, "__proto__ cannot be a key.");
    const computed = /^\[(.*)\]$/s.exec(key);
    const keyCode = computed ? `[H.tableKey(${formulaCode(unit, scope, at, computed[1])})]` : quote(key);
    return `${keyCode}: ${valueCode(at, value)}`;
  });
  return `({ ${entries.join(", ")} })`;
}

/** Plain text in which formulas stand between { and }. */
export function messageCode(unit: Unit, scope: Scope, path: Path, message: string): string {
  const pieces = message
    .split(/\{([^{}]+)\}/)
    .map((piece, index) => (index % 2 ? `H.shown(${formulaCode(unit, scope, path, piece)})` : quote(piece)));
  return `(${pieces.join(" + ")})`;
}
