import { badFile } from './document.js';

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f' };

/**
 * Parses Java's `.properties` format. Unlike Java, it drops unescaped spaces at the end of a
 * value, which no editor shows, and quotes around a whole value. `text` has `\n` line ends; `file` is for error messages.
 * As in Spring Boot, a line of `#---` or `!---` starts another section.
 */
export function parseProperties(text: string, file: string): Map<string, string>[] {
  let entries = new Map<string, string>();
  const sections = [entries];
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const number = index + 1;
    let part = (lines[index] ?? '').trimStart();
    if (/^[#!]---\s*$/.test(part)) sections.push((entries = new Map()));
    if (part === '' || part.startsWith('#') || part.startsWith('!')) continue;

    let line = '';
    while (endsInEscape(part)) {
      line += part.slice(0, -1);
      part = (lines[++index] ?? '').trimStart();
    }
    line += part;

    const end = endOfKey(line);
    const value = line.slice(end).trimStart().replace(/^[=:]/, '').trimStart();
    entries.set(unescape(line.slice(0, end), file, number), unescape(unquote(trimUnescaped(value)), file, number));
  }
  return sections;
}

function endOfKey(line: string): number {
  let end = 0;
  while (end < line.length && !/[=:\s]/.test(line.charAt(end))) end += line[end] === '\\' ? 2 : 1;
  return end;
}

function endsInEscape(text: string): boolean {
  let start = text.length;
  while (text[start - 1] === '\\') start--;
  return (text.length - start) % 2 === 1;
}

function trimUnescaped(value: string): string {
  const trimmed = value.trimEnd();
  return endsInEscape(trimmed) ? value.slice(0, trimmed.length + 1) : trimmed;
}

function unquote(value: string): string {
  const quote = value.charAt(0);
  // In an ICU message, an apostrophe before a brace makes the brace literal.
  if (quote !== '"' && (quote !== "'" || value[1] === '{')) return value;
  let end = 1;
  while (end < value.length && value[end] !== quote) end += value[end] === '\\' ? 2 : 1;
  return end === value.length - 1 ? value.slice(1, -1) : value;
}

function unescape(text: string, file: string, line: number): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) => {
    if (escape === 'u') {
      throw badFile(file, line, '\\u must be followed by four hexadecimal digits. Write a backslash as \\\\.');
    }
    return escape.length === 5 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape);
  });
}
