// Where a run begins, and the state that it begins in.
import type { Definition } from "../../generated/machine";
import { SetupError } from "../basics/api";
import { endsARun, Stop } from "../basics/stop";
import { suggestion } from "../basics/suggest";
import type { Value } from "../basics/values";
import type { Focus } from "../block/focus";
import type { ParsedBlock } from "../block/parsed-block";
import type { Variables } from "../block/variables";
import type { FittedSetup } from "../machine/setup";
import type { Memory, Place } from "../source/memory";
import type { Compiled } from "../syntax/compiled";
import type { Reader } from "../syntax/reader";
import { stepsEntry } from "../syntax/tasks";
import type { Vocabulary } from "../syntax/vocabulary";

/** Without the letter, sign or brackets that announce it, and without leading zeros. */
function plainProgramName(name: string): string {
  return name
    .toUpperCase()
    .replace(/^<(.*)>$/, "$1")
    .replace(/^0+(?=\d)/, "");
}

function programsOf(memory: Memory): Place[] {
  try {
    return memory.programs(memory.main);
  } catch (error) {
    if (!endsARun(error)) throw error;
    const cause = error instanceof Stop ? error.diagnostic.message : (error as Error).message;
    throw new SetupError(`The programs of ${memory.main.text.name} cannot be told apart: ${cause}.`);
  }
}

export function startOf(memory: Memory, program: string | undefined): Place {
  if (program === undefined) return memory.main.start;
  const places = programsOf(memory);
  const named = (name: string): Place | undefined =>
    places.find((place) => plainProgramName(place.program ?? "") === plainProgramName(name));
  const found = named(program) ?? named(program.replace(/^\D(?=\d+$)/, ""));
  if (found) return found;
  const names = places.map((place) => place.program ?? "");
  throw new SetupError(`${memory.main.text.name} holds no program "${program}". ${suggestion(program, names)}`);
}

/** Modes selected with this serial count as the previous ones from the start. */
const beforeAnyBlock = -1;

interface Started {
  readonly compiled: Compiled;
  readonly parsed: ParsedBlock;
  readonly focus: Focus;
  readonly reader: Reader;
  readonly variables: Variables;
}

export class PowerOn {
  constructor(
    private readonly definition: Definition,
    private readonly setup: FittedSetup,
    /** Variables to report even if nothing writes them. */
    private readonly watched: readonly string[],
    private readonly started: Started,
  ) {}

  /** Gives the modes, the definition's state and the variables their first values. */
  run(): void {
    const { definition, setup } = this;
    const { compiled, parsed, focus, variables } = this.started;
    for (const [name, initial] of Object.entries(compiled.groups)) {
      focus.entry = stepsEntry(`groups/${name}`);
      if (initial) parsed.selectMode(name, initial(), beforeAnyBlock);
    }
    for (const [name, state] of Object.entries(compiled.state)) {
      focus.entry = stepsEntry(`state/${name}`);
      state.reset();
    }
    for (const [name, value] of Object.entries(setup.variables))
      this.withVariable(name, (variable) => variables.write(variable, value));
    const unread = (["answers", "toolLife"] as const).find(
      (key) => Object.keys(setup[key]).length > 0 && !JSON.stringify(definition).includes(`setup.${key}`),
    );
    if (unread) throw new SetupError(`${definition.id} has no use for the setup's ${unread}.`, [unread]);
    for (const name of this.watched) this.withVariable(name, (variable) => variables.watch(variable));
    if (setup.load.length > 0 && !JSON.stringify(definition).includes("setup.load")) {
      throw new SetupError(`${definition.id} reads no files of data, so the setup cannot have the key load.`, ["load"]);
    }
  }

  initialModes(vocabulary: Vocabulary): Record<string, string | undefined> {
    const groups = Object.entries(this.started.compiled.groups);
    return Object.fromEntries(groups.map(([group, initial]) => [group, vocabulary.code(String(initial?.()))?.name]));
  }

  private withVariable(name: string, use: (variable: Value) => void): void {
    const path = ["variables", name];
    try {
      const variable = this.started.reader.phrase(name, "variable");
      if (!variable) throw new SetupError(`"${name}" is not how ${this.definition.id} spells a variable.`, path);
      use(variable.value());
    } catch (error) {
      throw error instanceof Stop
        ? new SetupError(`The variable ${name} cannot be used: ${error.diagnostic.message}.`, path)
        : error;
    }
  }
}
