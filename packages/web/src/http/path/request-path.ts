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

export function parsePath(rawPath: string): RequestPath | PathFault {
  if (!rawPath.startsWith('/')) return 'malformed';
  // Most paths have no escape, no `;` and no segment that starts with a dot.
  if (!/[%;]|\/\./.test(rawPath)) return { segments: rawPath.slice(1).split('/'), matrix: undefined };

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
