import assert from 'node:assert/strict';
import type { Page } from '@mvc/web';
import type { Note } from '../src/notes.js';
import { appTest } from './app.js';

const ANN = { name: 'ann' };

appTest('notes are listed a page at a time, the newest first', async (client) => {
  const ann = client.as(ANN);
  for (const text of ['one', 'two', 'three']) await ann.post('/api/notes', { json: { text } });

  const { content, page } = (await ann.get('/api/notes?size=2')).json<Page<Note>>();

  assert.deepEqual(
    content.map(({ text }) => text),
    ['three', 'two'],
  );
  assert.ok(page.totalElements >= 3);
});

appTest('an empty note and an unknown order are refused', async (client) => {
  const ann = client.as(ANN);

  assert.equal((await ann.post('/api/notes', { json: { text: '' } })).status, 400);
  assert.equal((await ann.get('/api/notes?sort=secret')).status, 400);
});
