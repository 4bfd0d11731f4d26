/* global addEventListener, document, history, location, sessionStorage */
// Keeps what a visitor has typed through a change of theme or language, and through the browser's Back.
const fields = [...document.querySelectorAll('main [name]:not([type=password], [type=file])')];
// A page with nothing to type in shows what it sends, so its hidden fields must stay its own.
const hasForm = fields.some(({ type }) => type !== 'hidden');

// A form with errors is the answer to a POST, which Back cannot show again. Replacing its entry makes that a GET.
// The choices have been remembered by now, and a reload must not make them again.
const address = new URL(location.href);
for (const name of ['locale', 'theme']) address.searchParams.delete(name);
const entry = history.state?.entry ?? `entry ${Math.random()}`;
history.replaceState({ entry }, '', address);

for (const link of document.querySelectorAll('.to-dark, .to-light')) {
  link.addEventListener('click', (event) => {
    event.preventDefault();
    document.documentElement.dataset.theme = new URL(link.href).searchParams.get('theme');
    void fetch(link.href, { method: 'HEAD', keepalive: true });
  });
}

if (hasForm) {
  const isBack = performance.getEntriesByType('navigation')[0]?.type === 'back_forward';
  restore(isBack ? entry : location.pathname);
  addEventListener('pagehide', () => store(entry));
  document.querySelector('.preferences [lang]').addEventListener('click', () => store(location.pathname));
}

// Hidden fields go along, so that an edit keeps the version that it began with.
function store(key) {
  const values = fields.map(({ id, name, value, checked }) => [id || name, { value, checked }]);
  sessionStorage.setItem(key, JSON.stringify(values));
}

function restore(key) {
  const values = new Map(JSON.parse(sessionStorage.getItem(key)));
  sessionStorage.removeItem(key);
  for (const field of fields) Object.assign(field, values.get(field.id || field.name));
}
