/** Markup that is written as it is. Make it with {@link html}, unless the text is trusted. */
export class SafeHtml {
  constructor(private readonly markup: string) {}

  /** Returns the markup. Handlebars does not escape an object that has this method. */
  toHTML(): string {
    return this.markup;
  }

  toString(): string {
    return this.markup;
  }
}

/**
 * A template tag that builds markup and escapes each value, except a `SafeHtml`. The items of a list are joined, and
 * `undefined` and `null` become empty text.
 *
 * @example
 * ```ts
 * const heading = html`<h1>${book.title}</h1>`;
 * ```
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): SafeHtml {
  return new SafeHtml(strings.reduce((markup, text, index) => markup + escapeHtml(values[index - 1]) + text));
}

export function escapeHtml(value: unknown): string {
  if (value instanceof SafeHtml) return value.toHTML();
  if (Array.isArray(value)) return value.map(escapeHtml).join('');
  return escapeText(String(value ?? ''));
}

/** Gives a function that writes these characters as entities. */
export function escaperFor(characters: string): (text: string) => string {
  const special = new RegExp(`[${characters}]`, 'g');
  // This is quicker than `replace` with a function.
  return (text) => {
    let escaped = '';
    let from = 0;
    for (; special.test(text); from = special.lastIndex) {
      const index = special.lastIndex - 1;
      escaped += text.slice(from, index) + ENTITIES[text.charAt(index)];
    }
    return escaped + text.slice(from);
  };
}

/** An attribute that is `true` is written bare, and one that is `false`, `undefined` or `null` not at all. */
export function element(tag: string, attributes: Readonly<Record<string, unknown>>, ...content: unknown[]): SafeHtml {
  let markup = `<${tag}`;
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === null || value === false) continue;
    // Markup is not safe inside quotes, so here even SafeHtml is escaped.
    markup += value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`;
  }
  return new SafeHtml(tag === 'input' ? `${markup}>` : `${markup}>${escapeHtml(content)}</${tag}>`);
}

export function joined(...pieces: unknown[]): SafeHtml {
  return new SafeHtml(escapeHtml(pieces));
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
  '=': '&#x3D;',
};

const escapeText = escaperFor('&<>"\'`');
