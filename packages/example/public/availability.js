/* global document, EventSource */
const badges = [...document.querySelectorAll('[data-book]')];
let stream;

function show({ id, available, text }) {
  for (const badge of badges.filter(({ dataset }) => dataset.book === String(id))) {
    badge.dataset.available = available;
    // A screen reader would announce even the same text again.
    if (badge.textContent !== text) badge.textContent = text;
  }
}

// A browser allows about six connections to a host, so a tab in the background gives up its own.
function connect() {
  stream?.close();
  if (document.hidden || badges.length === 0) return;
  const books = badges.map(({ dataset }) => dataset.book).join(',');
  stream = new EventSource(`${document.body.dataset.availability}?books=${books}`);
  stream.addEventListener('message', ({ data }) => show(JSON.parse(data)));
}

document.addEventListener('visibilitychange', connect);
connect();
