import type { Awaitable } from '@mvc/core';

/** `liveness` asks whether to restart the process, and `readiness` whether to send it requests. */
export type Probe = 'liveness' | 'readiness';

/** How one part of an app is doing. */
export interface Health {
  readonly status: 'UP' | 'DOWN';
  /** Shown only with the servlet's `showDetails`. */
  readonly details?: Readonly<Record<string, unknown>>;
}

/** Checks something that the app needs. Register it in the root context. */
export abstract class HealthIndicator {
  /** Default `readiness`. Choose `liveness` only for a fault that a restart would mend. */
  declare readonly probe?: Probe;

  /** Throwing counts as `DOWN`. The signal fires when the servlet's `timeout` has passed. */
  abstract health(signal: AbortSignal): Awaitable<Health>;
}
