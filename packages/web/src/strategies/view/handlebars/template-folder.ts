import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { canonicalLocale, localeFallbacks } from '@mvc/core/internal';

const MAX_FOLDER_DEPTH = 16;

/** The templates of a folder at one moment. A name is only ever looked up in this list, never joined to a path. */
export class TemplateFolder {
  /** Paths by template name, such as `books/show`. */
  readonly files = new Map<string, string>();
  /** Differs whenever a file has been added, removed or written. */
  readonly fingerprint: string;
  /** For `books/show_pt_BR`: `books/show`, then `pt-BR`, then that name. */
  readonly #translations = new Map<string, Map<string, string>>();

  constructor(root: string, extension: string) {
    this.fingerprint = this.#scan(root, '', extension, 0).join('\n');
    for (const name of this.files.keys()) this.#noteTranslation(name);
  }

  /** The name of the template that suits a locale best. */
  find(name: string, locale: string): string | undefined {
    const translations = this.#translations.get(name);
    if (translations) {
      for (const candidate of localeFallbacks(locale)) {
        if (translations.has(candidate)) return translations.get(candidate);
      }
    }
    return this.files.has(name) ? name : undefined;
  }

  #scan(directory: string, prefix: string, extension: string, depth: number): string[] {
    return readdirSync(directory).flatMap((entry) => {
      const path = join(directory, entry);
      const stats = entry.startsWith('.') ? undefined : statSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory() && entry !== 'node_modules' && depth < MAX_FOLDER_DEPTH) {
        return this.#scan(path, `${prefix}${entry}/`, extension, depth + 1);
      }
      if (!stats?.isFile() || !entry.toLowerCase().endsWith(extension.toLowerCase())) return [];
      const name = prefix + entry.slice(0, -extension.length);
      if (entry.endsWith(extension) || !this.files.has(name)) this.files.set(name, path);
      return `${path} ${stats.size} ${stats.ctimeMs}`;
    });
  }

  #noteTranslation(name: string): void {
    const [, base, suffix = ''] =
      /^(.+)_([a-z]{2,3}(?:[-_][A-Z][a-z]{3})?(?:[-_](?:[A-Z]{2}|\d{3}))?)$/.exec(name) ?? [];
    const locale = canonicalLocale(suffix);
    // Only a real language counts, or `Accept-Language: new` would turn the view `book` into `book_new`.
    if (!base || !locale || Intl.DateTimeFormat.supportedLocalesOf(locale).length === 0) return;
    const translations = this.#translations.get(base) ?? new Map<string, string>();
    this.#translations.set(base, translations.set(locale, name));
  }
}
