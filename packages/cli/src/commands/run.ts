import { type Command, parse, UsageError } from '../command.js';
import { findConfig, loadProject, PROFILE_HELP, PROFILE_OPTION, profilesOf } from '../project.js';

export const run: Command = {
  usage: 'run [CONFIG]',
  summary: 'Serves the app, straight from TypeScript.',
  options: {
    '--port NUMBER': 'Listens there instead. 0 takes any free port.',
    '--watch': 'Takes in each change to a source, template or setting, and reloads open pages.',
    ...PROFILE_HELP,
  },

  async run(args) {
    const parsed = parse(args, { ...PROFILE_OPTION, port: { type: 'string' }, watch: { type: 'boolean' } }, 1);
    const { values } = parsed;
    const [file] = parsed.positionals;
    const port = portOf(values.port);
    if (values.watch) {
      const { Supervisor } = await import('../watch/supervisor.js');
      await new Supervisor({
        configFile: findConfig(file),
        profiles: profilesOf(values),
        args: parsed.rest,
        port,
      }).start();
      return undefined;
    }
    const { web, config } = await loadProject(file, parsed, { port });
    const app = await web.startWebApp(config);
    console.log(`Listening on ${app.url}`);
    if (process.send) whenParentLeaves(() => void app.close().finally(() => process.exit(0)));
    return undefined;
  },
};

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port takes a number from 0 to 65535, not '${text}'.`);
}

function whenParentLeaves(leave: () => void): void {
  if (!process.connected) return leave();
  process.once('disconnect', leave);
  // The channel alone must not keep a closed app alive.
  (process.channel as { unref?(): void } | undefined)?.unref?.();
}
