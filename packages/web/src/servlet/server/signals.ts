import { constants } from 'node:os';
import type { Logger } from '@mvc/core';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;
/** Milliseconds for logs to be written, when something else keeps the process alive after the app has closed. */
const EXIT_DELAY = 1000;

/** The first signal calls `close`, and a second exits at once. Gives the function that stops listening for them. */
export function closeOnSignals(close: () => Promise<void>, logger: Logger): () => void {
  let isClosing = false;
  const onSignal = async (signal: (typeof SIGNALS)[number]): Promise<void> => {
    if (isClosing) process.exit(128 + constants.signals[signal]);
    isClosing = true;
    try {
      await close();
    } catch (err) {
      logger.error({ err }, 'The application failed to stop');
      process.exitCode = 1;
    }
    // Listening for the signal took away its usual effect. Whoever still listens, such as another app, ends the process.
    if (process.listenerCount(signal) === 0) setTimeout(() => process.exit(), EXIT_DELAY).unref();
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return () => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}
