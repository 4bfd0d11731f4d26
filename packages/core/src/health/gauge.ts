import type { Awaitable } from '../flow/awaitable.js';

/** One value of a {@link Gauge}. */
export interface Measurement {
  /** A value for each of the gauge's `labelNames`. */
  readonly labels: Readonly<Record<string, string>>;
  /** What was measured. */
  readonly value: number;
}

/** A number that goes up and down, for a library that does not depend on `@mvc/actuator`. That reports those of the root context. */
export abstract class Gauge {
  /** The name of the metric, such as `durable_events`. */
  abstract readonly name: string;
  /** What it measures, in a sentence. */
  abstract readonly help: string;
  /** The names of the labels that tell its values apart. */
  abstract readonly labelNames: readonly string[];
  /** Is called for each request for the metrics. If it fails or takes too long, that answer has none of its values. */
  abstract measure(): Awaitable<readonly Measurement[]>;
}
