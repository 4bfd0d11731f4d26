import assert from 'node:assert/strict';
import { appTest } from './app.js';

appTest('a note from the form shows in the list', async (client) => {
  const page = await client.as({ name: 'ann' }).post('/new', { form: { text: 'Buy tea' }, followRedirects: true });

  assert.equal(page.model.notice, 'Saved.');
  assert.match(page.text, /<li>Buy tea<\/li>/);
});

appTest('an empty note shows the form again', async (client) => {
  const page = await client.as({ name: 'ann' }).post('/new', { form: { text: ' ' } });

  assert.equal(page.viewName, 'new-note');
  assert.equal(page.fieldErrors[0]?.field, 'text');
});
