import {
  ApplicationContext,
  bean,
  type BeanSource,
  feature,
  Gauge,
  type Measurement,
  settingsBean,
  token,
} from '@mvc/core';
import { DurableEvents } from './durable-events.js';
import { type DurableEventsOptions, DurableRelay } from './durable-relay.js';
import { DurableEventStore } from './event-store.js';

const Settings = token<DurableEventsOptions>('Settings');
const TYPES = { consume: Boolean };

class EventGauge extends Gauge {
  readonly name = 'durable_events';
  readonly help = 'The stored events of each durable listener that are waiting, or have failed for the last time.';
  readonly labelNames = ['listener', 'state'];

  constructor(private readonly events: DurableEvents) {
    super();
  }

  async measure(): Promise<Measurement[]> {
    return (await this.events.count()).flatMap((count) =>
      (['waiting', 'failed'] as const).map((state) => ({
        labels: { listener: count.listener, state },
        value: count[state],
      })),
    );
  }
}

/**
 * The feature that serves `@DurableEventListener`, from a `DurableEventStore` bean. `postgres()` holds it, with a store.
 * List it yourself for another store.
 *
 * @example
 * ```ts
 * const beans = [durableEvents(), MemoryEventStore];
 * ```
 */
export function durableEvents(): BeanSource {
  return feature('durable-events', {
    beans: [
      bean(DurableRelay, { inject: [DurableEventStore, Settings, ApplicationContext] }),
      bean(DurableEvents, { inject: [DurableEventStore, DurableRelay] }),
    ],
    internal: [
      settingsBean(Settings, { prefix: 'durable-events', types: TYPES }),
      bean(EventGauge, { inject: [DurableEvents] }),
    ],
  });
}
