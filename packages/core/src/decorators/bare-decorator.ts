import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { MvcError } from '../errors/mvc-error.js';

const FILE_OF_FRAME = /^ +at (?:.*?\()?((?:file:|\/|[A-Z]:\\)[^?\n]+?)(?:\?.*?)?:\d+:\d+\)?$/gm;
const IMPORTED = /import\s*\{([^}]*)\}\s*from\s*['"]@mvc\//g;
const BARE = /(?<=^|[\s(,)])@([A-Z]\w*)\b(?!\s*[(<.])/g;
const COMMENT = /^\s*(\/\/|\/?\*)/;

/**
 * Throws if a decorator has been used without its parentheses, and names the file and the line. With no type check, as
 * under tsx, it would do nothing in silence.
 */
export function requireParentheses(name: string, isBare: boolean): void {
  if (isBare) throw bareDecorator(`Write @${name}() with its parentheses.`);
}

/** A compiler applies decorators in a helper of its own, so the stack knows the file, and only its text knows the line. */
export function bareDecorator(message: string): MvcError {
  for (const [, file = ''] of (new Error().stack ?? '').matchAll(FILE_OF_FRAME)) {
    const place = file.includes('node_modules')
      ? undefined
      : placeIn(file.startsWith('file:') ? fileURLToPath(file) : file);
    if (place) return new MvcError('MVC_BAD_DEFINITION', `${place}: ${message}`);
  }
  return new MvcError('MVC_BAD_DEFINITION', message);
}

function placeIn(file: string): string | undefined {
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
  const ours = [...text.matchAll(IMPORTED)].flatMap(([, names = '']) => names.match(/\w+/g) ?? []);
  const isBare = (line: string): boolean =>
    !COMMENT.test(line) && [...line.matchAll(BARE)].some(([, name = '']) => ours.includes(name));
  const index = text.split('\n').findIndex(isBare);
  return index === -1 ? undefined : `${file}:${index + 1}`;
}
