import type { Stats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename, isAbsolute, join, relative, sep } from 'node:path';

/** A file that may be served. */
export interface StaticFile {
  /** With no links left in it. */
  readonly realPath: string;
  readonly stats: Stats;
}

const NOT_THERE = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'EACCES', 'EINVAL']);

/**
 * Finds a file under `root`, by a path with no dotfile in it. Links may lead through hidden folders, as
 * Kubernetes' `..data` and pnpm's `.pnpm` are, but not to a dotfile, and never outside the root.
 */
export async function findStaticFile(root: string, segments: readonly string[]): Promise<StaticFile | undefined> {
  if (!segments.every(isServable)) return undefined;
  try {
    // The root may be a link itself, which a deployment points elsewhere while the app runs.
    const realRoot = await realpath(root);
    const realPath = await realpath(join(realRoot, ...segments));
    const inside = relative(realRoot, realPath);
    if (isAbsolute(inside) || inside.split(sep)[0] === '..' || !isServable(basename(realPath))) return undefined;
    const stats = await stat(realPath);
    return stats.isFile() ? { realPath, stats } : undefined;
  } catch (error) {
    if (isNotThere(error)) return undefined;
    throw error;
  }
}

function isNotThere(error: unknown): boolean {
  return NOT_THERE.has((error as NodeJS.ErrnoException).code ?? '');
}

export async function contentTypeOfFile(name: string): Promise<string> {
  const { default: mime } = await import('mime');
  const type = mime.getType(name) ?? 'application/octet-stream';
  return /^(text\/|application\/(javascript|json))/.test(type) ? `${type}; charset=utf-8` : type;
}

/** An empty segment is refused too: `/a//b` must not reach a file that an interceptor on `/a/b` guards. */
function isServable(segment: string): boolean {
  return segment !== '' && !segment.startsWith('.') && !/[/\\\0]/.test(segment);
}
