import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { basename, dirname, relative, resolve } from 'node:path';
import { watch } from 'chokidar';

/** An editor's save, or a change of branch, is many events. */
const SETTLING_TIME = 100;
const STOP_TIMEOUT = 5000;

const IGNORED = /^(node_modules|dist|coverage|\.(?!env).+)$/;
// Other JSON files may be the app's own data, and restarting for those would never end.
const RELEVANT = /\.([cm]?[jt]s|ya?ml|properties|hbs)$|^\.env|^(application|messages|tsconfig).*\.json$/;

/** Runs this program with `args` in a child process, and again whenever a source or a setting changes. */
export async function supervise(configFile: string, args: readonly string[]): Promise<void> {
  const roots = [...new Set([resolve(), dirname(configFile)])];
  const watcher = watch(roots, {
    ignoreInitial: true,
    ignored: (path) => !roots.includes(resolve(path)) && IGNORED.test(basename(path)),
  });
  let child: ChildProcess | undefined;
  let turn = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;

  const start = (): void => {
    const started = (child = fork(process.argv[1] as string, args));
    started.once('exit', () => {
      if (child !== started) return;
      child = undefined;
      console.error('The app has stopped. Waiting for a change.');
    });
  };
  const stop = async (): Promise<void> => {
    const stopping = child;
    child = undefined;
    if (stopping) await end(stopping);
  };

  watcher.on('error', (error) => console.error(`Some files cannot be watched: ${(error as Error).message}`));
  watcher.on('all', (_event, path) => {
    if (path !== configFile && !RELEVANT.test(basename(path))) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      console.error(`${relative('.', path)} changed. Restarting.`);
      turn = turn.then(stop).then(start);
    }, SETTLING_TIME);
  });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => void turn.then(stop).then(() => process.exit(0)));
  }
  await new Promise<void>((ready) => watcher.once('ready', ready));
  start();
}

/** Hanging up works on Windows too, and unlike a signal it does not count as a second Ctrl-C. */
async function end(child: ChildProcess): Promise<void> {
  const timer = setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT);
  if (child.connected) child.disconnect();
  await once(child, 'exit');
  clearTimeout(timer);
}
