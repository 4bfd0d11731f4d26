import { MvcError } from '@mvc/core';

/** A piece of one segment of a pattern. */
export type Part =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'one' }
  | { readonly kind: 'star' }
  | { readonly kind: 'variable'; readonly name: string; readonly regex: string | undefined };

export interface ParsedPattern {
  readonly segments: readonly (readonly Part[])[];
  /** A final `**`, or `{*name}`. */
  readonly rest: { readonly name: string | undefined } | undefined;
}

const NAME = /^[\p{L}_$][\p{L}\p{N}_$-]*$/u;

export function badPattern(pattern: string, why: string): MvcError {
  return new MvcError('MVC_BAD_PATTERN', `The path pattern "${pattern}" is malformed: ${why}.`);
}

export function parsePattern(pattern: string): ParsedPattern {
  const segments = partsBySegment(pattern).map(withColonVariable);
  const last = segments.at(-1) ?? [];
  const [first] = last;
  let rest: ParsedPattern['rest'];
  if (last.length === 2 && last.every(({ kind }) => kind === 'star')) rest = { name: undefined };
  if (last.length === 1 && first?.kind === 'variable' && first.name.startsWith('*') && !first.regex) {
    rest = { name: first.name.slice(1) };
  }
  if (rest) segments.pop();

  for (const parts of segments) {
    parts.forEach((part, index) => {
      const isRest =
        part.kind === 'variable'
          ? part.name.startsWith('*')
          : part.kind === 'star' && parts[index + 1]?.kind === 'star';
      if (isRest) throw badPattern(pattern, '** and {*name} may only be the whole last segment');
      const next = parts[index + 1];
      if (part.kind === 'variable' && next?.kind === 'variable' && !part.regex && !next.regex) {
        throw badPattern(pattern, 'two variables touch');
      }
    });
  }
  const names = variableNames({ segments, rest });
  for (const [index, name] of names.entries()) {
    if (!NAME.test(name) || name === '__proto__') throw badPattern(pattern, `"${name}" is not a name for a variable`);
    if (names.indexOf(name) !== index) throw badPattern(pattern, `the variable "${name}" appears twice`);
  }
  return { segments, rest };
}

export function variableNames({ segments, rest }: ParsedPattern): string[] {
  const names = segments.flat().flatMap((part) => (part.kind === 'variable' ? [part.name] : []));
  return rest?.name === undefined ? names : [...names, rest.name];
}

function partsBySegment(pattern: string): Part[][] {
  const segments: Part[][] = [];
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern.charAt(index);
    if (character === '/' || index === 0) segments.push([]);
    const parts = segments.at(-1) ?? [];
    const previous = parts.at(-1);
    if (character === '/') continue;
    if (character === '}') throw badPattern(pattern, 'a } has no {');
    if (character === '{') {
      const end = closingBrace(pattern, index);
      const [name = '', ...regex] = pattern.slice(index + 1, end).split(':');
      if (regex.length > 0 && regex.join('') === '') throw badPattern(pattern, `"${name}" has an empty expression`);
      parts.push({ kind: 'variable', name, regex: regex.join(':') || undefined });
      index = end;
    } else if (character === '*' || character === '?') parts.push({ kind: character === '*' ? 'star' : 'one' });
    else if (previous?.kind === 'text') parts[parts.length - 1] = { kind: 'text', text: previous.text + character };
    else parts.push({ kind: 'text', text: character });
  }
  return segments;
}

function closingBrace(pattern: string, start: number): number {
  let depth = 0;
  for (let index = start; index < pattern.length; index++) {
    if (pattern[index] === '\\') index++;
    else if (pattern[index] === '{') depth++;
    else if (pattern[index] === '}' && --depth === 0) return index;
  }
  throw badPattern(pattern, 'a { is never closed');
}

function withColonVariable(parts: Part[]): Part[] {
  const [only] = parts;
  const name = parts.length === 1 && only?.kind === 'text' && only.text.startsWith(':') ? only.text.slice(1) : '';
  return NAME.test(name) ? [{ kind: 'variable', name, regex: undefined }] : parts;
}
