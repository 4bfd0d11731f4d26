import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clientFor } from '@mvc/web/testing';
import config from '../mvc.config.js';

test('a note from the form shows on the page and in the API', async () => {
  await using client = await clientFor(config);

  const page = await client.post('/', { form: { text: 'Buy tea' }, followRedirects: true });
  const api = await client.get('/api/notes/1');

  assert.equal(page.model.notice, 'Saved.');
  assert.match(page.text, /<li>Buy tea<\/li>/);
  assert.deepEqual(api.json(), { id: 1, text: 'Buy tea' });
});

test('an empty note is refused', async () => {
  await using client = await clientFor(config);

  const page = await client.post('/', { form: { text: ' ' } });
  const api = await client.post('/api/notes', { json: { text: '' } });

  assert.equal(page.viewName, 'notes');
  assert.equal(page.fieldErrors[0]?.field, 'text');
  assert.equal(api.status, 400);
});
