import { type Command, parse, UsageError } from '../command.js';
import { loadProject, PROFILE_HELP, PROFILE_OPTION } from '../project.js';

const LEVELS = ['0.2', '0.3'] as const;

export const check: Command = {
  usage: 'check [CONFIG]',
  summary: 'Checks the wiring and the mappings, and creates no bean.',
  options: {
    '--strict': 'Makes the warnings of version 0.2 errors.',
    '--strict=0.3': 'Makes every warning an error.',
    ...PROFILE_HELP,
  },
  async run(args) {
    const parsed = parse(args, { ...PROFILE_OPTION, strict: { type: 'string', implied: '0.2' } }, 1);
    const strict = LEVELS.find((level) => level === parsed.values.strict);
    if (!strict && parsed.values.strict !== undefined) {
      throw new UsageError(`--strict has no level '${parsed.values.strict}'. It has ${LEVELS.join(', ')}.`);
    }
    const { web, config } = await loadProject(parsed.positionals[0], parsed, { strict });
    const contexts = await web.checkWebApp(config, { logWarnings: false });

    const checked = contexts.map(({ id, beans }) => `${id} (${beans.length} beans)`).join(', ');
    const all = contexts.flatMap((context) => context.warnings);
    const warnings = [...new Set(all.map(({ text }) => text))];
    const leftOut = contexts.flatMap(({ id, leftOut = [] }) => leftOut.map((text) => `\n- ${id}: ${text}`));
    const rest = leftOut.length > 0 ? [`Left out, since only the start can check it:${leftOut.join('')}`] : [];
    if (warnings.length === 0) return [`No problems in ${checked}.`, ...rest].join('\n\n');
    const count = warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`;
    const level = LEVELS.slice(1).findLast((each) => all.some(({ since }) => since === each));
    const entries = warnings.map((text, index) => `${index + 1}) ${text}`);
    const flag = level ? `--strict=${level}` : '--strict';
    return [`${count} in ${checked}. With ${flag}, a warning is an error.`, ...entries, ...rest].join('\n\n');
  },
};
