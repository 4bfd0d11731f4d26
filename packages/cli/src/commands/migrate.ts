import { type Command, CommandError, parse } from '../command.js';
import { loadCore, loadProject, PROFILE_HELP, PROFILE_OPTION } from '../project.js';

import type * as Core from '@mvc/core';

export const migrate: Command = {
  usage: 'migrate [CONFIG]',
  summary: 'Applies the pending migrations, and starts nothing else.',
  options: PROFILE_HELP,

  async run(args) {
    const parsed = parse(args, PROFILE_OPTION, 1);
    const { web, config } = await loadProject(parsed.positionals[0], parsed);
    const core = await loadCore(parsed.positionals[0]);
    // An app that cannot start gets no change to its database.
    const [root] = await web.checkWebApp(config);
    const names = (root?.beans ?? []).filter(({ types }) => types.includes(core.Migrator)).map(({ name }) => name);
    if (names.length === 0) {
      throw new CommandError(
        "The app has nothing to migrate. List postgres() or a SqliteMigrator in the root's beans.",
      );
    }

    const applied: string[] = [];
    // A factory post-processor is the one bean that a check creates.
    const install = (context: Core.ApplicationContext): unknown => {
      const postProcessBeanFactory = async (): Promise<void> => {
        for (const name of names) applied.push(...(await (await context.getBeanAsync(name, core.Migrator)).migrate()));
      };
      return context.register(
        core.bean(core.BeanFactoryPostProcessor, { name: 'mvcMigrate', value: { postProcessBeanFactory } }),
      );
    };
    const contextInitializers = [...(config.root?.contextInitializers ?? []), install];
    await web.checkWebApp({ ...config, root: { ...config.root, contextInitializers } }, { logWarnings: false });
    return applied.length === 0 ? 'The database is up to date.' : applied.map((name) => `Applied ${name}`).join('\n');
  },
};
