import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { bean, MessageSource, ResourceBundleMessageSource } from '@mvc/core';
import {
  checkWebApp,
  Controller,
  GetMapping,
  loadWebAppConfig,
  ModelAndView,
  ModelAttribute,
  PostMapping,
  RequestParam,
  startWebApp,
  ViewHelper,
} from '@mvc/web';
import { z } from 'zod';
import { folderWith, start } from './app-folder.js';

class Price extends ViewHelper {
  name = 'price';
  invoke() {}
}
const messages = bean(MessageSource, {
  name: 'messageSource',
  factory: () => new ResourceBundleMessageSource({ basename: 'i18n/messages' }),
});
const logging = { level: 'silent' };

function appWith(files, site = {}, ...others) {
  const { path, write } = folderWith({
    'i18n/messages.properties': 'book.title=Title',
    'i18n/messages_fr.yaml': 'only: oui',
    ...files,
  });
  const servlets = [{ name: 'site', views: { directory: 'views' }, beans: [Price], ...site }, ...others];
  return {
    path,
    write,
    config: { strict: '0.3', logging, baseDirectory: path, root: { beans: [messages] }, servlets },
  };
}

describe.each([
  ['the boot', start],
  ['a check', checkWebApp],
])('%s', (_, run) => {
  it('reports unknown helpers, partials, messages and views with their places, and only under 0.3', async () => {
    const page =
      '{{price 1}} {{message "book.title"}} {{message "only"}} {{message code}} {{message "x" default="y"}} {{title}}';
    const { path, config } = appWith(
      {
        'views/about.hbs': `${page}\n{{#if a}}{{pirce 1}}{{/if}}\n{{concat (message "book.titel") "!"}}{{layout "abut"}}`,
      },
      { viewControllers: { '/about': 'abuot', '/': 'redirect:/about', '/ok': 'about' } },
    );
    const { problems } = await run(config).catch((error) => error);

    expect(problems.map(({ message, details }) => `${message.replace(path, '')} ${details.Fix}`)).toEqual([
      'The view controller of /about in the servlet "site" has no view "abuot". Did you mean "about"?',
      '/views/about.hbs:2: There is no helper "pirce". Did you mean "price"?',
      '/views/about.hbs:3: There is no layout "abut". Did you mean "about"?',
      '/views/about.hbs:3: No bundle has the message "book.titel". Did you mean "book.title"?',
    ]);
    await expect(run({ ...config, strict: true })).resolves.toBeDefined();
  });

  it('accepts what another servlet of the same folder has', async () => {
    const admin = { name: 'admin', mapping: '/admin/*', views: { directory: 'views' }, beans: [] };
    await expect(run(appWith({ 'views/a.hbs': '{{price 1}}' }, {}, admin).config)).resolves.toBeDefined();
  });
});

it('names the line of a view controller in a file', async () => {
  const yaml =
    "strict: '0.3'\nservlets:\n  - name: site\n    views: { directory: . }\n    viewControllers:\n      /a: gone\n";
  await expect(checkWebApp(join(folderWith({ 'app.yaml': yaml }).path, 'app.yaml'))).rejects.toThrow(
    /app.yaml, line 6: The view controller/,
  );
});

it('has a check leave out a helper that needs another bean, and make neither', async () => {
  const database = bean('database', { factory: () => expect('a connection').toBe('not made') });
  const { config } = appWith(
    { 'views/a.hbs': '{{price 1}}' },
    { beans: [database, bean(Price, { dependsOn: ['database'] })] },
  );
  expect((await checkWebApp(config))[0].leftOut).toEqual([
    expect.stringContaining('the bean "price" needs other beans'),
  ]);
});

describe('a field that its form does not have', () => {
  const Owner = z.object({ city: z.string(), pets: z.array(z.object({ name: z.string() })) });
  @Controller()
  class Owners {
    @GetMapping('/') form() {
      return new ModelAndView('form', { owner: { id: 7 } });
    }
    @PostMapping({ path: '/', args: [ModelAttribute('owner', Owner), RequestParam('extra')] }) save() {}
  }
  const withField = (name) =>
    appWith(
      {
        'views/form.hbs': `{{#form "owner"}}{{field "city"}}{{input "id"}}{{input "extra"}}{{input "pets[2].name"}}{{errors "other"}}\n{{field "${name}"}}{{/form}}`,
      },
      { beans: [Owners] },
    ).config;

  it.each([
    ['cty', 'city'],
    ['pets[0].nam', 'pets[0].name'],
  ])('is an error in a test under 0.3: %s', async (name, near) => {
    const { error } = await (await start(withField(name))).get('/');
    expect(error.message).toContain(`form.hbs:2: The form "owner" has no field "${name}". Did you mean "${near}"?`);
  });

  it('is a warning under an earlier level, and nothing to a visitor', async () => {
    const lenient = await start({ ...withField('cty'), strict: true });
    expect((await lenient.get('/')).status).toBe(200);
    expect(lenient.app.servlet('site').context.describe().warnings).toHaveLength(1);

    const statusWith = async (profiles) => {
      const app = await startWebApp(await loadWebAppConfig(withField('cty'), { profiles, port: 0 }));
      return (await fetch(app.url).finally(() => app.close())).status;
    };
    expect([await statusWith([]), await statusWith(['dev'])]).toEqual([200, 500]);
  });
});

it.each([
  ['(lt 1 2) (lt 2 2) (lte 2 2) (gt "b" "a") (gte 1 2) (ne 1 "1")', 'true false true true false true'],
  ['(lt null 1) (gte missing 0) (lt early late)', 'false false true'],
  ['(and 1 "a") (and 1 none) (or 0 none "else") (or "" 0) (not none)', 'true false else 0 true'],
  ['(param "q") (hasParam "error") (hasParam "other")', '&lt;a&gt; true false'],
])('has the helpers %s', async (calls, expected) => {
  const template = calls.replace(/\(/g, '{{').replace(/\)/g, '}}');
  const views = { directory: 'views', attributes: { none: [], early: new Date(0), late: new Date(1) } };
  const client = await start(appWith({ 'views/a.hbs': template }, { views, viewControllers: { '/': 'a' } }).config);
  expect((await client.get('/?q=<a>&error')).text).toBe(expected);
});

it('takes in changed messages, and lets no static file be cached, only in dev', async () => {
  const resources = [{ pattern: '/s/**', directory: 'public', cacheControl: { maxAge: 60 } }];
  const { config, write, path } = appWith(
    { 'views/a.hbs': '{{message "book.title"}}', 'public/a.css': '' },
    { viewControllers: { '/': 'a' }, resources },
  );
  const clients = [await start(config), await start(config, { profiles: ['dev'] })];
  await Promise.all(clients.map((client) => client.get('/')));
  write({ 'i18n/messages_en.json': '{ "book.title": "Changed" }' });
  const seen = async (client) => [
    (await client.get('/')).text,
    (await client.get('/s/a.css')).headers['cache-control'],
    ['i18n/messages_de.yaml', 'i18n/other.yaml', 'views/a.hbs', 'public/a.css'].filter((file) =>
      client.app.readsAgain(join(path, file)),
    ),
  ];

  expect(await seen(clients[0])).toEqual(['Title', 'max-age=60', ['public/a.css']]);
  expect(await seen(clients[1])).toEqual([
    'Changed',
    'no-cache',
    ['i18n/messages_de.yaml', 'views/a.hbs', 'public/a.css'],
  ]);
});

it("gives a test of a few beans the settings of one of the app's servlets, and none of its beans", async () => {
  @Controller()
  class Page {
    @GetMapping('/a') page() {
      return 'a';
    }
  }
  const unwanted = bean('unwanted', { factory: () => expect('a bean').toBe('not made') });
  const { config } = appWith(
    { 'views/a.hbs': 'A page', 'views/b.hbs': '{{price 1}}' },
    { mapping: '/site/*', beans: [unwanted] },
    { name: 'api' },
  );

  expect(
    (
      await (
        await start([Page], { config: { ...config, root: { beans: [unwanted] } }, servlet: 'site' })
      ).get('/site/a')
    ).text,
  ).toBe('A page');
  await expect(start([Page], { config, servlet: 'sight' })).rejects.toThrow("one of the app's servlets: site, api");
});
