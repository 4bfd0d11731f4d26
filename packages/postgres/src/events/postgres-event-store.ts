import { Logger } from '@mvc/core';
import {
  type DeliveryOutcome,
  DurableEventStore,
  type EventCount,
  type EventHandler,
  type FailedEvent,
  type StoredEvent,
} from '@mvc/tx';
import {
  DelayedError,
  type Job,
  type PostgresConnectionOptions,
  type PostgresQueueBackend,
  Queue,
  UnrecoverableError,
  Worker,
} from 'bullmq';
import { Settings } from '../settings.js';
import { type Backends, Engine, type JobData } from './engine.js';
import type pg from 'pg';

const VERSION = 1;
/** The consumer decides when an event has had its last attempt. */
const ATTEMPTS = 2 ** 31 - 1;
/** How often an event may be in hand when its process dies. It may be the cause, so it is then kept as failed. */
const MAX_CRASHES = 20;
/** Milliseconds before an event comes again whose outcome could not be stored, or that a newer program has stored. */
const PAUSE = 2000;
const ERROR_GAP = 60_000;

type EventQueue = Queue<JobData, void, string, JobData, void, string, PostgresQueueBackend, PostgresConnectionOptions>;

class RetryLater extends Error {
  constructor(
    message: string,
    readonly pause: number,
  ) {
    super(message);
  }
}

/** Each listener has a queue of BullMQ, and each of its events is a job there. */
export class PostgresEventStore extends DurableEventStore {
  override readonly database: pg.Pool;
  readonly #engine: Engine;
  readonly #publishers = new Map<string, EventQueue>();
  #loggedAt = -Infinity;

  constructor(
    pool: pg.Pool,
    private readonly settings: Settings,
    private readonly logger: Logger,
  ) {
    super();
    this.database = pool;
    this.#engine = new Engine(pool, settings.schema, (error) => this.#log(error));
  }

  async add({ id, listener, name, text, tenant, trace }: StoredEvent): Promise<void> {
    const queue = this.#publishers.get(listener) ?? newQueue(queueOf(listener), this.#engine.forPublishers);
    this.#publishers.set(listener, queue);
    const options = {
      jobId: id,
      attempts: ATTEMPTS,
      backoff: { type: 'custom' },
      removeOnComplete: true,
      stackTraceLimit: 1,
    };
    await queue.add(name, { version: VERSION, text, tenant, trace }, options);
  }

  subscribe(listener: string, concurrency: number, handle: EventHandler): () => Promise<void> {
    const { lease } = this.settings;
    let hasMetUnknown = false;
    const process = async (job: Job<JobData>, token?: string, lost?: AbortSignal): Promise<void> => {
      const isKnown = job.data.version === VERSION;
      if (!isKnown && !hasMetUnknown) {
        this.logger.warn(
          `An event for ${listener} has the format ${job.data.version}, and is left to a newer process.`,
        );
        hasMetUnknown = true;
      }
      const outcome: DeliveryOutcome = isKnown
        ? await handle(eventOf(listener, job), job.attemptsMade + 1, lost)
        : { kind: 'postpone', pause: PAUSE };
      if (outcome.kind === 'retry') throw new RetryLater(outcome.error, outcome.pause);
      if (outcome.kind === 'fail') throw new UnrecoverableError(outcome.error);
      if (outcome.kind === 'done') return;
      await job.moveToDelayed(Date.now() + outcome.pause, token);
      throw new DelayedError();
    };
    const worker = new Worker<JobData, void, string, PostgresQueueBackend, number, PostgresConnectionOptions>(
      queueOf(listener),
      process,
      {
        connection: {},
        concurrency,
        lockDuration: lease,
        lockRenewTime: lease / 4,
        stalledInterval: Math.ceil(lease / 3),
        maxStalledCount: MAX_CRASHES,
        runRetryDelay: 250,
        settings: { backoffStrategy: (_attempts, _type, error) => (error instanceof RetryLater ? error.pause : PAUSE) },
      },
      this.#engine.forWorkers,
    );
    worker.on('error', (error) => this.#log(error));
    worker.on('lockRenewalFailed', (ids) => {
      for (const id of ids) worker.cancelJob(id, 'Another process has taken the event over.');
    });
    return () => worker.close().finally(() => this.#engine.forget(worker.getBackend()));
  }

  async count(): Promise<EventCount[]> {
    return (await this.#engine.count()).map(({ queue, ...counts }) => ({
      listener: decodeURIComponent(queue),
      ...counts,
    }));
  }

  async listFailed(listener: string | undefined, limit: number): Promise<FailedEvent[]> {
    const failed: FailedEvent[] = [];
    for (const { queue, id } of await this.#engine.failed({ queue: listener && queueOf(listener) }, limit)) {
      const job = await this.#queue(queue).getJob(id);
      if (!job?.finishedOn) continue;
      const { attemptsMade: attempts, failedReason: error, finishedOn } = job;
      failed.push({ ...eventOf(decodeURIComponent(queue), job), attempts, error, failedAt: new Date(finishedOn) });
    }
    return failed;
  }

  retry(id: string): Promise<boolean> {
    return this.#withFailed(id, async (job) => {
      await this.#engine.forgetCrashes(job.queueName, id);
      await job.retry('failed', { resetAttemptsMade: true, resetAttemptsStarted: true });
    });
  }

  discard(id: string): Promise<boolean> {
    return this.#withFailed(id, (job) => job.remove());
  }

  /** The library's `obliterate` pauses the queue first, and a crash would leave it paused. */
  async discardAll(listener: string): Promise<void> {
    const queue = this.#queue(queueOf(listener));
    await queue.drain(true);
    for (const state of ['active', 'failed'] as const) await queue.clean(0, 0, state);
  }

  destroy(): Promise<void> {
    return this.#engine.close();
  }

  async #withFailed(id: string, change: (job: Job) => Promise<void>): Promise<boolean> {
    const find = async (): Promise<Job | undefined> => {
      const [found] = typeof id === 'string' && !id.includes('\0') ? await this.#engine.failed({ id }, 1) : [];
      return found && this.#queue(found.queue).getJob(id);
    };
    const job = await find();
    try {
      if (job) await change(job);
      return job !== undefined;
    } catch (error) {
      // Another caller may have been first.
      if (await find()) throw error;
      return false;
    }
  }

  #queue(name: string): EventQueue {
    return newQueue(name, this.#engine.forWorkers);
  }

  /** During an outage, every worker fails several times a second. */
  #log(err: unknown): void {
    if (performance.now() - this.#loggedAt < ERROR_GAP) return;
    this.#loggedAt = performance.now();
    this.logger.error(
      { err },
      'Stored events cannot be taken from PostgreSQL, or marked as delivered. This is tried again.',
    );
  }
}

/** It holds no connection, and needs no closing. */
function newQueue(name: string, backends: Backends): EventQueue {
  return new Queue(name, { connection: {}, skipMetasUpdate: true }, backends);
}

/** The name of a queue may have no colon. */
function queueOf(listener: string): string {
  return encodeURIComponent(listener);
}

function eventOf(listener: string, { id, name, data: { text, tenant, trace } }: Job<JobData>): StoredEvent {
  return { id: id as string, listener, name, text, ...(tenant !== undefined && { tenant }), ...(trace && { trace }) };
}
