import { METHODS } from 'node:http';
import { type Command, parse, UsageError } from '../command.js';
import { asJson } from '../layout.js';
import { loadProject, PROFILE_HELP, PROFILE_OPTION, withApp } from '../project.js';

export const explain: Command = {
  usage: 'explain METHOD PATH [CONFIG]',
  summary: "Tells a request's way, without running its handler.",
  options: {
    "-H, --header 'NAME: VALUE'": 'Adds a header. Repeat it for more.',
    '--json': 'Prints JSON.',
    ...PROFILE_HELP,
  },

  async run(args) {
    const header = { type: 'string', short: 'H', multiple: true } as const;
    const parsed = parse(args, { ...PROFILE_OPTION, header, json: { type: 'boolean' } }, 3);
    const [method = '', url = '', file] = parsed.positionals;
    if (!METHODS.includes(method.toUpperCase()) || !/^(\/|https?:\/\/)/.test(url)) {
      throw new UsageError('Give a method and a path: mvc explain GET /books/7');
    }
    const headers = Object.fromEntries((parsed.values.header ?? []).map(headerOf));
    const project = await loadProject(file, parsed);
    const explanation = await withApp(project, (app) => app.explain({ method, url, headers }));
    return parsed.values.json ? asJson(explanation) : explanation.text;
  },
};

function headerOf(text: string): [string, string] {
  const [, name, value = ''] = /^([^\s:]+):(.*)$/.exec(text) ?? [];
  if (!name) throw new UsageError(`A header is written 'Name: value', not '${text}'.`);
  return [name, value.trim()];
}
