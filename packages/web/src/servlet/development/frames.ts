import { readFileSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** One call of a stack. */
export interface Frame {
  readonly name: string;
  /** For one of the app's, it starts at the app's folder. */
  readonly place: string;
  /** Present for one of the app's. */
  readonly own: { readonly file: string; readonly line: number } | undefined;
}

const LINES_AROUND = 5;
const MAX_LINE_LENGTH = 300;
const SOURCE = /\.([cm]?[jt]sx?|hbs|handlebars|html)$/;

/** The calls that led to an error. That of a template has the template's line first. */
export async function framesOf(error: unknown, appFolder: string): Promise<Frame[]> {
  const { parseStack } = await import('error-stack-parser-es/lite');
  const { stack, message, fileName, lineNumber } = Object(error) as Record<string, unknown>;
  // A message may hold a visitor's text, which could pose as a frame.
  const calls = typeof stack === 'string' ? stack.replace(String(message), '') : '';
  const frames = parseStack(calls).map(({ function: name = '', file = '', line }) =>
    frameAt(name, file, line, appFolder),
  );
  const hasPlace = typeof fileName === 'string' && typeof lineNumber === 'number';
  return hasPlace ? [frameAt('', fileName, lineNumber, appFolder), ...frames] : frames;
}

/** The lines around a frame of the app's, with their numbers. */
export function sourceAround({ file, line }: NonNullable<Frame['own']>): [number, string][] {
  try {
    const first = Math.max(0, line - 1 - LINES_AROUND);
    const lines = readFileSync(file, 'utf8')
      .split(/\r?\n/)
      .slice(first, line + LINES_AROUND);
    return lines.map((text, index) => [first + index + 1, text.slice(0, MAX_LINE_LENGTH)]);
  } catch {
    return [];
  }
}

function frameAt(name: string, location: string, line: number | undefined, appFolder: string): Frame {
  const file = location.startsWith('file:///') ? fileURLToPath(location) : location;
  const inside = isAbsolute(file) ? relative(appFolder, file) : '..';
  const isOwn =
    line !== undefined &&
    SOURCE.test(file) &&
    !inside.split(sep).some((part) => part === '..' || part === 'node_modules');
  const shown = isOwn ? inside : file.replace(/.*node_modules[\\/]/, '');
  return { name, place: line === undefined ? shown : `${shown}:${line}`, own: isOwn ? { file, line } : undefined };
}
