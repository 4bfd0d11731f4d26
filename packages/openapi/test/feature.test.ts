import { expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { openApi } from '@mvc/openapi';
import { GetMapping, RequestMappingHandlerMapping, RestController, SimpleUrlHandlerMapping } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';

@RestController()
class Books {
  @GetMapping('/books')
  list() {}
}

const info = { title: 'Books', version: '1' };
const servlet = (name: string, beans = [Books]) => ({ name, mapping: `/${name}/*`, beans });
const ownMapping = bean(SimpleUrlHandlerMapping, { factory: () => new SimpleUrlHandlerMapping() });

it.each([
  ['the only dispatcher', [openApi({ info }), ownMapping], [servlet('a')], ['a']],
  [
    'the servlets that it names',
    ['a', 'c'].map((name) => openApi({ info, servlet: name })),
    ['a', 'b', 'c'].map((name) => servlet(name)),
    ['a', 'c'],
  ],
  [
    "the root's own controllers",
    [openApi({ info }), Books, bean(RequestMappingHandlerMapping)],
    [servlet('a', []), servlet('b', [])],
    ['a', 'b'],
  ],
])('describes %s from the root', async (_what, beans, servlets, expected) => {
  await using client = await clientFor({ root: { beans }, servlets });
  const described = [];
  for (const { name } of servlets) {
    if ((await client.get(`/${name}/openapi.json`)).text.includes('"/books"')) described.push(name);
  }

  expect(described).toEqual(expected);
});

it('is served by a servlet that lists it, though the root does too, and can be replaced in a test', async () => {
  const shared = openApi({ info });
  const config = {
    logging: { level: 'silent' },
    root: { beans: [shared, bean(RequestMappingHandlerMapping)] },
    servlets: [servlet('a', [Books, shared, bean(RequestMappingHandlerMapping)])],
  };
  await using client = await clientFor(config, { replace: [openApi({ info: { ...info, title: 'Other' } })] });
  const { paths, info: served } = (await client.get('/a/openapi.json')).json();

  expect([Object.keys(paths), served.title]).toEqual([['/books'], 'Other']);
});
