import { expect, it } from '@jest/globals';
import { RedisSessionStore } from '@mvc/redis';
import * as released from '@mvc/session-redis';

it('gives the store of @mvc/redis under its released name, and nothing else', () => {
  expect({ ...released }).toEqual({ RedisSessionStore });
});
