import { Bean, Component, Configuration, Order } from '@mvc/core';
import {
  GetMapping,
  HandlerAdapter,
  HandlerExecutionChain,
  HandlerMapping,
  HttpRequest,
  HttpRequestHandler,
  HttpResponse,
  ModelAndView,
  ResponseEntity,
  RestController,
  RouterFunction,
  SimpleController,
  SimpleUrlHandlerMapping,
} from '@mvc/web';
import { echo } from './echo.js';
import { Conflict, fail } from './failures.js';

class Command {
  constructor(readonly name: string) {}
}

@Component()
@Order(-10)
export class CommandMapping extends HandlerMapping {
  getHandler(request: HttpRequest) {
    const name = request.header('X-Command');
    if (name === 'ping' || name === 'page') return new HandlerExecutionChain(new Command(name));
    return name === 'orphan' ? new HandlerExecutionChain({}) : undefined;
  }
}

@Component()
export class CommandAdapter extends HandlerAdapter {
  supports(handler: unknown) {
    return handler instanceof Command;
  }

  handle(request: HttpRequest, response: HttpResponse, { name }: Command) {
    if (name === 'page') return new ModelAndView('echo/command', { title: 'Command' });
    response.send({ command: name, servlet: request.servletName });
    return undefined;
  }
}

class Labelled extends HttpRequestHandler {
  constructor(readonly label: string) {
    super();
  }

  handleRequest({ method, match }: HttpRequest, response: HttpResponse) {
    response.send({ handler: this.label, method, vars: match?.variables ?? {} });
  }
}

class NamedPage extends SimpleController {
  handleRequest(request: HttpRequest, response: HttpResponse) {
    if (request.parameter('direct') === undefined) return new ModelAndView('echo/named', { method: request.method });
    response.status(202).send({ direct: true });
    return undefined;
  }
}

@Configuration()
export class Strategies {
  @Bean({ name: '/named/page' })
  namedPage(): NamedPage {
    return new NamedPage();
  }

  @Bean({ name: '/named/one', aliases: ['/named/alias', '/named/files/*', '/simple/named', '/clash/named'] })
  namedOne(): Labelled {
    return new Labelled('named');
  }

  @Bean()
  simpleMapping(): SimpleUrlHandlerMapping {
    const mappings = {
      '/simple/**': new Labelled('all'),
      '/simple/*': new Labelled('star'),
      '/simple/*.txt': new Labelled('txt'),
      '/simple/items/{id}': new Labelled('item'),
      '/simple/exact': new Labelled('exact'),
      '/': new Labelled('root'),
    };
    return new SimpleUrlHandlerMapping({ order: 5, mappings });
  }

  @Bean()
  earlyMapping(): SimpleUrlHandlerMapping {
    return new SimpleUrlHandlerMapping({ order: -5, mappings: { '/clash/early*': new Labelled('early') } });
  }

  @Bean()
  functions(): RouterFunction {
    const nested = new RouterFunction()
      .get('/items/{id}', (request) => echo({ id: request.pathVariable('id'), q: request.param('q') }))
      .get('/items/fixed', () => ({ fixed: true }))
      .post(
        '/items',
        async (request) => ResponseEntity.created('/fn/items/1').body({ received: await request.body(Object) }),
        { contentType: 'application/json' },
      )
      .get('/fail/{kind}', (request) => fail(request.pathVariable('kind')))
      .filter((request, next) =>
        request.param('deny') === undefined ? next(request) : ResponseEntity.status(401).body({ denied: true }),
      )
      .onError(Conflict, () => ResponseEntity.status(409).body({ handler: 'onError' }));
    return new RouterFunction().nest('/fn', nested).get('/clash/fn', () => ({ handler: 'function' }));
  }
}

@RestController()
export class Clash {
  @GetMapping('/clash/{name}')
  annotated() {
    return { handler: 'annotated' };
  }
}
