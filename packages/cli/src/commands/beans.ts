import type { BeanDescription, ContextDescription } from '@mvc/core';
import { type Command, parse, UsageError } from '../command.js';
import { asJson, columns, heading } from '../layout.js';
import { loadProject, PROFILE_HELP, PROFILE_OPTION } from '../project.js';

export const beans: Command = {
  usage: 'beans [CONFIG]',
  summary: 'Lists the beans of each context, and those that were skipped or replaced.',
  options: { '--json': 'Prints JSON.', '--mermaid': 'Draws the wiring as a Mermaid graph.', ...PROFILE_HELP },

  async run(args) {
    const parsed = parse(args, { ...PROFILE_OPTION, json: { type: 'boolean' }, mermaid: { type: 'boolean' } }, 1);
    const { json, mermaid } = parsed.values;
    if (json && mermaid) throw new UsageError('Choose one of --json and --mermaid.');
    const { web, config } = await loadProject(parsed.positionals[0], parsed);
    const contexts = await web.checkWebApp(config);
    if (json) return asJson(contexts.map((context) => ({ ...context, beans: context.beans.map(withTypeNames) })));
    return mermaid ? graph(contexts) : contexts.map(section).join('\n\n');
  },
};

function withTypeNames(bean: BeanDescription): Omit<BeanDescription, 'types' | 'beanClass'> & {
  types: string[];
  beanClass: string | undefined;
} {
  const types = bean.types.map((type) => (typeof type === 'symbol' ? (type.description ?? '') : type.name));
  return { ...bean, types, beanClass: bean.beanClass?.name };
}

function section({ id, beans, skipped }: ContextDescription): string {
  const rows = beans
    .map(withTypeNames)
    .map(({ name, types, scope, lazy, primary, dependencies, feature, internalTo }) => {
      const traits = [
        scope !== 'singleton' && scope,
        lazy && 'lazy',
        primary && 'primary',
        feature && `feature ${feature}`,
        internalTo && 'internal',
      ].filter(Boolean);
      const needs = dependencies.map((each) => (each.context === id ? each.name : `${each.name} (${each.context})`));
      return [name, types[0] ?? '', traits.join(', '), needs.length > 0 ? `needs ${needs.join(', ')}` : ''];
    });
  const absent = skipped.map(
    ({ name, reason, feature }) => `  Skipped ${name}${feature ? ` (feature ${feature})` : ''}: ${reason}`,
  );
  return [heading(`Context ${id}`), ...columns(rows), ...absent].join('\n');
}

/** Beans that are wired to nothing, as the standard strategies are, would only crowd it. */
function graph(contexts: readonly ContextDescription[]): string {
  const nodes = new Map<string, string>();
  const key = (context: string, name: string): string => JSON.stringify([context, name]);
  const node = (context: string, name: string): string => {
    if (!nodes.has(key(context, name))) nodes.set(key(context, name), `b${nodes.size}`);
    return nodes.get(key(context, name)) as string;
  };
  const label = (text: string): string => `["${text.replace(/["#&<>`]/g, (each) => `#${each.charCodeAt(0)};`)}"]`;

  const edges = contexts.flatMap(({ id, beans }) =>
    beans.flatMap(({ name, dependencies }) =>
      dependencies.map((to) => `  ${node(id, name)} ${to.proxied ? '-.->' : '-->'} ${node(to.context, to.name)}`),
    ),
  );
  const groups = contexts.flatMap(({ id, beans }, index) => [
    `  subgraph c${index} ${label(id)}`,
    ...beans.filter(({ name }) => nodes.has(key(id, name))).map(({ name }) => `    ${node(id, name)}${label(name)}`),
    '  end',
  ]);
  return ['flowchart LR', ...groups, ...new Set(edges)].join('\n');
}
