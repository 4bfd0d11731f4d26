import { setTimeout as sleep } from 'node:timers/promises';
import { DeadlineHolder, Logger, messageOf, type RelayedListener, TenantHolder } from '@mvc/core';
import { type DeliveryOutcome, DurableEventStore, type StoredEvent } from './event-store.js';
import { type Delivery, DurableMark } from './options.js';
import { EventTracing } from './tracing.js';

const LONGEST_PAUSE = 3_600_000;
/** Milliseconds after which an event is offered again that this process cannot read. */
const UNKNOWN_PAUSE = 2000;
/** Milliseconds that a stop waits for the calls in hand, then after their signal, and then for the store. */
const STOP_STEP = 5000;
const MAX_ERROR_LENGTH = 2000;

/** What the consumers of one app share. */
export interface Surroundings {
  readonly store: DurableEventStore;
  readonly tracing: EventTracing;
  readonly logger: Logger;
}

interface Call {
  readonly controller: AbortController;
  /** Stops waiting for the listener. */
  giveUp(reason: Error): void;
}

/** Takes the events of one listener from the store, from its construction until `stop`, and decides what becomes of each. */
export class Consumer {
  readonly #calls = new Set<Call>();
  readonly #deadlines = new DeadlineHolder();
  readonly #unsubscribe: () => Promise<void>;
  #isCancelled = false;
  #hasMetUnknown = false;

  constructor(
    private readonly name: string,
    private readonly listener: RelayedListener,
    private readonly mark: DurableMark,
    private readonly around: Surroundings,
  ) {
    this.#unsubscribe = around.store.subscribe(name, mark.concurrency, (...delivery) => this.#handle(...delivery));
  }

  async stop(): Promise<void> {
    const stopped = this.#unsubscribe();
    if (await endsWithin(stopped, STOP_STEP)) return;
    const reason = new DOMException('The app is shutting down.', 'AbortError');
    this.#isCancelled = true;
    for (const { controller } of this.#calls) controller.abort(reason);
    if (this.#calls.size === 0 || (await endsWithin(stopped, STOP_STEP))) return;
    this.around.logger.warn(
      `The durable listener ${this.name} has not ended after its signal. Its events will come again.`,
    );
    for (const call of this.#calls) call.giveUp(reason);
    await endsWithin(stopped, STOP_STEP);
  }

  async #handle(stored: StoredEvent, attempt: number, lost?: AbortSignal): Promise<DeliveryOutcome> {
    const { logger } = this.around;
    try {
      const event = this.listener.decode(stored);
      if (!event) return this.#leaveToNewer(stored);
      await this.#call(event, stored, attempt, lost);
      return { kind: 'done' };
    } catch (err) {
      if (this.#isCancelled) return { kind: 'postpone', pause: 0 };
      const details = { err, id: stored.id, attempt };
      // A database may refuse a text with a NUL, or with half a surrogate pair.
      const error = messageOf(err)
        .slice(0, MAX_ERROR_LENGTH)
        .replace(/[\0\p{Surrogate}]/gu, '\uFFFD');
      if (attempt >= this.mark.attempts) {
        logger.error(details, `The durable listener ${this.name} has failed for the last time. The event is kept.`);
        return { kind: 'fail', error };
      }
      logger.warn(details, `The durable listener ${this.name} failed, and will be called again`);
      return { kind: 'retry', error, pause: this.#pauseAfter(attempt) };
    }
  }

  async #call(event: object, stored: StoredEvent, attempt: number, lost: AbortSignal | undefined): Promise<void> {
    const { timeout } = this.mark;
    const controller = new AbortController();
    let giveUp!: Call['giveUp'];
    const givenUp = new Promise<never>((_, reject) => (giveUp = reject));
    const call = { controller, giveUp };
    const timer = setTimeout(() => {
      const reason = new DOMException(`The attempt took over ${timeout} ms.`, 'TimeoutError');
      giveUp(reason);
      controller.abort(reason);
    }, timeout);
    lost?.addEventListener('abort', () => controller.abort(lost.reason));
    this.#calls.add(call);
    try {
      const delivery: Delivery = { id: stored.id, attempt, signal: controller.signal };
      const { tenant } = stored;
      const listen = (): Promise<unknown> => this.listener.call(event, delivery);
      const work = (): Promise<unknown> =>
        this.#deadlines.until(delivery.signal, () =>
          tenant === undefined ? listen() : TenantHolder.runFor({ tenant }, listen),
        );
      await this.around.tracing.run(stored, () => Promise.race([givenUp, work()]));
    } finally {
      clearTimeout(timer);
      this.#calls.delete(call);
    }
  }

  /** A fifth more or less, so that the events of one outage do not all come back at once. */
  #pauseAfter(attempt: number): number {
    const { pause } = this.mark;
    return Math.round(
      Math.min(pause * 2 ** (attempt - 1), Math.max(pause, LONGEST_PAUSE)) * (0.8 + Math.random() * 0.4),
    );
  }

  #leaveToNewer({ name }: StoredEvent): DeliveryOutcome {
    if (!this.#hasMetUnknown) {
      this.around.logger.warn(
        `The durable listener ${this.name} cannot read an event "${name}", and leaves it to a newer process.`,
      );
    }
    this.#hasMetUnknown = true;
    return { kind: 'postpone', pause: UNKNOWN_PAUSE };
  }
}

async function endsWithin(work: Promise<void>, time: number): Promise<boolean> {
  const timer = new AbortController();
  try {
    return await Promise.race([work.then(() => true), sleep(time, false, { signal: timer.signal })]);
  } finally {
    timer.abort();
  }
}
