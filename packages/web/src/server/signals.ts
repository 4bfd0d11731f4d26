import { constants } from 'node:os';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** The first signal calls `close`, and a second exits at once. Gives the function that stops listening for them. */
export function closeOnSignals(close: () => Promise<void>): () => void {
  let isClosing = false;
  const onSignal = (signal: (typeof SIGNALS)[number]): void => {
    if (isClosing) process.exit(128 + constants.signals[signal]);
    isClosing = true;
    // Listening for the signal took away its usual effect. Whatever else keeps the process alive must not outlast it.
    void close().then(() => setTimeout(() => process.exit(), 1000).unref());
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return () => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}
