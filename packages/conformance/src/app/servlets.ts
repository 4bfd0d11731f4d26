import { ApplicationContext, Component, Inject, Int } from '@mvc/core';
import {
  GetMapping,
  HttpRequest,
  HttpResponse,
  HttpServlet,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
} from '@mvc/web';
import { echo } from './echo.js';

function where(request: HttpRequest) {
  const { servletName, contextPath, servletPath, pathInfo, requestURI, queryString, attributes } = request;
  return echo({
    servlet: servletName,
    contextPath,
    servletPath,
    pathInfo,
    requestURI,
    queryString,
    filters: attributes.get('filters'),
  });
}

export class PlainServlet extends HttpServlet {
  flavour = '';

  override doGet(request: HttpRequest, response: HttpResponse) {
    response.send(this.#describe(request, 'doGet'));
  }

  override doPost(request: HttpRequest, response: HttpResponse) {
    response.send(this.#describe(request, 'doPost'));
  }

  #describe(request: HttpRequest, via: string) {
    const region = this.servletContext.getInitParameter('region');
    return echo({ ...where(request), via, flavour: this.flavour, region, name: request.parameter('name') });
  }
}

@Component()
export class Counter {
  readonly counts = new Map<string, number>();
}

@Component()
export class Motto {
  constructor(@Inject('greeting') readonly text: string) {}
}

@RestController()
export class Common {
  constructor(
    @Inject('greeting') private readonly greeting: string,
    private readonly motto: Motto,
    private readonly counter: Counter,
    private readonly context: ApplicationContext,
  ) {}

  @GetMapping('/where/**')
  where(request: HttpRequest) {
    return where(request);
  }

  @GetMapping(['/beans', '/beans.action'])
  beans() {
    return { greeting: this.greeting, motto: this.motto.text, seesMainOnly: this.context.containsBean('mainOnly') };
  }

  @PostMapping(['/counter', '/counter.action'])
  count(@RequestParam('key') key: string, @RequestParam('reset', { default: false }) reset: boolean) {
    const count = (reset ? 0 : (this.counter.counts.get(key) ?? 0)) + 1;
    this.counter.counts.set(key, count);
    return { count };
  }
}

@RestController()
export class Items {
  @GetMapping()
  where(request: HttpRequest) {
    return where(request);
  }

  @GetMapping('/items/{id}')
  show(@PathVariable('id', Int) id: number) {
    return { id };
  }

  @PostMapping({ path: '/items', consumes: 'application/json' })
  create(@RequestParam('owner') owner: string, @RequestBody(Object) body: object) {
    return { owner, body };
  }
}
