import { loadDotenv } from '#libraries';
import { badFile } from './document.js';

const ASSIGNMENT = /^\s*(?:export\s+)?[\w.-]+\s*(?:=|:\s)\s*(["'`]?)(.*)$/;

/** Stands for a `#` that is part of a value, where dotenv would cut the value short. */
const HASH = '\0';

/** Parses a `.env` file. As in a shell, only a `#` after a space starts a comment. `text` has `\n` line ends; `file` is for error messages. */
export function parseDotenv(text: string, file: string): Map<string, string> {
  const values = loadDotenv().parse(checkedLines(text, file).join('\n'));
  return new Map(Object.entries(values).map(([key, value]) => [key, value.replaceAll(HASH, '#')]));
}

// dotenv skips what it does not understand, which would lose a setting without a word.
function checkedLines(text: string, file: string): string[] {
  let open: { quote: string; line: number } | undefined;
  const lines = text.split('\n').map((line, index) => {
    if (line.includes(HASH)) throw badFile(file, index + 1, 'Remove the NUL character.');
    if (open) {
      if (line.includes(open.quote)) open = undefined;
      return line;
    }
    if (line.trim() === '' || line.trimStart().startsWith('#')) return line;
    const [, quote, rest] = ASSIGNMENT.exec(line) ?? [];
    if (rest === undefined) throw badFile(file, index + 1, 'Expected KEY=value or a # comment.');
    if (/^[“”‘’]/.test(rest) && !quote) throw badFile(file, index + 1, 'Use straight quotes, not curly ones.');
    if (quote && !rest.includes(quote)) open = { quote, line: index + 1 };
    // `KEY=# note` is an empty value with a comment.
    return quote || /^#\s/.test(rest) ? line : line.replace(/(?<!\s)#/g, HASH);
  });
  if (open) throw badFile(file, open.line, `The quote ${open.quote} is never closed.`);
  return lines;
}
