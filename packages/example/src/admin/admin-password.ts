import { createHash, timingSafeEqual } from 'node:crypto';
import { Component, Value } from '@mvc/core';
import { Clock } from '../clock.js';

const MAX_FAILURES = 5;
const WINDOW = 60_000;

/** The librarians' password. There is no default: until one is configured, nobody can log in. */
@Component()
export class AdminPassword {
  readonly #digest: Buffer | undefined;
  readonly #failures = new Map<string, number>();
  #windowEnd = 0;

  constructor(
    @Value('library.admin.password', { type: String, default: '' }) password: string,
    private readonly clock: Clock,
  ) {
    this.#digest = password.trim() ? digestOf(password) : undefined;
  }

  get isSet(): boolean {
    return this.#digest !== undefined;
  }

  /** An address gets five wrong guesses a minute. */
  check(guess: string, address: string): 'right' | 'wrong' | 'throttled' {
    const now = this.clock.now().getTime();
    if (now >= this.#windowEnd) {
      this.#failures.clear();
      this.#windowEnd = now + WINDOW;
    }
    const failures = this.#failures.get(address) ?? 0;
    if (failures >= MAX_FAILURES) return 'throttled';
    if (this.#digest && timingSafeEqual(this.#digest, digestOf(guess))) return 'right';
    this.#failures.set(address, failures + 1);
    return 'wrong';
  }
}

/** Digests all have one length, so comparing them reveals nothing of the password's. */
function digestOf(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
