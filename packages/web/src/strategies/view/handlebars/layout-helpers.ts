import { SafeHtml } from '../../../http/text/html.js';
import type { BuiltInHelper } from './page.js';

export const LAYOUT_HELPERS: Readonly<Record<string, BuiltInHelper>> = {
  layout([name], { page, hash }) {
    if (name !== undefined) page.layout = name ? String(name) : false;
    page.layoutValues = { ...page.layoutValues, ...hash };
  },

  section([name], { page, block }) {
    const markup = block?.() ?? '';
    const sections = (page.sections ??= new Map());
    sections.set(String(name), (sections.get(String(name)) ?? '') + markup);
  },

  slot: ([name], { page, block }) => new SafeHtml(page.sections?.get(String(name)) ?? block?.() ?? ''),

  /** The context of a partial that has arguments. Handlebars would make a copy, which has no getters. */
  partialContext([context], { hash }) {
    if (typeof context !== 'object' || context === null) return { ...hash };
    if (Object.getPrototypeOf(context) === Object.prototype && !(EXTENDED in context)) return { ...context, ...hash };
    return new Proxy(
      { ...context, ...hash, [EXTENDED]: true },
      { get: (copy, key): unknown => Reflect.get(Object.hasOwn(copy, key) ? copy : context, key) },
    );
  },
};

const EXTENDED = Symbol('extended context');
