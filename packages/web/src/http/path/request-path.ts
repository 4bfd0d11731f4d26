/**
 * The path of a request, split and decoded once. Servlets, filters, interceptors and handlers
 * all match against these segments, so no spelling can look different to two of them.
 */
export interface RequestPath {
  /** `/a/b` has two, `/` has one that is empty, and `/a//b` has three. */
  readonly segments: readonly string[];
  /** What followed the first `;` of each segment, undecoded. Absent when the path has no `;`. */
  readonly matrix: readonly string[] | undefined;
}

/** Why a path is refused: it cannot be decoded or climbs above the root, or it has a `.` or `..` segment. */
export type PathFault = 'malformed' | 'dot-segment';

const SLASH = 0x2f;
const DOT = 0x2e;
const PERCENT = 0x25;
const SEMICOLON = 0x3b;

export function parsePath(rawPath: string): RequestPath | PathFault {
  if (rawPath.charCodeAt(0) !== SLASH) return 'malformed';
  const plain = plainSegments(rawPath);
  if (plain) return { segments: plain, matrix: undefined };

  const segments: string[] = [];
  const matrix: string[] = [];
  let depth = 0;
  let hasDots = false;
  for (const part of rawPath.slice(1).split('/')) {
    const end = part.includes(';') ? part.indexOf(';') : part.length;
    const segment = decode(part.slice(0, end));
    if (segment === undefined || segment.includes('\0')) return 'malformed';
    hasDots ||= segment === '.' || segment === '..';
    if (segment === '..') depth--;
    else if (segment !== '.') depth++;
    if (depth < 0) return 'malformed';
    segments.push(segment);
    matrix.push(part.slice(end + 1));
  }
  return hasDots ? 'dot-segment' : { segments, matrix: rawPath.includes(';') ? matrix : undefined };
}

/** A slash inside a segment stays escaped, so that the text has the segments that were matched. */
export function printSegments(segments: readonly string[]): string {
  return segments.map((segment) => `/${segment.replaceAll('/', '%2F')}`).join('');
}

export function decode(text: string): string | undefined {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return undefined;
  }
}

/**
 * Splits a path that has no escape, no `;` and no segment that starts with a dot, as most have not.
 * It is several times faster than `split` and a regular expression on the short strings that paths are.
 */
function plainSegments(path: string): string[] | undefined {
  let count = 0;
  for (let index = 0, previous = 0; index < path.length; index++) {
    const code = path.charCodeAt(index);
    if (code === PERCENT || code === SEMICOLON || (code === DOT && previous === SLASH)) return undefined;
    if (code === SLASH) count++;
    previous = code;
  }
  const segments = new Array<string>(count);
  for (let end = 1, start = 1, index = 0; end <= path.length; end++) {
    if (end < path.length && path.charCodeAt(end) !== SLASH) continue;
    segments[index++] = path.slice(start, end);
    start = end + 1;
  }
  return segments;
}
