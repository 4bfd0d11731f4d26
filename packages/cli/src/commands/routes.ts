import type { RouteDescription, ServletDescription } from '@mvc/web';
import { type Command, parse } from '../command.js';
import { asJson, columns, heading } from '../layout.js';
import { loadProject, PROFILE_HELP, PROFILE_OPTION, withApp } from '../project.js';

export const routes: Command = {
  usage: 'routes [CONFIG]',
  summary: 'Lists the routes of each servlet.',
  options: { '--json': 'Prints JSON.', ...PROFILE_HELP },

  async run(args) {
    const parsed = parse(args, { ...PROFILE_OPTION, json: { type: 'boolean' } }, 1);
    const project = await loadProject(parsed.positionals[0], parsed);
    const servlets = await withApp(project, (app) => app.describeServlets());
    const { contextPath = '' } = project.config;
    return parsed.values.json ? asJson(servlets) : servlets.map((each) => section(each, contextPath)).join('\n\n');
  },
};

function section({ name, className, mappings, routes }: ServletDescription, contextPath: string): string {
  const rows = routes.flatMap((route) => rowsOf(route, contextPath));
  const lines = rows.length > 0 ? columns(rows) : [`  ${className} lists no routes.`];
  return [heading(`Servlet ${name} (${mappings.join(', ')})`), ...lines].join('\n');
}

/** Whole paths are what one looks for, and can paste. A mapping of the app's own has none to show. */
function rowsOf({ methods, paths, handler, conditions, rule }: RouteDescription, contextPath: string): string[][] {
  const whole = paths.length > 0 ? paths.map((path) => contextPath + path || '/') : ['…'];
  return whole.map((path) => [methods.join(',') || '*', path, handler, ...(rule ? [rule] : []), conditions.join('; ')]);
}
