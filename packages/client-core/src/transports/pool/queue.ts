import type { Delivery } from "../delivery/delivery.js";

interface Place {
  readonly delivery: Delivery;
  ahead: Place | undefined;
  behind: Place | undefined;
}

const ignore = (): void => {};

/** The calls that wait for a connection, in order of arrival. Any of them can leave at no cost. */
export class Queue {
  size = 0;
  readonly #onGiveUp: () => void;
  #first: Place | undefined;
  #last: Place | undefined;

  constructor(onGiveUp: () => void) {
    this.#onGiveUp = onGiveUp;
  }

  get first(): Delivery | undefined {
    return this.#first?.delivery;
  }

  add(delivery: Delivery): void {
    const place: Place = { delivery, ahead: this.#last, behind: undefined };
    if (this.#last) this.#last.behind = place;
    else this.#first = place;
    this.#last = place;
    this.size++;
    const abort = (): void => {
      this.#remove(place);
      this.#onGiveUp();
    };
    delivery.carrier = { pause: ignore, resume: ignore, abort };
  }

  /** Takes up to `count` calls from the front. */
  take(count: number): Delivery[] {
    const taken: Delivery[] = [];
    while (this.#first && taken.length < count) {
      taken.push(this.#first.delivery);
      this.#remove(this.#first);
    }
    return taken;
  }

  #remove({ delivery, ahead, behind }: Place): void {
    if (ahead) ahead.behind = behind;
    else this.#first = behind;
    if (behind) behind.ahead = ahead;
    else this.#last = ahead;
    this.size--;
    delivery.carrier = undefined;
  }
}
