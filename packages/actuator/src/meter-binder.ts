import type { Awaitable } from '@mvc/core';
import type { Registry } from 'prom-client';

/** Adds metrics of the app's own. Register it in the root context. */
export abstract class MeterBinder {
  /** Runs once, when the actuator starts. Give each metric `registers: [registry]`, or it goes to prom-client's global one. */
  abstract bindTo(registry: Registry): Awaitable<void>;
}
