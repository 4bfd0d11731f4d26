import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  HandlerExecutionChain,
  HandlerMapping,
  type HttpRequest,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
  type ServletDefinition,
  StandardMultipartResolver,
} from '@mvc/web';
import { Saying, serveBeans } from './serve.js';

const TYPE = { 'content-type': 'multipart/form-data; boundary=B' };
const BODY = '--B\r\nContent-Disposition: form-data; name="mode"\r\n\r\nfast\r\n--B--\r\n';

async function start(options: Partial<ServletDefinition> = {}, resolveLazily = false) {
  const calls: string[] = [];
  class Recording extends StandardMultipartResolver {
    override resolveMultipart(request: HttpRequest) {
      calls.push('read');
      return super.resolveMultipart(request);
    }
  }
  @RestController()
  class Uploads {
    @PostMapping('/field')
    field(@RequestParam('mode') mode: string) {
      return mode;
    }

    @PostMapping({ path: '/chosen', params: 'mode=fast' })
    chosen() {
      return 'chosen';
    }

    @PostMapping('/bytes')
    bytes(@RequestBody(Buffer) body: Buffer) {
      return body.toString();
    }

    @PostMapping('/stream')
    stream(body: Readable) {
      return text(body);
    }
  }
  const resolver = bean('multipartResolver', { value: new Recording({ resolveLazily }) });
  const { answer } = await serveBeans([], {
    interceptors: [{ preHandle: () => calls.push('preHandle') > 0 }],
    ...options,
    beans: [Uploads, resolver, ...(options.beans ?? [])],
  });
  const post = async (path: string, headers = {}) => [
    await answer(`POST ${path}`, { ...TYPE, ...headers }, BODY),
    calls,
  ];
  return post;
}

it.each([
  ['before the interceptors', '/field', 'fast', ['read', 'preHandle']],
  ['for a params condition', '/chosen', 'chosen', ['read', 'preHandle']],
  ['not for a handler that takes the bytes', '/bytes', BODY, ['preHandle']],
  ['not for a handler that takes the stream', '/stream', BODY, ['preHandle']],
  ['not when there is no handler', '/nowhere', 404, []],
])('reads the parts %s', async (_when, path, answer, calls) => {
  const post = await start();

  expect(await post(path)).toEqual([answer, calls]);
});

it('reads them after the interceptors when the resolver is lazy', async () => {
  const post = await start({}, true);

  expect(await post('/field')).toEqual(['fast', ['preHandle', 'read']]);
});

it('does not read those of a request from another site', async () => {
  const post = await start();

  expect(await post('/field', { 'sec-fetch-site': 'cross-site' })).toEqual([403, []]);
});

it("reads them for a mapping of the app's own", async () => {
  const byField: HandlerMapping = {
    getHandler: (request) => new HandlerExecutionChain(new Saying(request.parameter('mode') ?? 'none')),
  };
  const post = await start({ beans: [bean(HandlerMapping, { value: byField })] });

  expect(await post('/elsewhere')).toEqual(['fast', ['read', 'preHandle']]);
});
