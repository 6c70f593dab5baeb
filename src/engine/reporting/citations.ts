// Says where in the program each move, signal and message comes from.
import type { Citation } from "../basics/citation";
import { Latest } from "../basics/latest";
import type { Value } from "../basics/values";
import type { Focus } from "../block/focus";
import type { ParsedBlock } from "../block/parsed-block";
import type { Flow } from "../source/flow";
import type { Memory } from "../source/memory";
import type { Vocabulary } from "../syntax/vocabulary";

export class Citations {
  private blocks = 0;
  private countedSerial = -1;
  private readonly ofBlock = new Latest<Citation | null>(null);
  private ofBlockSerial = -1;

  constructor(
    private readonly focus: Focus,
    private readonly parsed: ParsedBlock,
    private readonly vocabulary: Vocabulary,
    private readonly memory: Memory,
    private readonly flow: Flow,
  ) {}

  /** Bytes from the start of the block to the word with this address, or else to what is being dealt with. */
  at(address?: string): number {
    const { focus } = this;
    if (focus.block !== this.flow.block) return 0;
    const named = address === undefined ? undefined : this.vocabulary.addresses.get(address);
    if (named?.word && named.seen === this.parsed.serial) return named.word.at;
    return focus.at();
  }

  /** Counts the block in hand as one that the look-ahead sees. */
  countBlock(): void {
    if (this.countedSerial !== this.parsed.serial) this.blocks++;
    this.countedSerial = this.parsed.serial;
  }

  /** Keeps the block in hand from the look-ahead, unless it has been counted. */
  hideBlock(): void {
    this.countedSerial = this.parsed.serial;
  }

  /** Credits what the block in hand does next to the block at a place, or with null to itself. */
  creditTo(place: Value): void {
    this.ofBlockSerial = -1;
    if (place === null) return;
    this.countBlock();
    this.keep(this.ofPlace(place));
  }

  ofPlace(place: Value): Citation {
    const { file, line, column, offset } = this.memory.place(place);
    return { file, line, column, offset, at: 0, block: this.blocks, caller: this.flow.chain };
  }

  /** For what the block in hand does to the machine, which makes it count. */
  readonly acting = (): Citation => {
    this.countBlock();
    return this.ofBlockSerial === this.parsed.serial ? (this.ofBlock.get() as Citation) : this.keep(this.quiet());
  };

  private keep(citation: Citation): Citation {
    this.ofBlock.set(citation);
    this.ofBlockSerial = this.parsed.serial;
    return citation;
  }

  /** For what must not make the block count. */
  quiet(): Citation {
    const at = this.at();
    const { block, blockFile, chain } = this.flow;
    const { line, column, offset } = block;
    return { file: blockFile.text.name, line, column, offset, at, block: this.blocks, caller: chain };
  }

  /** An event's line, and its file if that is not the main one. */
  placeOf({ file, line }: Pick<Citation, "file" | "line">): { line: number; file?: string } {
    return file === this.memory.main.text.name ? { line } : { line, file };
  }
}
