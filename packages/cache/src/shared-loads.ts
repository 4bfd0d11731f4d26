import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { type CacheMiss, DeadlineHolder } from '@mvc/core';
import type { Lookup } from './lookup.js';
import { idOf, type Place, type TolerantStore } from './tolerant-store.js';

/** Milliseconds for which a load is the only one. After that, it may hang, or its process may be dead. */
const TURN = 5000;
const FIRST_PAUSE = 5;
const LONGEST_PAUSE = 100;

/** Loads the value, and stores it if it is given a ticket. */
type Load = (ticket: string | undefined) => Promise<string>;

/** One caller's load, or its wait for another process. The callers that come meanwhile wait with it. */
class Flight {
  /** Gives nothing when it has no result for others. */
  readonly outcome: Promise<string | undefined>;
  /** Resolves when it has ended, or has had its turn. */
  readonly over: Promise<undefined>;
  settle!: (outcome: string | undefined | Promise<never>) => void;
  end!: (nothing: undefined) => void;

  constructor(
    readonly cache: string,
    /** Absent while the store is down. */
    public ticket: string | undefined,
  ) {
    this.outcome = new Promise((resolve) => (this.settle = resolve));
    this.over = new Promise((resolve) => (this.end = resolve));
    this.outcome.catch(() => {});
  }
}

/** Sees to it that many callers of one missing key, in all processes, make one call. */
export class SharedLoads {
  readonly #flights = new Map<string, Flight>();
  /** The keys whose loads the calling code is a part of. */
  readonly #inside = new AsyncLocalStorage<readonly string[]>();
  readonly #deadlines = new DeadlineHolder();

  constructor(private readonly store: TolerantStore) {}

  /**
   * Gives the text of a value that is stored, or that `load` has given here or elsewhere. Each caller asks the store for
   * itself, so that one who comes after an eviction never shares a load from before it.
   */
  async textFor(lookup: Lookup, load: Load): Promise<string> {
    const id = idOf(lookup);
    if (this.#inside.getStore()?.includes(id)) return load(undefined);
    /** A load that has had its turn may still be the first to end. */
    const results: Promise<string>[] = [];
    for (;;) {
      const found = await this.store.read(lookup, TURN);
      if (typeof found === 'string') return found;
      const flight = this.#flights.get(id);
      if (!flight || flight.ticket !== found?.ticket || found?.isTurn) return this.#lead(lookup, found, load);
      results.push(flight.outcome.then((text) => text ?? new Promise<never>(() => {})));
      const text = await Promise.race([...results, flight.over.then(() => sleep(0, undefined))]);
      if (text !== undefined) return text;
    }
  }

  /** While the store is down, no ticket tells of an eviction. */
  forget(place: Place): void {
    if (place.key !== undefined) return void this.#flights.delete(idOf(place));
    for (const [id, { cache }] of this.#flights) if (cache === place.cache) this.#flights.delete(id);
  }

  async #lead(lookup: Lookup, miss: CacheMiss | undefined, load: Load): Promise<string> {
    const id = idOf(lookup);
    const { deadline } = this.#deadlines;
    const flight = new Flight(lookup.cache, miss?.ticket);
    const end = (): void => {
      if (this.#flights.get(id) === flight) this.#flights.delete(id);
      flight.end(undefined);
    };
    this.#flights.set(id, flight);
    let timer: NodeJS.Timeout | undefined;
    try {
      const found = await this.#valueOrTurn(lookup, miss, flight);
      timer = setTimeout(end, TURN);
      const inside = [...(this.#inside.getStore() ?? []), id];
      const text = typeof found === 'string' ? found : await this.#inside.run(inside, load, found?.ticket);
      flight.settle(lookup.isUndone ? undefined : text);
      return text;
    } catch (error) {
      // That one caller has left, or has run out of time, says nothing of the others.
      const isOwn = deadline?.hasPassed || (error as Partial<Error> | undefined)?.name === 'AbortError';
      flight.settle(isOwn ? undefined : Promise.reject(error));
      throw error;
    } finally {
      clearTimeout(timer);
      end();
    }
  }

  /** Waits while another process is loading. */
  async #valueOrTurn(
    lookup: Lookup,
    miss: CacheMiss | undefined,
    flight: Flight,
  ): Promise<string | CacheMiss | undefined> {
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
    return found;
  }
}
