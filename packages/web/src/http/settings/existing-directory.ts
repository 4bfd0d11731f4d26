import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MvcError } from '@mvc/core';

/** The absolute path of a configured folder, with any link in it kept. A relative path starts at the working directory. */
export function existingDirectory(key: string, directory: string | URL): string {
  if (!directory) throw new MvcError('MVC_NO_SUCH_DIRECTORY', `${key} is required.`);
  const isPath = typeof directory === 'string' && !directory.startsWith('file:');
  const path = isPath ? resolve(directory) : fileURLToPath(directory);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return resolve(path);
  throw new MvcError(
    'MVC_NO_SUCH_DIRECTORY',
    `${key} is ${path}, which is not a folder. For one beside your code, use new URL('./folder', import.meta.url).`,
  );
}
