/* global document, HTMLInputElement */

// This runs in the browser. TypeDoc passes the text of its search box to lunr, which has a query language: it reads
// "Content-Type" as "Content without Type", and rejects "node:http". Its index also has "@Bean" without the "@".
// So TypeDoc is given the text with spaces in place of these signs, while the box shows what the reader typed.
document.addEventListener('DOMContentLoaded', () => {
  const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  Object.defineProperty(document.getElementById('tsd-search-input'), 'value', {
    get() {
      return get.call(this).replace(/[@:^~+()-]/g, ' ');
    },
    set,
  });
});
