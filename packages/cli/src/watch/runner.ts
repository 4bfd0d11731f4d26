// The process that runs the app under `mvc run --watch`. It does what the supervisor's messages say.
import type { Socket } from 'node:net';
import { relative } from 'node:path';
import { loadCore, loadWeb } from '../project.js';
import { report } from '../report.js';
import type { Sessions, ToRunner, ToSupervisor, WatchOptions } from './messages.js';
import { EFFECTS, ReloadableApp } from './reloadable-app.js';

/** How many bytes the process may grow by, from its first start, before a change restarts it. */
const MAX_GROWTH = 512 * 1024 * 1024;

const options = JSON.parse(process.argv.splice(2)[0] ?? '') as WatchOptions;
let app: ReloadableApp | undefined;
let inherited: Sessions = new Map();
let firstSize: number | undefined;
let isLeaving = false;

function tell(message: ToSupervisor, then?: () => void): void {
  if (process.connected) process.send?.(message, undefined, undefined, () => then?.());
  else then?.();
}

async function start(sessions: Sessions): Promise<void> {
  inherited = sessions;
  const [web, core] = [await loadWeb(options.configFile), await loadCore(options.configFile)];
  await import('../register.js');
  app = new ReloadableApp(options, web, core, sessions);
  await load(app);
}

async function load(current: ReloadableApp): Promise<void> {
  try {
    await current.load((address) => tell({ kind: 'address', address }));
    firstSize ??= process.memoryUsage.rss();
    tell({ kind: 'ready' });
  } catch (error) {
    tell({ kind: 'failed', report: report(error).replace(/[?&]mvc-load=\d+/g, '') });
  }
}

async function change(current: ReloadableApp, files: readonly string[]): Promise<void> {
  const effects = files.map((file) => current.effectOf(file));
  const effect = EFFECTS.findLast((each) => effects.includes(each)) ?? 'nothing';
  if (effect === 'pages') current.reloadPages();
  if (effect === 'nothing' || effect === 'pages') return tell({ kind: 'unchanged' });
  const hasGrown = process.memoryUsage.rss() > (firstSize ?? Infinity) + MAX_GROWTH;
  const cause = `${relative('.', files[effects.indexOf(effect)] ?? '')} changed.`;
  if (effect === 'reload' && !hasGrown) {
    console.error(`${cause} Reloading.`);
    return load(current);
  }
  console.error(`${cause} Restarting${hasGrown ? ', since the memory has grown' : ''}.`);
  tell({ kind: 'restart' });
}

async function leave(error?: unknown): Promise<void> {
  if (isLeaving) return;
  isLeaving = true;
  // After an error that nothing has caught, the app's own code cannot be trusted to end.
  if (error === undefined) await app?.close().catch(console.error);
  const last = error === undefined ? undefined : report(error);
  tell({ kind: 'leaving', sessions: app?.sessions ?? inherited, report: last }, () => process.exit(last ? 1 : 0));
}

process.on('message', (message: ToRunner, socket: Socket | undefined) => {
  if (message.kind === 'start') start(message.sessions).catch(leave);
  else if (message.kind === 'changed' && app) change(app, message.files).catch(leave);
  else if (message.kind === 'connection' && socket) app?.take(socket);
  else if (message.kind === 'stop') void leave();
});
// As without a watch, such an error ends the process, unless the app has a listener of its own.
process.on('uncaughtException', (error) => process.listenerCount('uncaughtException') === 1 && void leave(error));
for (const event of ['disconnect', 'SIGINT', 'SIGTERM']) process.on(event, () => void leave());
tell({ kind: 'waiting' });
