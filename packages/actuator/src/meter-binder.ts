import type { Awaitable } from '@mvc/core';
import type { Registry } from 'prom-client';

/** Adds metrics of the app's own. Register it in the root context. */
export abstract class MeterBinder {
  /**
   * Creates the metrics, once, when the actuator starts. Give each metric `registers: [registry]`. Without that, it
   * goes to prom-client's global registry.
   */
  abstract bindTo(registry: Registry): Awaitable<void>;
}
