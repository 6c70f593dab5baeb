// How a definition's code reaches the addresses, groups and codes that it names.
import { asText, describe, ScriptError, type Value } from "../basics/values";
import type { Focus } from "../block/focus";
import type { ParsedBlock } from "../block/parsed-block";
import type { Vocabulary } from "../syntax/vocabulary";
import type { Host } from "./instantiate";

function known<T>(found: T | undefined, what: string, name: Value): T {
  if (found === undefined) throw new ScriptError(`there is no ${what} ${describe(name)}`);
  return found;
}

export function scriptLinks(vocabulary: Vocabulary, parsed: ParsedBlock, focus: Focus, spend: Host["spend"]) {
  const address: Host["address"] = (name) => known(vocabulary.addresses.get(name), "address", name);
  for (const code of vocabulary.codes) if (code.kind === "move") code.entryNumber = focus.numberOf(code);
  return {
    now: parsed,
    address,
    group: (name) => known(vocabulary.groups.get(name), "group", name),
    code: (name) => vocabulary.code(name),
    trigger: (name) => known(vocabulary.trigger(name), "code, group or address", name),
    setWord: (name, value) => parsed.set(address(asText(name)), value),
    setMode: (group, code) => parsed.selectMode(group, code),
    perform: ({ code }) => {
      if (code?.moves === undefined) return;
      const { entryNumber } = focus;
      focus.entryNumber = code.entryNumber;
      focus.noteUse?.(code.path);
      code.moves();
      focus.entryNumber = entryNumber;
    },
    spend,
    noteUse: focus.noteUse,
  } satisfies Partial<Host>;
}
