import { compile, type Token } from 'path-to-regexp';
import { type ParsedPattern, type Part, variableNames } from './pattern-syntax.js';
import { badUrl, finishUrl, refuseDotSegments, urlText, type UrlValues } from './url-values.js';

/** Fills a pattern of Spring's syntax. `text` is for messages. */
export function springUrl(text: string, parsed: ParsedPattern, values: UrlValues): string {
  const refuse = (why: string): never => {
    throw badUrl(text, why);
  };
  const tokenOf = (part: Part): Token => {
    if (part.kind === 'variable') return { type: 'param', name: part.name };
    return part.kind === 'text' ? { type: 'text', value: encodeURI(part.text) } : refuse('it has a wildcard');
  };
  const tokens = parsed.segments.flatMap((parts): Token[] => [{ type: 'text', value: '/' }, ...parts.map(tokenOf)]);
  const variables = variableNames(parsed);
  const params: Record<string, string | string[]> = {};
  for (const name of variables) {
    const value = urlText(values[name] ?? refuse(`"${name}" has no value`));
    const segments = name === parsed.rest?.name ? value.replace(/^\//, '').split('/') : [value];
    refuseDotSegments(text, name, segments);
    if (name !== parsed.rest?.name) params[name] = value || refuse(`"${name}" is empty`);
    else if (value === '/') tokens.push({ type: 'text', value: '/' });
    else if (value !== '') {
      params[name] = segments;
      tokens.push({ type: 'text', value: '/' }, { type: 'wildcard', name });
    }
  }
  return finishUrl(compile({ tokens })(params), values, variables);
}
