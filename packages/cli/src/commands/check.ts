import { type Command, parse } from '../command.js';
import { loadProject, PROFILE_HELP, PROFILE_OPTION } from '../project.js';

export const check: Command = {
  usage: 'check [CONFIG]',
  summary: 'Checks the wiring and the mappings, and creates no bean.',
  options: { '--strict': 'Makes every warning an error.', ...PROFILE_HELP },
  async run(args) {
    const parsed = parse(args, { ...PROFILE_OPTION, strict: { type: 'boolean' } }, 1);
    const { web, config } = await loadProject(parsed.positionals[0], parsed, { strict: parsed.values.strict });
    const contexts = await web.checkWebApp(config, { logWarnings: false });

    const checked = contexts.map(({ id, beans }) => `${id} (${beans.length} beans)`).join(', ');
    const warnings = [...new Set(contexts.flatMap((context) => context.warnings.map(({ text }) => text)))];
    if (warnings.length === 0) return `No problems in ${checked}.`;
    const count = warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`;
    const entries = warnings.map((text, index) => `${index + 1}) ${text}`);
    return [`${count} in ${checked}. With --strict, a warning is an error.`, ...entries].join('\n\n');
  },
};
