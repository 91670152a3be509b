import type { Delivery } from "../delivery/delivery.js";

/** A link in a ring, which the queue itself closes. */
interface Place {
  readonly delivery?: Delivery;
  ahead: Place;
  behind: Place;
}

const ignore = (): void => {};

/**
 * The calls that wait for a connection, in order of arrival, except that those which lost a stale
 * connection go first. Any of them can leave at no cost.
 */
export class Queue {
  size = 0;
  /** How many at the front lost a stale connection. */
  staleCount = 0;
  readonly #onGiveUp: () => void;
  readonly #ring = {} as Place;

  constructor(onGiveUp: () => void) {
    this.#onGiveUp = onGiveUp;
    this.#ring.ahead = this.#ring.behind = this.#ring;
  }

  add(delivery: Delivery): void {
    const behind = delivery.wasStale ? this.#placeAt(this.staleCount) : this.#ring;
    const place: Place = { delivery, ahead: behind.ahead, behind };
    place.ahead.behind = behind.ahead = place;
    this.size++;
    this.staleCount += Number(delivery.wasStale);
    const abort = (): void => {
      this.#remove(place);
      this.#onGiveUp();
    };
    delivery.carrier = { pause: ignore, resume: ignore, abort };
  }

  at(position: number): Delivery | undefined {
    return this.#placeAt(position).delivery;
  }

  take(position: number): Delivery | undefined {
    const place = this.#placeAt(position);
    this.#remove(place);
    return place.delivery;
  }

  #placeAt(position: number): Place {
    let place = this.#ring.behind;
    for (let step = 0; step < position; step++) place = place.behind;
    return place;
  }

  #remove({ delivery, ahead, behind }: Place): void {
    if (!delivery) return;
    ahead.behind = behind;
    behind.ahead = ahead;
    this.size--;
    this.staleCount -= Number(delivery.wasStale);
    delivery.carrier = undefined;
  }
}
