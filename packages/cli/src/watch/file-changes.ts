import { basename, dirname, join, resolve } from 'node:path';
import { watch } from 'chokidar';

/** An editor's save, or a change of branch, is many events. */
const SETTLING_TIME = 15;

const IGNORED = /^(node_modules|dist|coverage|\.(?!env).+)$/;
/** Each package manager writes one of these at the end of an install. */
const INSTALL_MARKS = ['.package-lock.json', '.modules.yaml', '.yarn-state.yml'];

/** Calls back with the files that have changed, in the working directory and in that of the configuration. */
export async function watchFiles(configFile: string, changed: (files: string[]) => void): Promise<void> {
  const roots = [...new Set([resolve(), dirname(configFile)])];
  const marks = roots.flatMap((root) => INSTALL_MARKS.map((name) => join(root, 'node_modules', name)));
  const isIgnored = (path: string): boolean => {
    if (roots.includes(path) || marks.some((mark) => mark === path || dirname(mark) === path)) return false;
    return IGNORED.test(basename(path)) || basename(dirname(path)) === 'node_modules';
  };
  // Without the wait, a second write within 50 ms of the first is not reported.
  const awaitWriteFinish = { stabilityThreshold: 10, pollInterval: 10 };
  const watcher = watch(roots, { ignoreInitial: true, awaitWriteFinish, ignored: (path) => isIgnored(resolve(path)) });
  const files = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const flush = (): void => {
    changed([...files]);
    files.clear();
  };
  watcher.on('error', (error) => console.error(`Some files cannot be watched: ${(error as Error).message}`));
  watcher.on('all', (event, path) => {
    if (event.endsWith('Dir')) return;
    files.add(resolve(path));
    clearTimeout(timer);
    timer = setTimeout(flush, SETTLING_TIME);
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));
}

/** What a running process cannot take in: its libraries, and how its sources are compiled. */
export function needsNewProcess(file: string): boolean {
  return [...INSTALL_MARKS, 'package.json'].includes(basename(file)) || /^tsconfig.*\.json$/.test(basename(file));
}

/** What an app may read at its start. Other JSON files may be its own data, and reloading for those would never end. */
export function mayBeRead(file: string): boolean {
  const name = basename(file);
  if (/\.(d|test|spec)\.[cm]?[jt]s$/.test(name)) return false;
  return /\.([cm]?[jt]s|ya?ml|properties|hbs|sql)$|^\.env|^(application|messages).*\.json$/.test(name);
}
