/* global document, history, location, sessionStorage */
// Keeps what a visitor has typed through a change of theme or language, and through the browser's Back.
const TYPED = 'typed';
const fields = [...document.querySelectorAll('main [name]:not([type=password], [type=file])')];

// A form with errors is the answer to a POST, which Back cannot show again. Replacing its entry makes that a GET.
// The choices have been remembered by now, and a reload must not make them again.
const address = new URL(location.href);
for (const name of ['locale', 'theme']) address.searchParams.delete(name);
history.replaceState(null, '', address);

for (const link of document.querySelectorAll('.to-dark, .to-light')) {
  link.addEventListener('click', (event) => {
    event.preventDefault();
    document.documentElement.dataset.theme = new URL(link.href).searchParams.get('theme');
    void fetch(link.href, { method: 'HEAD', keepalive: true });
  });
}

// Another language needs a new page. Hidden fields go along, so that an edit keeps the version that it began with.
document.querySelector('.preferences [lang]').addEventListener('click', () => {
  const values = fields.map((field) => [keyOf(field), { value: field.value, checked: field.checked }]);
  sessionStorage.setItem(TYPED, JSON.stringify({ path: location.pathname, values }));
});

const { path, values } = JSON.parse(sessionStorage.getItem(TYPED)) ?? {};
sessionStorage.removeItem(TYPED);
// A page with nothing to type in shows what it sends, so its hidden fields must stay its own.
if (path === location.pathname && fields.some(({ type }) => type !== 'hidden')) {
  const typed = new Map(values);
  for (const field of fields) Object.assign(field, typed.get(keyOf(field)));
}

function keyOf({ id, name }) {
  return id || name;
}
