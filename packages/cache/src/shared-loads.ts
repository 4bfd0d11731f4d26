import { setTimeout as sleep } from 'node:timers/promises';
import type { CacheMiss } from '@mvc/core';
import type { Lookup } from './lookup.js';
import { idOf, type Place, type TolerantStore } from './tolerant-store.js';

/** Milliseconds for which others wait for a load. After that, it may hang, or its process may be dead. */
export const TURN = 5000;
const FIRST_PAUSE = 5;
const LONGEST_PAUSE = 100;

/** One caller's load, or its wait for another process. The callers that come meanwhile wait with it. */
interface Flight {
  readonly cache: string;
  /** Absent while the store is down. */
  ticket: string | undefined;
  /** Gives nothing when those who wait should ask again. */
  readonly outcome: Promise<string | undefined>;
}

/** Sees to it that many callers of one missing key, in all processes, make one call. */
export class SharedLoads {
  readonly #flights = new Map<string, Flight>();

  constructor(private readonly store: TolerantStore) {}

  /**
   * Gives the text of a value that is stored, or that `load` has given here or elsewhere. Each caller asks the store for
   * itself, so that one who comes after an eviction never shares a load from before it.
   */
  async textFor(lookup: Lookup, load: (ticket: string | undefined) => Promise<string>): Promise<string> {
    for (;;) {
      const found = await this.store.read(lookup, TURN);
      if (typeof found === 'string') return found;
      const flight = this.#flights.get(idOf(lookup));
      const mayJoin = flight && flight.ticket === found?.ticket && !found?.isTurn;
      if (!mayJoin) return this.#lead(lookup, found, load);
      const text = await flight.outcome;
      if (text !== undefined) return text;
    }
  }

  /** While the store is down, no ticket tells of an eviction. */
  forget(place: Place): void {
    if (place.key !== undefined) return void this.#flights.delete(idOf(place));
    for (const [id, { cache }] of this.#flights) if (cache === place.cache) this.#flights.delete(id);
  }

  async #lead(
    lookup: Lookup,
    miss: CacheMiss | undefined,
    load: (ticket: string | undefined) => Promise<string>,
  ): Promise<string> {
    const id = idOf(lookup);
    let settle!: (outcome: string | undefined | Promise<never>) => void;
    const outcome = new Promise<string | undefined>((resolve) => (settle = resolve));
    const flight: Flight = { cache: lookup.cache, ticket: miss?.ticket, outcome };
    const end: typeof settle = (given) => {
      if (this.#flights.get(id) === flight) this.#flights.delete(id);
      settle(given);
    };
    outcome.catch(() => {});
    this.#flights.set(id, flight);
    let timer: NodeJS.Timeout | undefined;
    try {
      let found: string | CacheMiss | undefined = miss;
      for (
        let pause = FIRST_PAUSE;
        typeof found === 'object' && !found.isTurn;
        pause = Math.min(pause * 2, LONGEST_PAUSE)
      ) {
        await sleep(pause);
        found = await this.store.read(lookup, TURN);
        if (typeof found !== 'string') flight.ticket = found?.ticket;
      }
      timer = setTimeout(end, TURN, undefined);
      const text = typeof found === 'string' ? found : await load(found?.ticket);
      end(lookup.isUndone ? undefined : text);
      return text;
    } catch (error) {
      // That one caller has given up says nothing of the others.
      const isShared = (error as Partial<Error> | undefined)?.name !== 'AbortError' && this.#flights.get(id) === flight;
      end(isShared ? Promise.reject(error) : undefined);
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }
}
