import { isListType, ListItems } from '@mvc/core/internal';
import { HttpMessageNotReadableException } from '../../http/errors/exceptions.js';
import { headersOf, joinedHeaders } from '../../http/headers/headers.js';
import { PerMatching } from '../../http/path/path-matching.js';
import type { Pattern } from '../../http/path/pattern.js';
import { decode } from '../../http/path/request-path.js';
import type { HttpRequest } from '../../http/request/request.js';
import { addParameter, type Parameters, tooManyParameters } from '../../http/request/url-encoded.js';
import { servletSettingsOf } from '../../strategies/dispatch-state.js';
import { asListItems } from '../forms/field-path.js';
import type { ParameterBinding } from '../declarations/parameter-binding.js';

/** Finds one named value. It gives text, a list of texts, or for an attribute anything. */
export function valueFinder(
  { source, name = '', pathVar }: ParameterBinding,
  mayBeList: boolean,
): (request: HttpRequest) => unknown {
  switch (source) {
    case 'path':
      return ({ match }) => (match && Object.hasOwn(match.variables, name) ? match.variables[name] : undefined);
    case 'matrix':
      return matrixFinder(pathVar, (variables) => variables.get(name), name);
    case 'header':
      return (request) => request.header(name);
    case 'cookie':
      return (request) => request.cookie(name);
    case 'requestAttribute':
      return (request) => request.attributes.get(name);
    case 'sessionAttribute':
      return (request) => request.getSession(false)?.getAttribute(name);
    default: {
      const bracketed = `${name}[]`;
      return (request) => {
        const sent = request.hasParameter(name) || !request.hasParameter(bracketed) ? name : bracketed;
        const texts = request.parameterValues(sent);
        if (texts.length === 0) return undefined;
        return mayBeList ? asListItems(sent, texts, request) : texts;
      };
    }
  }
}

/** Finds the values of `name[0]`, `name[1]` and so on, in the order of their indexes. */
export function indexedValues({ parameters }: HttpRequest, name: string): string[] | undefined {
  const indexed = [...parameters].filter(([key]) => key.startsWith(name) && /^\[\d+\]$/.test(key.slice(name.length)));
  const indexOf = (key: string): number => Number(key.slice(name.length + 1, -1));
  return indexed.length > 0
    ? ListItems.from(indexed.sort(([a], [b]) => indexOf(a) - indexOf(b)).flatMap(([, values]) => values))
    : undefined;
}

/** Finds every value of a source, with all the texts of each name. */
export function mapFinder({
  source,
  pathVar,
  type,
}: ParameterBinding): (request: HttpRequest) => Iterable<readonly [string, readonly string[]]> {
  if (source === 'matrix') return matrixFinder(pathVar, (variables) => variables);
  if (source === 'query') return (request) => request.parameters;
  if (source === 'header' && isListType(type)) return (request) => headersOf(request.raw);
  return (request) => {
    const values = source === 'path' ? Object.entries(request.match?.variables ?? {}) : joinedHeaders(request.headers);
    return values.map(([name, value]) => [name, [value].flat()]);
  };
}

/** `sole` is a name that only one segment may have. */
function matrixFinder<T>(
  pathVar: string | undefined,
  pick: (variables: Parameters) => T,
  sole?: string,
): (request: HttpRequest) => T {
  const parsed = new PerMatching(() => new Map<string, readonly Pattern[]>());

  return (request) => {
    const variables: Parameters = new Map();
    const { match, target, lookupSegments, limits } = request;
    const texts = target.path.matrix?.slice(target.path.segments.length - lookupSegments.length);
    if (!texts || !match) return pick(variables);
    const { paths } = servletSettingsOf(request);
    const forms = parsed.get(paths).get(match.pattern) ?? paths.selection(match.pattern);
    parsed.get(paths).set(match.pattern, forms);
    const pattern = forms.find((form) => form.match(match.segments)) ?? forms[0];
    const bySegment = texts
      .filter((_, index) => pattern?.variablesAt(index).some((name) => (pathVar ?? name) === name))
      .map((text) => text.split(';').filter(Boolean));
    if (bySegment.filter((each) => each.some((pair) => pair.split('=', 1)[0] === sole)).length > 1) {
      throw new HttpMessageNotReadableException(`The matrix variable "${sole}" is in more than one segment.`);
    }
    const pairs = bySegment.flat();
    if (pairs.length > limits.parameterCount) {
      throw tooManyParameters(limits.parameterCount);
    }
    for (const pair of pairs) {
      const [name = '', ...value] = pair.split('=');
      for (const item of value.join('=').split(',')) addParameter(variables, decoded(name), decoded(item));
    }
    return pick(variables);
  };
}

function decoded(text: string): string {
  const result = decode(text);
  if (result === undefined) throw new HttpMessageNotReadableException('A matrix variable has a malformed %-escape.');
  return result;
}
