import { createRequire } from 'node:module';
import type * as Dotenv from 'dotenv';
import { badFile } from './document.js';

const require = createRequire(import.meta.url);
const ASSIGNMENT = /^\s*(?:export\s+)?[\w.-]+\s*(?:=|:\s)\s*(["'`]?)(.*)$/;

/** Parses a `.env` file. `text` has `\n` line ends; `file` is for error messages. */
export function parseDotenv(text: string, file: string): Map<string, string> {
  rejectStrayLines(text, file);
  return new Map(Object.entries((require('dotenv') as typeof Dotenv).parse(text)));
}

// dotenv skips what it does not understand, which would lose a setting without a word.
function rejectStrayLines(text: string, file: string): void {
  let open: { quote: string; line: number } | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    if (open) {
      if (line.includes(open.quote)) open = undefined;
    } else if (line.trim() !== '' && !line.trimStart().startsWith('#')) {
      const [, quote, rest] = ASSIGNMENT.exec(line) ?? [];
      if (rest === undefined) throw badFile(file, index + 1, 'Expected KEY=value or a # comment.');
      if (/^[“”‘’]/.test(rest) && !quote) throw badFile(file, index + 1, 'Use straight quotes, not curly ones.');
      // dotenv would cut the value at the #, where a shell or Docker keeps it whole.
      if (!quote && /^[^#]*[^\s#]#/.test(rest)) throw badFile(file, index + 1, 'Quote a value that contains #.');
      if (quote && !rest.includes(quote)) open = { quote, line: index + 1 };
    }
  }
  if (open) throw badFile(file, open.line, `The quote ${open.quote} is never closed.`);
}
