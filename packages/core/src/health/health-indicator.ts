import type { Awaitable } from '../flow/awaitable.js';

/** `liveness` asks whether to restart the process, and `readiness` whether to send it requests. */
export type Probe = 'liveness' | 'readiness';

/** The result of one {@link HealthIndicator}. */
export interface Health {
  /** With `DOWN`, each health endpoint that asks this indicator answers 503. */
  readonly status: 'UP' | 'DOWN';
  /** Any facts about the result. The response has them only when the actuator's `showDetails` is true. */
  readonly details?: Readonly<Record<string, unknown>>;
}

/** Checks something that the app needs. `@mvc/actuator` asks those of the root context. */
export abstract class HealthIndicator {
  /**
   * The probe that asks this indicator. Default `readiness`. Choose `liveness` only for a fault that a restart would
   * repair.
   */
  declare readonly probe?: Probe;

  /**
   * Makes the check. An error that it throws counts as `DOWN`. The signal fires when the actuator's `timeout` has
   * passed.
   */
  abstract health(signal: AbortSignal): Awaitable<Health>;
}
