import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { OpenApiDocument } from '@mvc/openapi';
import { clientFor } from '@mvc/web/testing';
import config from '../mvc.config.js';

test('a note that was added can be read', async () => {
  await using client = await clientFor(config);

  const added = await client.post('/api/notes', { json: { text: 'Buy tea' } });
  const read = await client.get('/api/notes/1');

  assert.equal(added.status, 201);
  assert.deepEqual(read.json(), { id: 1, text: 'Buy tea' });
});

test('an empty note is refused', async () => {
  await using client = await clientFor(config);

  const response = await client.post('/api/notes', { json: { text: '' } });

  assert.equal(response.status, 400);
});

test('the app describes its API and reports its health', async () => {
  await using client = await clientFor(config);

  const document = (await client.get('/api/openapi.json')).json() as OpenApiDocument;
  const health = await client.get('/actuator/health');

  assert.deepEqual(Object.keys(document.paths), ['/notes', '/notes/{id}']);
  assert.deepEqual(health.json(), { status: 'UP' });
});
