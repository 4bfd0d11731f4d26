import type { Health, HealthIndicator, Logger, Probe } from '@mvc/core';

/** Runs one indicator within a time limit, and never fails. */
export class HealthCheck {
  readonly probe: Probe;
  readonly #indicator: HealthIndicator;
  readonly #timeout: number;
  readonly #logger: Logger;
  #running: Promise<Health> | undefined;
  #wasUp = true;

  constructor(
    readonly name: string,
    indicator: HealthIndicator,
    timeout: number,
    logger: Logger,
  ) {
    this.probe = indicator.probe ?? 'readiness';
    this.#indicator = indicator;
    this.#timeout = timeout;
    this.#logger = logger;
  }

  /** Probes that overlap share one run, so that they cannot pile up on a dependency that is already slow. */
  run(): Promise<Health> {
    return (this.#running ??= this.#ask().finally(() => (this.#running = undefined)));
  }

  async #ask(): Promise<Health> {
    const limit = new AbortController();
    const expired = new Promise<never>((_, reject) =>
      limit.signal.addEventListener('abort', () => reject(limit.signal.reason)),
    );
    const timer = setTimeout(() => limit.abort(new Error(`No answer within ${this.#timeout} ms.`)), this.#timeout);
    try {
      const { status, details } = await Promise.race([expired, this.#indicator.health(limit.signal)]);
      return this.#noted({ status: status === 'UP' ? 'UP' : 'DOWN', details });
    } catch (err) {
      return this.#noted({ status: 'DOWN', details: { error: err instanceof Error ? err.message : String(err) } }, err);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Probes come every few seconds, so only a change is logged. */
  #noted(health: Health, err?: unknown): Health {
    const isUp = health.status === 'UP';
    if (isUp !== this.#wasUp) {
      this.#logger[isUp ? 'info' : 'warn'](
        { err, details: health.details },
        `The health of "${this.name}" is ${health.status}`,
      );
    }
    this.#wasUp = isUp;
    return health;
  }
}
