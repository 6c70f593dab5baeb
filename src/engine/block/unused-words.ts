// Notices a word that did nothing: no code of its block or that makes its move lists it, and no formula read it.
import type { Meet } from "../basics/situation";
import { stepsEntry, Task } from "../syntax/tasks";
import type { Address, Code, Word } from "../syntax/terms";
import type { Vocabulary } from "../syntax/vocabulary";
import type { Focus } from "./focus";
import type { ParsedBlock } from "./parsed-block";

/** Its words do nothing of themselves. */
function waitsForReader({ axis, codes, task, readTask, compiled, entry, rules }: Address): boolean {
  if (rules.some(({ on, during, when }) => on?.length === 1 && !during && !when)) return false;
  return axis < 0 && entry !== null && !entry.inert && !codes && !task && !readTask && !compiled.mark;
}

/** The test is filed under those addresses alone, so that a block without them pays nothing. */
export function fileUnusedWords(vocabulary: Vocabulary, parsed: ParsedBlock, focus: Focus, meet: Meet): void {
  const listers = new Map<Address, Code[]>();
  let reportedAt = -1;
  const isUnused = ({ address, dropped, takenBy }: Word): boolean => {
    const { serial } = parsed;
    if (address.readAt === serial || dropped || takenBy !== null) return false;
    return listers.get(address)?.every((code) => code.seen !== serial && !(code.moves && code.holds)) ?? false;
  };
  const hasUnused = (): boolean => {
    for (let index = 0; index < parsed.count; index++) if (isUnused(parsed.words[index])) return true;
    return false;
  };
  const report = (): void => {
    reportedAt = parsed.serial;
    const unused = parsed.live().filter(isUnused);
    const written = unused.map(({ address, number }) => address.name + number);
    [focus.item] = unused;
    meet("unusedWord", written.join(" "), { addresses: unused.map(({ address }) => address.name) });
  };
  for (const address of vocabulary.addresses.values()) {
    if (!waitsForReader(address)) continue;
    listers.set(
      address,
      vocabulary.codes.filter(({ entry }) => entry.words !== undefined && address.name in entry.words),
    );
    const task = new Task(stepsEntry("addresses"), vocabulary.stages.length, report);
    task.when = () => address.readAt !== parsed.serial && reportedAt !== parsed.serial && hasUnused();
    address.rules.push(task);
  }
}
