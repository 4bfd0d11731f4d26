import { expect, it } from '@jest/globals';
import { ApplicationContext, Component } from '@mvc/core';
import { checkWebApp, loadWebAppConfig } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';

const OLD = { code: 'MVC_IGNORED_OPTION', message: 'An old mistake.' } as const;
const NEW = { code: 'MVC_IGNORED_OPTION', message: 'A new mistake.', since: '0.3' } as const;

function warningOf(mistake) {
  @Component({ inject: [ApplicationContext] })
  class Mistaken {
    constructor(context: ApplicationContext) {
      context.warn(mistake);
    }
  }
  return Mistaken;
}

async function outcome(mistake, { app, root, servlet }: Record<string, unknown>) {
  const lines: string[] = [];
  const config = {
    strict: app,
    logging: { stream: { write: (line: string) => lines.push(line) } },
    root: { strict: root },
    servlets: [{ name: 'web', strict: servlet, beans: [warningOf(mistake)] }],
  };
  try {
    await (await clientFor(config as never)).close();
    return lines.join('').includes(mistake.message) ? 'warns' : 'is silent';
  } catch (error) {
    return error.message.includes(mistake.message) ? 'fails' : error.message;
  }
}

it.each([
  [{}, 'warns', 'warns'],
  [{ app: true }, 'fails', 'warns'],
  [{ app: '0.2' }, 'fails', 'warns'],
  [{ app: '0.3' }, 'fails', 'fails'],
  [{ app: 0.3 }, 'fails', 'fails'],
  [{ app: 'false' }, 'warns', 'warns'],
  [{ app: true, root: '0.3' }, 'fails', 'fails'],
  [{ app: true, servlet: '0.3' }, 'fails', 'fails'],
  [{ app: '0.3', servlet: true }, 'fails', 'fails'],
])('with %j, a warning of 0.2 %s and one of 0.3 %s', async (levels, old, recent) => {
  expect([await outcome(OLD, levels), await outcome(NEW, levels)]).toEqual([old, recent]);
});

it.each([
  ['0.3', true, '0.3'],
  [true, '0.3', '0.3'],
  ['false', true, true],
  ['${level:0.3}', true, '0.3'],
])('lets an override raise the level %j, and never lower it', async (strict, override, expected) => {
  const config = await loadWebAppConfig({ strict, servlets: [{ name: 'web' }] } as never, {
    strict: override as never,
  });
  expect(config.strict).toBe(expected);
});

it('names the levels for one that does not exist', async () => {
  await expect(checkWebApp({ strict: '0.4', servlets: [{ name: 'web' }] } as never)).rejects.toThrow(
    'Expected true, false, or one of the levels 0.2, 0.3.',
  );
  const lines: string[] = [];
  const logger = { warn: (line: string) => lines.push(line) };
  await using context = new ApplicationContext({ strict: '0.4', logger } as never);
  await context.refresh();
  expect(lines).toEqual([expect.stringContaining('strict: 0.4, which is no level. It counts as true.')]);
});
