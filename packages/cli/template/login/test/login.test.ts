import assert from 'node:assert/strict';
import { appTest } from './app.js';

const BROWSER = { headers: { accept: 'text/html' }, followRedirects: true };
const ACCOUNT = { name: 'testperson', password: 'a long enough password' };

appTest('a visitor must log in, and can once they have signed up', async (client) => {
  assert.equal((await client.get('/', BROWSER)).viewName, 'login');
  await client.newVisitor().post('/sign-up', { form: ACCOUNT });

  const wrong = await client.post('/login', { ...BROWSER, form: { username: ACCOUNT.name, password: 'guess' } });
  const right = await client.post('/login', {
    ...BROWSER,
    form: { username: ACCOUNT.name, password: ACCOUNT.password },
  });

  assert.match(wrong.text, /password is wrong/);
  assert.equal(right.viewName, 'notes');
});

// It uses the same name as the test above, whose account was rolled back.
appTest('a name can be taken only once', async (client) => {
  const first = await client.post('/sign-up', { form: ACCOUNT });
  const second = await client.newVisitor().post('/sign-up', { form: ACCOUNT });

  assert.equal(first.status, 302);
  assert.equal(second.fieldErrors[0]?.code, 'taken');
});
