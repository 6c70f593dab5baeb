// What the engine gives a definition's code, and how that code is bound to one run.
import type { Actions } from "../../generated/actions";
import type { Machine } from "../basics/api";
import type { Value } from "../basics/values";
import type { Points } from "../motion/points";
import type { Compiled } from "../syntax/compiled";
import type { Address, Code, Group, Trigger } from "../syntax/terms";
import type { HostFunction, HostName } from "./functions/engine-names";
import { runtime } from "./runtime";

export type ActionTable = { [Name in keyof Actions]: (step: Actions[Name]) => void };

export interface Host {
  /** `serial` is the number of the block in hand; triggers and words carry the serial of the last block to have them. */
  readonly now: { readonly serial: number };
  readonly parameters: Readonly<Record<string, Value>>;
  readonly names: Record<HostName, () => Value>;
  /** One entry of a name, without making the whole table. */
  readonly entries: Record<EntryName, (key: Value) => Value>;
  /** The same for the names that are tables by address. Each call makes a reader that remembers its last key. */
  readonly wordReaders: Record<"word" | "written" | "point" | "incremental" | "taken", () => (key: Value) => Value>;
  readonly functions: Record<HostFunction, (...values: Value[]) => Value>;
  readonly actions: ActionTable;
  readonly points: Points;
  address(name: string): Address;
  group(name: string): Group;
  code(name: string): Code | undefined;
  trigger(name: string): Trigger;
  setWord(address: Value, value: Value): void;
  setMode(group: Value, code: Value): void;
  perform(group: Group): void;
  spend(amount: number): void;
  /** Told the path of each routine that runs, where someone asks. */
  readonly noteUse: ((path: string) => void) | null;
}

export const entryNames = ["position", "target", "machine", "block"] as const;
export type EntryName = (typeof entryNames)[number];

type Factory = (host: Host, helpers: typeof runtime) => Compiled;
/** The build of the command fills this in advance, from stored byte code. */
export const factories = new WeakMap<Machine, Factory>();

/** Gives the definition's functions, with state of their own, bound to one run. */
export function instantiate(machine: Machine, host: Host): Compiled {
  let factory = factories.get(machine);
  if (!factory) {
    factory = new Function("E, H", machine.code) as Factory;
    factories.set(machine, factory);
  }
  return factory(host, runtime);
}
