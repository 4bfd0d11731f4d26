import { MvcError } from '@mvc/core';
import { encodeUrl, hasOwnText, urlText, withQuery } from '../../http/path/url-values.js';

type Values = Readonly<Record<string, unknown>>;

const VARIABLE = /\{([^/{}]+)\}/g;
/** Braces around anything else, such as the JSON in a query, are part of the URL. */
const NAME = /^[\p{L}_$*][\p{L}\p{N}_$.-]*$/u;

/**
 * Fills each `{name}` from `values`, else from `fallbacks`, and adds the simple values that are left as the query.
 * A value is encoded whole, so that it can add no segment, parameter, host or variable.
 * A link that is data, and not the app's own template, may hold braces that are no variables.
 */
export function expandUrl(template: string, values: Values, fallbacks: Values = {}, isData = false): string {
  const used: string[] = [];
  const filled = template.replace(VARIABLE, (braced, name: string) => {
    const value = own(values, name) ?? own(fallbacks, name);
    if (value === undefined || value === null) {
      if (!Object.hasOwn(values, name) && (isData || !NAME.test(name))) return braced;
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
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value) || hasOwnText(value);
}
