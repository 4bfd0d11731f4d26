import { expect, it } from '@jest/globals';
import { ApplicationContext, bean, type BeanSource, named } from '@mvc/core';
import fc from 'fast-check';
import { tick } from './contexts.js';

const LEVELS = 3;

interface Node {
  readonly name: string;
  readonly level: number;
  /** Where it is listed among its context's beans, which must not matter. */
  readonly place: number;
  readonly lazy: boolean;
  readonly isAsync: boolean;
  readonly injected: readonly string[];
  readonly dependsOn: readonly string[];
}

/** Edges lead only to earlier nodes of the same context or an ancestor, so every graph is valid. */
const graphs = fc
  .array(
    fc.record({
      level: fc.nat(LEVELS - 1),
      place: fc.nat(),
      lazy: fc.boolean(),
      isAsync: fc.boolean(),
      injected: fc.array(fc.nat(), { maxLength: 3 }),
      dependsOn: fc.array(fc.nat(), { maxLength: 1 }),
    }),
    { minLength: 1, maxLength: 25, size: 'max' },
  )
  .map((drafts) =>
    drafts.map((draft, index): Node => {
      const visible = drafts.slice(0, index).flatMap(({ level }, other) => (level <= draft.level ? [`n${other}`] : []));
      const pick = (choices: number[]): string[] => choices.flatMap((choice) => visible[choice % visible.length] ?? []);
      return { ...draft, name: `n${index}`, injected: pick(draft.injected), dependsOn: pick(draft.dependsOn) };
    }),
  );

function declare({ name, lazy, isAsync, injected, dependsOn }: Node, log: string[], failing?: string): BeanSource {
  const step = (line: string) => () => {
    if (line === failing) throw new Error('Deliberate.');
    return log.push(line);
  };
  const maybeLater = (line: string) => (isAsync ? () => tick().then(step(line)) : step(line));
  const inject = injected.map((other) => named(other));
  const factory = maybeLater(`create ${name}`);
  const init = maybeLater(`ready ${name}`);
  const destroy = maybeLater(`destroy ${name}`);
  return bean(name, { lazy, dependsOn, inject, factory, init, destroy });
}

/** Starts the hierarchy as far as it goes, asks for every bean at once, and closes it from the bottom. */
async function live(nodes: readonly Node[], failing?: string): Promise<string[]> {
  const log: string[] = [];
  const contexts: ApplicationContext[] = [];
  for (let level = 0; level < LEVELS; level++) {
    const own = nodes.filter((node) => node.level === level).sort((left, right) => left.place - right.place);
    const context = new ApplicationContext({
      parent: contexts.at(-1),
      beans: own.map((node) => declare(node, log, failing)),
    });
    await context
      .refresh()
      .catch((error: unknown) => expect(error).toMatchObject({ cause: { message: 'Deliberate.' } }));
    if (context.state === 'failed') break;
    contexts.push(context);
  }
  await Promise.allSettled(nodes.map(({ name, level }) => contexts[level]?.getBeanAsync(name)));
  for (const context of contexts.reverse()) await context.close();
  return log;
}

function expectOrderly(nodes: readonly Node[], log: readonly string[]): void {
  for (const { name, injected, dependsOn } of nodes.filter((node) => log.includes(`ready ${node.name}`))) {
    expect(log.filter((line) => line.endsWith(` ${name}`))).toEqual([
      `create ${name}`,
      `ready ${name}`,
      `destroy ${name}`,
    ]);
    for (const needed of [...injected, ...dependsOn]) {
      const order = [`ready ${needed}`, `create ${name}`, `destroy ${name}`, `destroy ${needed}`];
      expect(log.filter((line) => order.includes(line))).toEqual(order);
    }
  }
}

it('creates each singleton once, after its dependencies, and destroys it before them', async () => {
  const property = fc.asyncProperty(graphs, async (nodes) => {
    const log = await live(nodes);

    expect(log).toHaveLength(nodes.length * 3);
    expectOrderly(nodes, log);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

it('keeps that order when any bean fails, and destroys exactly those that were ready', async () => {
  const property = fc.asyncProperty(
    graphs,
    fc.nat(),
    fc.constantFrom('create', 'ready'),
    async (nodes, choice, stage) => {
      const log = await live(nodes, `${stage} n${choice % nodes.length}`);

      const named = (word: string): string[] => log.flatMap((line) => line.split(`${word} `).slice(1)).sort();
      expect(named('destroy')).toEqual(named('ready'));
      expectOrderly(nodes, log);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
