import { expect, it } from '@jest/globals';
import { MemoryLocks } from './memory-locks.js';

it("does not free the next holder's lock when an earlier holder releases again", async () => {
  const locks = new MemoryLocks();
  const first = await locks.acquire('id', 1000);
  await first!.release();
  const second = await locks.acquire('id', 1000);

  await first!.release();

  expect(locks.isHeld('id', second!.fencingToken)).toBe(true);
});
