import { expect, it } from '@jest/globals';
import { Authorize, hasRole, permitAll, security } from '@mvc/security';
import {
  DispatcherServlet,
  FrameworkServlet,
  GetMapping,
  type HttpRequest,
  type HttpResponse,
  HttpServlet,
  RestController,
} from '@mvc/web';
import { CopiedDispatcher } from '../../web/test/fixtures/checked/dispatchers.js';
import { byHeader, logLines, start } from './support.js';

@RestController()
class Books {
  @GetMapping('/secret') @Authorize(hasRole('admin')) secret() {
    return 'secret';
  }

  @GetMapping('/open') @Authorize(permitAll) open() {
    return 'open';
  }
}

function appOf(servlet, rules = {}, rest = {}) {
  const root = { beans: [security({ authentication: [byHeader], rules })] };
  return start({ root, logging: { level: 'silent' }, servlets: [{ name: 'web', ...servlet }], ...rest });
}

it('guards the handlers of a copied doDispatch', async () => {
  const client = await appOf({ class: CopiedDispatcher, beans: [Books] });
  const status = async (user?: string) => (await client.get('/secret', { headers: user && { 'x-user': user } })).status;

  expect([await status(), await status('ann reader'), await status('root admin')]).toEqual([401, 403, 200]);
});

it('refuses a guarded handler to a doDispatch that leaves out applyPreHandle', async () => {
  class Short extends DispatcherServlet {
    protected override async doDispatch(request: HttpRequest, response: HttpResponse) {
      const { handler } = (await this.getHandler(request))!;
      await (await this.getHandlerAdapter(handler, request)).handle(request, response, handler);
    }
  }
  const { lines, logging } = logLines();
  const client = await appOf({ class: Short, beans: [Books] }, {}, { logging });

  expect([(await client.get('/secret')).status, (await client.get('/open')).text]).toEqual([500, 'open']);
  expect(lines.join()).toContain('without applyPreHandle, which skips its access rules');
});

it('reports a rule that matches nothing, although getHandler is overridden', async () => {
  class Passing extends DispatcherServlet {
    protected override getHandler = (request: HttpRequest) => super.getHandler(request);
  }
  const [servlet, rules] = [{ class: Passing, beans: [Books] }, { '/amdin/**': hasRole('admin') }];
  const { lines, logging } = logLines();
  await appOf(servlet, rules, { strict: true, logging });

  expect(lines.join()).toContain('MVC_UNUSED_RULE');
  await expect(appOf(servlet, rules, { strict: '0.3' })).rejects.toThrow('MVC_UNUSED_RULE');
});

const secret = (_: HttpRequest, response: HttpResponse) => response.send('secret');

it.each([
  [
    'service',
    class extends HttpServlet {
      override service = secret;
    },
    401,
    expect.anything(),
  ],
  [
    'service and doGet',
    class extends HttpServlet {
      override service = secret;
      override doGet = secret;
    },
    401,
    expect.anything(),
  ],
  [
    'doService',
    class extends FrameworkServlet {
      doService = secret;
    },
    200,
    '',
  ],
  [
    'doOptions',
    class extends HttpServlet {
      override doOptions = secret;
    },
    200,
    'secret',
  ],
])(
  'lets a preflight without credentials reach nothing but doOptions, in a servlet with %s',
  async (_, type, status, text) => {
    const client = await appOf({ class: type }, { '/**': hasRole('admin') });
    const headers = { origin: 'https://shop.example', 'access-control-request-method': 'GET' };

    expect(await client.request('OPTIONS', '/', { headers })).toMatchObject({ status, text });
  },
);
