import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MvcError, type Problem, type PropertySettings } from '@mvc/core';
import { collecting, readEntries } from '@mvc/core/internal';
import type { WebAppConfig } from '../web-app-config.js';

const PROPERTY_FILES = ['application.properties', 'application.json', 'application.yml', 'application.yaml'];

/**
 * Returns the folder of the nearest `package.json` above a module. Use it as `baseDirectory`: it is the same for a
 * source file and for its compiled copy, whatever the working directory is.
 *
 * @example
 * ```ts
 * const baseDirectory = appFolder(import.meta.url);
 * ```
 */
export function appFolder(moduleUrl: string | URL): string {
  const module = fileURLToPath(moduleUrl);
  for (let folder = dirname(module); ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return folder;
    if (dirname(folder) === folder) {
      throw new MvcError('MVC_NO_SUCH_DIRECTORY', `No folder above ${module} has a package.json.`);
    }
  }
}

/** The property files that an app whose configuration is a file reads unasked. */
export function usualFiles(directory: string): string[] {
  return [...PROPERTY_FILES.filter((name) => existsSync(resolve(directory, name))), '.env'];
}

/** An environment of the app's own, or an empty list of files, says that none is wanted. */
export function unreadFiles({ baseDirectory = '.', root = {}, servlets }: WebAppConfig): Problem[] {
  if (root.environment || root.propertyFiles?.length === 0) return [];
  const pathsOf = ({ baseDirectory: own = baseDirectory, propertyFiles = [] }: PropertySettings): string[] =>
    propertyFiles.map((file) => resolve(own, file));
  const read = [root, ...servlets].flatMap(pathsOf);
  return usualFiles(baseDirectory)
    .filter(
      (name) =>
        !read.includes(resolve(baseDirectory, name)) &&
        (name !== '.env' || hasNewVariables(resolve(baseDirectory, name))),
    )
    .map((name) => ({
      code: 'MVC_UNREAD_FILE',
      message: `${resolve(baseDirectory, name)} is not read.`,
      details: { Fix: `Add '${name}' to root.propertyFiles. If no file is to be read, set that to [].` },
    }));
}

/** Node's `--env-file`, or dotenv, may have loaded it. */
function hasNewVariables(file: string): boolean {
  const entries = existsSync(file) ? collecting([], () => readEntries(file)) : undefined;
  return [...(entries?.keys() ?? [])].some((name) => process.env[name] === undefined);
}
