import { messageOf } from "../../failure/show.js";

/** The checks of one `expectAll`, which all run whatever becomes of the others. */
export class Group {
  readonly #pending: Promise<void>[] = [];
  /** By message, as a body that cannot be read fails each later check in the same words. */
  readonly #failures = new Map<string, unknown>();
  #count = 0;

  /** Takes over a check's failure. What it returns always fulfils. */
  add(check: Promise<unknown>): Promise<void> {
    this.#count++;
    const settled = this.#heard(check);
    this.#pending.push(settled);
    return settled;
  }

  /** Runs a callback, and waits for the checks that it makes, whether or not it returns them. */
  async run(callback: () => unknown): Promise<void> {
    const before = this.#count;
    await this.#heard(
      (async () => {
        await callback();
        if (this.#count === before)
          throw new TypeError("A function of expectAll() checks nothing.");
      })(),
    );
    while (this.#pending.length > 0) await this.#pending.shift();
  }

  verdict(): { readonly summary: string; readonly cause: AggregateError } | undefined {
    const { size } = this.#failures;
    if (size === 0) return undefined;
    const heading = `${size} ${size === 1 ? "check" : "checks"} failed`;
    const items = [...this.#failures.keys()].map(
      (message, index) => `${index + 1}. ${message.replaceAll("\n", "\n   ")}`,
    );
    const cause = new AggregateError(this.#failures.values(), heading);
    return { summary: [`${heading}:`, ...items].join("\n"), cause };
  }

  async #heard(work: Promise<unknown>): Promise<void> {
    try {
      await work;
    } catch (error) {
      this.#failures.set(messageOf(error), error);
    }
  }
}
