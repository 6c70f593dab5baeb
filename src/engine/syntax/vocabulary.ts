// The addresses, codes and groups of a control, by their names.
import type { Code as CodeEntry, Definition } from "../../generated/machine";
import { addressNames, blockStages, isKeyword, plainSpelling, splitCode } from "../basics/code-names";
import type { Axes } from "../machine/axes";
import type { Compiled } from "./compiled";
import { Modes } from "./modes";
import { Task } from "./tasks";
import { Address, Code, Group, noBehaviour, Trigger, type Word } from "./terms";

export class Vocabulary {
  readonly addresses = new Map<string, Address>();
  /** For each code that is spelled without a number, an address whose only code it is. */
  readonly keywords = new Map<string, Address>();
  /** Those of the fitted axes, in their order. */
  readonly axes: Address[] = [];
  readonly groups = new Map<string, Group>();
  /** By every spelling. */
  private readonly spellings = new Map<string, Code>();
  readonly codes: Code[] = [];
  readonly anyAxis = new Trigger("axes");
  readonly anyBlock = new Trigger("block");
  /** What a word is read as while it counts for nothing. */
  readonly passedOver = new Address("", { title: "Passed over" }, "", -1);
  readonly modes = new Modes();
  readonly stages: string[];
  private ids = 0;

  constructor(
    private readonly definition: Definition,
    axes: Axes,
  ) {
    this.stages = blockStages(definition);
    const entries = new Map(Object.entries(definition.addresses ?? {}));
    for (const name of addressNames(definition)) {
      const axis = axes.names.indexOf(name);
      const key = axis < 0 ? name : "axes";
      const address = new Address(name, entries.get(key) ?? (axis < 0 ? null : { title: "Axis" }), key, axis);
      this.addresses.set(name, address);
      if (axis >= 0) this.axes[axis] = address;
    }
    for (const [name, { initial, wordByWord = false, twice }] of Object.entries(definition.groups ?? {})) {
      this.groups.set(name, new Group(name, initial !== undefined, wordByWord, twice, this.modes));
    }
    for (const [key, entry] of Object.entries(definition.codes ?? {})) this.addCode(key, entry);
    for (const trigger of [
      ...this.addresses.values(),
      ...this.keywords.values(),
      ...this.groups.values(),
      ...this.codes,
      this.passedOver,
    ])
      trigger.id = this.newId();
  }

  newId(): number {
    return ++this.ids;
  }

  private addCode(key: string, entry: CodeEntry): void {
    const group = this.groups.get(entry.group ?? "") ?? null;
    let code: Code | undefined;
    for (const spelling of [key, ...(entry.also ?? [])]) {
      if (isKeyword(spelling))
        this.keywords.set(spelling, new Address(spelling, { title: entry.title }, spelling, -1, true));
      const { address: letters = "", number = 0 } = splitCode(spelling) ?? {};
      const address = this.keywords.get(spelling) ?? this.addresses.get(letters);
      if (!address) continue;
      code ??= new Code(key, entry, address, number, group);
      if (address.axis < 0) address.addCode(number, code);
      this.spellings.set(spelling, code).set(plainSpelling(spelling), code);
    }
    if (!code) return;
    this.codes.push(code);
    group?.members.push(code);
  }

  code(spelling: string): Code | undefined {
    return this.spellings.get(spelling) ?? this.spellings.get(plainSpelling(spelling));
  }

  trigger(name: string): Trigger | undefined {
    return name === "axes" ? this.anyAxis : (this.addresses.get(name) ?? this.groups.get(name) ?? this.code(name));
  }

  /** Whether a block so far has had this, or it is a code in force. */
  wasUsed(name: string): boolean {
    const trigger = this.trigger(name);
    return trigger !== undefined && (trigger.seen >= 0 || (trigger instanceof Code && trigger.holds));
  }

  /** The triggers with these names, with each group replaced by its codes. */
  expand(names: readonly string[] = []): Trigger[] {
    return names.flatMap((name) => {
      const trigger = this.trigger(name);
      return trigger instanceof Group ? trigger.members : (trigger ?? []);
    });
  }

  stageIndex(stage: string | undefined): number {
    return stage === undefined ? 2 : this.stages.indexOf(stage);
  }

  /** Gives the addresses and codes their compiled behaviour. */
  link(compiled: Compiled, notesUse: boolean): void {
    for (const address of this.addresses.values()) {
      address.compiled = compiled.addresses[address.entryKey] ?? noBehaviour;
      const { run } = address.compiled;
      const stage = address.entry?.stage;
      if (!run) continue;
      address[stage === "read" ? "readTask" : "task"] = new Task(
        { path: `addresses/${address.entryKey}`, kind: "word" },
        this.stageIndex(stage),
        run,
      );
    }
    const resets = new Map<Trigger, (() => void)[]>();
    for (const [name, { resetBy }] of Object.entries(this.definition.state ?? {})) {
      for (const code of this.expand(resetBy))
        resets.set(code, [...(resets.get(code) ?? []), compiled.state[name].reset]);
    }
    for (const code of this.codes) this.linkCode(code, compiled, resets.get(code), notesUse);
  }

  private linkCode(code: Code, compiled: Compiled, resets: (() => void)[] | undefined, notesUse: boolean): void {
    const { entry } = code;
    const { run, moves, takes } = compiled.codes[code.name];
    const group = this.definition.groups?.[entry.group ?? ""];
    const implied = group?.implies ?? [];
    code.implies = implied.flatMap((spelling) => this.code(spelling) ?? []).filter((other) => other !== code);
    code.moves = moves;
    for (const [key, taken] of Object.entries(entry.takes ?? {})) {
      const required = typeof taken === "string" ? undefined : taken.required;
      code.takes = (code.takes ?? new Map()).set(key, { key, value: takes[key], required });
    }
    const resetAndRun = (word: Word): void => {
      for (let index = 0; resets && index < resets.length; index++) resets[index]();
      run?.(word);
    };
    const stage = this.stageIndex(entry.stage ?? group?.stage ?? code.address.entry?.stage);
    // A code that only selects a mode has nothing to run, but its use may have to be noted.
    if (run || resets || notesUse) code.task = new Task(code, stage, run && !resets ? run : resetAndRun);
  }
}
