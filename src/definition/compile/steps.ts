import { hostNames } from "../../engine";
import type { Requirements, Step, Steps } from "../../generated/machine";
import { adjusted } from "./adjustments";
import { ArgumentCompiler, stepSchema } from "./arguments";
import { checkField } from "./declared";
import { FormulaCompiler, formulaCode, messageCode } from "./formula";
import type { Ast } from "./parse-formula";
import { entriesOf, has, type Path, quote, type Scope, scopeWith, type Unit } from "./unit";

const companions = new Map([
  ["then", ["if"]],
  ["else", ["if"]],
  ["do", ["while", "for"]],
]);

/** A tool may be given by its number alone. */
function inFull(step: string, value: unknown): unknown {
  return step === "tool" && typeof value !== "object" ? { number: value } : value;
}

/** Turns lists of steps into JavaScript statements. */
export class StepCompiler {
  constructor(private readonly unit: Unit) {}

  steps(outer: Scope, path: Path, steps: Steps | undefined): string {
    const scope = new Map(outer);
    return (steps ?? []).map((step, index) => this.step(scope, [...path, index], step)).join("\n");
  }

  requirements(scope: Scope, path: Path, requirements: Requirements | undefined): string {
    const tests = (requirements ?? []).map(({ that, else: alarm, cause, at }, index) => {
      const code = (key: string, formula: unknown): string =>
        formulaCode(this.unit, scope, [...path, index, key], formula);
      const step = [
        `code: ${quote(this.unit.alarm([...path, index, "else"], alarm))}`,
        `cause: ${cause ? messageCode(this.unit, scope, [...path, index, "cause"], cause) : "undefined"}`,
        `at: ${at ? code("at", at) : "undefined"}`,
      ];
      const raise = `E.actions.alarm({ ${step.join(", ")} })`;
      // Set aside, it leaves a routine short enough to be folded into its caller.
      const isMovable = [...scope.values()].every((local) => !raise.includes(local.code));
      return `if (!${code("that", that)}) ${isMovable ? `${this.unit.bind("refuse", `() => ${raise}`)}()` : raise};`;
    });
    return tests.join("\n");
  }

  private step(scope: Map<string, { code: string; settable: boolean }>, path: Path, step: Step): string {
    const { unit } = this;
    const keys = Object.keys(step).filter((key) => key !== "say");
    const [name, second] = keys.filter((key) => !companions.has(key));
    const stray = keys.find((key) => companions.get(key)?.includes(name) === false);
    if (second) unit.error([...path, second], `A step does one thing: start a new one with "- ${second}:".`);
    else if (stray) unit.error([...path, stray], `"${stray}" belongs beside ${companions.get(stray)?.join(" or ")}.`);
    if (!name) return "";
    const at = [...path, name];
    const formula = (value: unknown, key?: string): string => formulaCode(unit, scope, key ? [...at, key] : at, value);
    const inner = (key: "then" | "else" | "do", names: Scope = scope): string =>
      `{\n${key === "do" ? "spend(0.25);" : ""}${this.steps(names, [...path, key], step[key])}\n}`;
    switch (name) {
      case "let":
        return entriesOf(step.let)
          .map(([local, value]) => {
            const code = formula(value, local);
            const identifier = unit.identifier(local);
            scope.set(local, { code: identifier, settable: true });
            return `let ${identifier} = ${code};`;
          })
          .join("\n");
      case "set":
        return entriesOf(step.set)
          .map(([target, value]) => this.assignment(scope, [...at, target], target, value))
          .join("\n");
      case "if":
        return `if (${formula(step.if)}) ${inner("then")} else ${inner("else")}`;
      case "while":
        return `while (${formula(step.while)}) ${inner("do")}`;
      case "for": {
        const [[local, items] = ["", null]] = entriesOf(step.for);
        const identifier = unit.identifier(local);
        const names = scopeWith(scope, [local], () => identifier);
        return `for (const ${identifier} of H.items(${formula(items, local)})) ${inner("do", names)}`;
      }
      case "call":
        return this.call(scope, at, step.call ?? "");
      case "return":
        return `return ${formula(step.return)};`;
      case "require":
        return this.requirements(scope, at, step.require);
      case "perform":
        return `E.perform(${unit.bind("group", `E.group(${quote(unit.refer(at, "groups", String(step.perform)))})`)});`;
      default:
        return this.action(scope, at, name, step[name as keyof Step]);
    }
  }

  private action(scope: Scope, path: Path, name: string, value: unknown): string {
    const { unit } = this;
    unit.actions.add(name);
    const noticeKey = (at: Path, key: string): string =>
      name === "warn" ? unit.refer(at, "warnings", key) : unit.alarm(at, key);
    const compiler = new ArgumentCompiler(unit, scope, (at, steps) => this.steps(scope, at, steps as Steps), noticeKey);
    const notice = (name === "alarm" || name === "warn") && typeof value === "string";
    const frame = name === "frame" ? (value as { name: string }) : null;
    const given = frame ? { ...frame, name: unit.refer([...path, "name"], "frames", frame.name) } : inFull(name, value);
    const code = notice ? quote(noticeKey(path, value)) : compiler.code(path, stepSchema(name) ?? {}, given, false);
    return `${unit.bind(name, `E.actions[${quote(name)}]`)}(${adjusted(unit, path, name, code)});`;
  }

  private call(scope: Scope, path: Path, call: NonNullable<Step["call"]>): string {
    const { unit } = this;
    const [[name, given] = ["", {}]] = typeof call === "string" ? [[call, {}] as const] : entriesOf(call);
    const routine = unit.global(path, name);
    if (routine?.section !== "routines") {
      unit.unknown(path, "routine", name, Object.keys(unit.definition.routines ?? {}));
      return "";
    }
    unit.use(path, routine.entry);
    const values = new Map<string, unknown>(Object.entries(given));
    for (const key of values.keys()) {
      if (!routine.takes.includes(key)) unit.unknown([...path, name, key], `argument of ${name}`, key, routine.takes);
    }
    const args = routine.takes.map((key) => formulaCode(unit, scope, [...path, name, key], values.get(key)));
    return `${routine.identifier}(${args.join(", ")});`;
  }

  private assignment(scope: Scope, path: Path, target: string, formula: unknown): string {
    const compiler = new FormulaCompiler(this.unit, scope, path, target);
    const tree = compiler.parse();
    const value = formulaCode(this.unit, scope, path, formula, tree && compiler.declared(tree));
    const store = (node: Ast, code: string): string => {
      if (node.type === "Identifier" && !node.from) return `${this.settable(scope, path, node.value)} = ${code};`;
      const parts = holderAndKey(node);
      if (!parts) return compiler.fail(`"${target}" cannot be set: give a name, or an entry of one.`);
      const [holder, key] = parts;
      const hostName = compiler.hostName(holder);
      const fixed = compiler.fixedKey(key);
      if (hostName !== "word" && hostName !== "mode") {
        if (fixed !== null) checkField(this.unit, path, compiler.declared(holder), fixed);
        return store(holder, `H.withEntry(weighed(${compiler.code(holder)}), ${compiler.code(key)}, ${code})`);
      }
      if (fixed !== null) compiler.checkKey(hostName, fixed);
      if (hostName === "word") return `E.setWord(${compiler.code(key)}, ${code});`;
      return `E.setMode(${fixed === null ? compiler.code(key) : quote(compiler.groupKey(fixed))}, ${code});`;
    };
    return tree ? store(tree, value) : "";
  }

  private settable(scope: Scope, path: Path, name: string): string {
    const { unit } = this;
    const local = scope.get(name);
    if (local?.settable) return local.code;
    const global = local ? undefined : unit.global(path, name);
    if (global?.section === "state" || global?.section === "parameters") return global.identifier;
    if (local || global || has(hostNames, name))
      unit.error(
        path,
        `${name} can only be read. What can be set is state, a parameter, a name from let, a word or a mode.`,
      );
    else unit.unknown(path, "name", name, [...scope.keys(), ...Object.keys(unit.definition.state ?? {})]);
    return "unknown";
  }
}

function holderAndKey(node: Ast): [Ast, Ast] | null {
  if (node.type === "Identifier" && node.from) return [node.from, { type: "Literal", value: node.value }];
  return node.type === "FilterExpression" && node.expr ? [node.subject, node.expr] : null;
}
