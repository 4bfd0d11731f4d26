import { readFileSync, statSync } from 'node:fs';
import type * as Yaml from 'yaml';
import { loadYaml } from '#libraries';
import { messageOf, MvcError } from '../errors/mvc-error.js';
import { decodeText, isLatin1 } from './decode.js';

const MAX_FILE_BYTES = 16 * 1024 * 1024;
const NO_BREAK_SPACE = /^ *(?:[\w.-]+:|-)?\u00a0/;
const NO_BREAK_SPACE_ADVICE = 'Replace the no-break space with an ordinary one.';

/** A YAML or JSON file. Every scalar is kept as the text that was written, so `1.10` and `0123` survive. */
export interface TextDocument {
  readonly value: unknown;
  /** The line of the key or item at `path`, or of its nearest ancestor that exists. */
  lineOf(path: readonly (string | number)[]): number | undefined;
}

export function badFile(file: string, line: number | undefined, cause: string): MvcError {
  return new MvcError('MVC_BAD_FILE', `${file}${line ? `, line ${line}` : ''}: ${cause}`);
}

/** Reads a configuration or message file in any ordinary encoding, with `\n` for every line end. */
export function readTextFile(file: string, mayBeLatin1 = false): string {
  try {
    if (statSync(file).size > MAX_FILE_BYTES) throw new Error('The file is over the limit of 16 MiB.');
    // DOS editors end a file with Ctrl-Z.
    const bytes = readFileSync(file);
    const text = decodeText(bytes, mayBeLatin1 && isLatin1(bytes) ? 'windows-1252' : undefined).replace(/\r\n?/g, '\n');
    return text.endsWith('\x1a') ? text.slice(0, -1) : text;
  } catch (error) {
    const missing = (error as { code?: string }).code === 'ENOENT';
    throw badFile(file, undefined, missing ? 'There is no such file.' : messageOf(error));
  }
}

/** Reads a file that may hold only one document. */
export function readDocument(file: string): TextDocument {
  const [first = { value: null, lineOf: () => undefined }, second] = readDocuments(file);
  if (second) throw badFile(file, second.line, 'The file holds several documents. Only a file of properties may.');
  return first;
}

export function readDocuments(file: string): (TextDocument & { readonly line: number })[] {
  const yaml = loadYaml();
  const lines = new yaml.LineCounter();
  const text = readTextFile(file);
  // Pretty errors would quote the line, which may hold a secret.
  const options = {
    lineCounter: lines,
    prettyErrors: false,
    schema: file.toLowerCase().endsWith('.json') ? 'json' : 'core',
    merge: true,
  };
  // A `---` with nothing after it makes an empty document, which does no harm.
  return yaml
    .parseAllDocuments(text, options)
    .filter(
      ({ contents, errors }) =>
        errors.length > 0 || !(contents === null || (yaml.isScalar(contents) && contents.source === '')),
    )
    .map((document) => ({ ...readParsed(document, file, text, lines), line: lines.linePos(document.range[0]).line }));
}

function readParsed(document: Yaml.Document.Parsed, file: string, text: string, lines: Yaml.LineCounter): TextDocument {
  const yaml = loadYaml();
  const error = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (error) {
    const { line } = lines.linePos(error.pos[0]);
    throw badFile(file, line, describeSyntaxError(error, text.split('\n', line).at(-1) ?? ''));
  }

  yaml.visit(document, {
    Scalar(_, node) {
      // YAML takes a no-break space for a letter, and so would read another structure without an error.
      if (node.type === 'PLAIN' && node.range && NO_BREAK_SPACE.test(node.source ?? '')) {
        const { line, col } = lines.linePos(node.range[0]);
        const startsLine = text.slice(node.range[0] - col + 1, node.range[0]).trim() === '';
        if (startsLine) throw badFile(file, line, NO_BREAK_SPACE_ADVICE);
      }
      if (typeof node.value === 'number' || typeof node.value === 'boolean') node.value = node.source;
    },
  });
  let value: unknown;
  try {
    value = document.toJS();
  } catch (cause) {
    throw badFile(file, undefined, messageOf(cause));
  }

  const lineOf = (path: readonly (string | number)[]): number | undefined => {
    if (path.length === 0) return undefined;
    const parent = document.getIn(path.slice(0, -1), true);
    const last = path.at(-1);
    const node = yaml.isMap(parent)
      ? parent.items.find(({ key }) => yaml.isScalar(key) && key.value === last)?.key
      : document.getIn(path, true);
    return yaml.isNode(node) && node.range ? lines.linePos(node.range[0]).line : lineOf(path.slice(0, -1));
  };
  return { value, lineOf };
}

function describeSyntaxError({ code, message }: Yaml.YAMLError, line: string): string {
  if (/^\s*\/[/*]/.test(line)) return 'Remove the comment: this format has no // or /* */ comments.';
  if (line.startsWith('```')) return 'Remove the Markdown fence.';
  if (NO_BREAK_SPACE.test(line)) return NO_BREAK_SPACE_ADVICE;
  if (code === 'TAG_RESOLVE_FAILED') return 'This value must be written in straight double quotes.';
  return `${message.replace(/: .*$/s, '')}.`;
}
