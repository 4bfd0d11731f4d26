import { unavailable } from './script-runner.js';

const FIRST_RETRY_DELAY = 50;
const LONGEST_RETRY_DELAY = 1000;

/** The milliseconds before the next attempt to connect, after this many have failed. */
export function retryDelay(failures: number): number {
  return Math.min(FIRST_RETRY_DELAY * 2 ** failures, LONGEST_RETRY_DELAY) * (0.5 + Math.random() / 2);
}

/** The client's own time-out ends once a command is written, so it never notices a server that has frozen. */
export function inTime<T>(reply: Promise<T>, timeout: number, onLate?: (error: Error) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    let isAnswered = false;
    const giveUp = (): void => {
      if (isAnswered) return;
      const error = unavailable(`Redis did not answer within ${timeout} ms.`);
      reject(error);
      onLate?.(error);
    };
    // If this process was the slow one, the answer is waiting to be read before the next immediate.
    const timer = setTimeout(() => setImmediate(giveUp), timeout);
    void reply.then(resolve, reject).then(() => {
      isAnswered = true;
      clearTimeout(timer);
    });
  });
}
