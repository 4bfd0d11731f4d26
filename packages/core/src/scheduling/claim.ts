import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger } from '../logging/logger.js';
import { type ScheduleClaim, type ScheduledRun, type ScheduleLock } from './schedule-lock.js';

const RETRY_GAP = 1000;
const LONGEST_RETRY = 5 * 60_000;

/** Asks a lock for the runs of one task. */
export class Claims {
  #isFailing = false;

  constructor(
    private readonly task: string,
    private readonly lock: ScheduleLock,
    private readonly logger: Logger,
  ) {}

  /** Makes the call if this process gets the due time. A lock that is down is asked again until `next` is due. */
  async run(
    due: number,
    pause: number,
    next: number | undefined,
    signal: AbortSignal,
    call: (signal: AbortSignal) => unknown,
  ): Promise<void> {
    const end = Math.min(next ?? Infinity, due + LONGEST_RETRY);
    const claim = await this.#claim({ task: this.task, due, pause }, end, signal);
    if (!claim) return;
    try {
      await call(AbortSignal.any([signal, claim.signal]));
    } finally {
      await claim.release();
    }
  }

  async #claim(run: ScheduledRun, end: number, signal: AbortSignal): Promise<ScheduleClaim | undefined> {
    for (;;) {
      try {
        const claim = await this.lock.claim(run);
        this.#isFailing = false;
        return claim;
      } catch (err) {
        if (!this.#isFailing) {
          this.logger.error({ err }, `The scheduled task ${this.task} cannot run while its lock fails`);
        }
        this.#isFailing = true;
      }
      if (Date.now() + RETRY_GAP >= end) return undefined;
      await sleep(RETRY_GAP, undefined, { signal });
    }
  }
}
