import { type Command, parse } from '../command.js';
import { loadProject, PROFILE_HELP, PROFILE_OPTION } from '../project.js';

export const check: Command = {
  usage: 'check [CONFIG]',
  summary: 'Checks the wiring and the mappings, and creates no bean.',
  options: PROFILE_HELP,

  async run(args) {
    const parsed = parse(args, PROFILE_OPTION, 1);
    const { web, config } = await loadProject(parsed.positionals[0], parsed);
    const contexts = await web.checkWebApp(config);
    return `No problems in ${contexts.map(({ id, beans }) => `${id} (${beans.length} beans)`).join(', ')}.`;
  },
};
