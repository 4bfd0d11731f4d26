import type { ApplicationContext } from '@mvc/core';
import { DeliberateError } from './error-kind.js';
import { newEvent } from './events.js';
import type { BeanSpec } from './scenario.js';
import type { Trace } from './trace.js';

/** Writes the lines of one declared bean, and then publishes or fails where its declaration says so. */
export class Voice {
  constructor(
    readonly spec: BeanSpec,
    readonly context: ApplicationContext,
    readonly trace: Trace,
  ) {}

  /** Writes `word L rest…`. The callback must return the result, so that the container waits for the event. */
  say(instance: object, word: string, ...rest: string[]): Promise<void> | undefined {
    this.trace.write(word, this.trace.show(instance), ...rest);
    return this.react(word);
  }

  react(word: string): Promise<void> | undefined {
    const { publish, fail } = this.spec;
    const delivery =
      publish?.at === word ? this.context.publishEvent(newEvent(publish.event, this.context)) : undefined;
    // A callback that throws, or must return something else, leaves the delivery unawaited.
    delivery?.catch(() => {});
    if (fail === word) throw new DeliberateError(`${this.spec.name} fails at ${word}`);
    return delivery;
  }
}
