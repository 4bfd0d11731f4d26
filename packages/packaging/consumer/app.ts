import { bean, Service } from '@mvc/core';
import {
  defineWebApp,
  GetMapping,
  HandlerAdapter,
  HandlerExecutionChain,
  HandlerMapping,
  type HttpRequest,
  type HttpResponse,
  PathVariable,
  RestController,
  startWebApp,
} from '@mvc/web';

@Service()
class Greeter {
  greet(name: unknown): string {
    return `Hello, ${name}`;
  }
}

class Link {
  constructor(readonly name: string) {}
}

class LinkMapping extends HandlerMapping {
  getHandler({ lookupPath }: HttpRequest): HandlerExecutionChain | undefined {
    return lookupPath.startsWith('/go/') ? new HandlerExecutionChain(new Link(lookupPath.slice(4))) : undefined;
  }
}

@Service()
class LinkAdapter extends HandlerAdapter {
  constructor(private readonly greeter: Greeter) {
    super();
  }

  supports(handler: unknown): boolean {
    return handler instanceof Link;
  }

  handle(_request: HttpRequest, response: HttpResponse, link: Link): undefined {
    response.send(this.greeter.greet(link.name));
  }
}

@RestController()
class Numbers {
  constructor(private readonly greeter: Greeter) {}

  @GetMapping('/after/{number}')
  after(@PathVariable('number') number: number): string {
    return this.greeter.greet(number + 1);
  }
}

const config = defineWebApp({
  server: { port: 0 },
  root: { beans: [Greeter, bean(HandlerMapping, { class: LinkMapping }), LinkAdapter] },
  servlets: [{ name: 'site', beans: [Numbers] }],
});

// CommonJS has no top-level await.
void startWebApp(config).then(async (app) => {
  for (const path of ['/go/link', '/after/7']) {
    const response = await fetch(app.url + path);
    console.log(`${response.status} ${await response.text()}`);
  }
  await app.close();
});
