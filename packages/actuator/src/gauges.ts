import { Gauge, Logger, type Measurement } from '@mvc/core';
import { Gauge as Metric, type Registry } from 'prom-client';

/** A gauge that fails, as when its database is down, must not take the other metrics with it. */
export function reportGauge(gauge: Gauge, registry: Registry, timeout: number, logger: Logger): void {
  const { name, help, labelNames } = gauge;
  let measuring: Promise<readonly Measurement[]> | undefined;
  let isFailing = false;
  const collect = async (): Promise<void> => {
    let timer: NodeJS.Timeout | undefined;
    const expired = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`No answer within ${timeout} ms.`)), timeout);
    });
    try {
      // Requests that overlap share one measuring, so that they cannot pile up on what is already slow.
      measuring ??= (async () => gauge.measure())().finally(() => (measuring = undefined));
      const values = await Promise.race([measuring, expired]);
      metric.reset();
      for (const { labels, value } of values) metric.set(labels, value);
      isFailing = false;
    } catch (err) {
      metric.reset();
      if (labelNames.length === 0) metric.remove();
      if (!isFailing) logger.warn({ err }, `The gauge ${name} could not be measured`);
      isFailing = true;
    } finally {
      clearTimeout(timer);
    }
  };
  const metric = new Metric({ name, help, labelNames, registers: [registry], collect });
}
