import { LONGEST_TIMER } from '../http/request/limits.js';

/** A user who was let in longer than this after `exp` has a login that does not go by it. No clock is allowed to differ more. */
const LONGEST_TOLERANCE = 300_000;

/** Calls back at the `exp` of the user's claims, and never synchronously. Gives what ends the watch, or nothing without one. */
export function whenTokenExpires(principal: object, end: () => void): (() => void) | undefined {
  const { exp } = (principal as { claims?: { exp?: unknown } }).claims ?? {};
  const expiry = typeof exp === 'number' ? exp * 1000 : NaN;
  if (!(Date.now() <= expiry + LONGEST_TOLERANCE)) return undefined;
  const wait = (): NodeJS.Timeout =>
    setTimeout(
      () => (Date.now() < expiry ? (timer = wait()) : end()),
      Math.min(Math.max(expiry - Date.now(), 1), LONGEST_TIMER),
    ).unref();
  let timer = wait();
  return () => clearTimeout(timer);
}
