import { MvcError } from '@mvc/core';
import { encodeUrl, urlText, withQuery } from '../../http/path/url-values.js';

type Values = Readonly<Record<string, unknown>>;

const VARIABLE = /\{([^/{}]+)\}/g;

/**
 * Fills each `{name}` from `values`, else from `fallbacks`, and adds the simple values that are left as the query.
 * A value is encoded whole, so that it can add no segment, parameter, host or variable.
 */
export function expandUrl(template: string, values: Values, fallbacks: Values = {}): string {
  const used: string[] = [];
  const filled = template.replace(VARIABLE, (_, name: string) => {
    const value = own(values, name) ?? own(fallbacks, name);
    if (value === undefined || value === null) {
      throw new MvcError('MVC_BAD_URL', `No URL can be built from "${template}": "${name}" has no value.`);
    }
    used.push(name);
    return encodeURIComponent(urlText(value));
  });
  // An empty first value would leave `//`, which starts a host.
  const url = encodeUrl(template.startsWith('//') ? filled : filled.replace(/^\/{2,}/, '/'));
  const rest = Object.entries(values).filter(([name, value]) => !used.includes(name) && fitsQuery(value));
  if (rest.length === 0) return url;
  return withQuery(
    url,
    rest.map(([name, value]) => [name, value instanceof Set ? [...value] : value]),
  );
}

function own(values: Values, name: string): unknown {
  return Object.hasOwn(values, name) ? values[name] : undefined;
}

function fitsQuery(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Set ? [...value].every(isSimple) : isSimple(value);
}

function isSimple(value: unknown): boolean {
  return (
    ['string', 'number', 'boolean', 'bigint'].includes(typeof value) || value instanceof Date || value instanceof URL
  );
}
