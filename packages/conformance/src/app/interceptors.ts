import { Configuration, Int } from '@mvc/core';
import {
  Controller,
  GetMapping,
  HandlerInterceptor,
  HttpRequest,
  HttpResponse,
  type InterceptorRegistry,
  ModelAndView,
  RequestParam,
  ResponseBody,
  WebMvcConfigurer,
} from '@mvc/web';
import { fail } from './failures.js';
import { trace } from './traces.js';
import { maybe } from './value-types.js';

class Tracing extends HandlerInterceptor {
  constructor(readonly name: string) {
    super();
  }

  override preHandle(request: HttpRequest, response: HttpResponse) {
    this.#enter(request, 'pre');
    if (request.header('X-Stop') !== this.name) return true;
    response.status(401).send({ stoppedBy: this.name });
    return false;
  }

  override postHandle(
    request: HttpRequest,
    _response: HttpResponse,
    _handler: unknown,
    modelAndView: ModelAndView | undefined,
  ) {
    this.#enter(request, 'post', modelAndView?.viewName);
    modelAndView?.addObject('last', this.name);
  }

  override afterCompletion(request: HttpRequest, _response: HttpResponse, _handler: unknown, error: unknown) {
    this.#enter(request, 'after', error === undefined ? undefined : 'error');
  }

  #enter(request: HttpRequest, phase: string, detail?: string) {
    const step = `${this.name}.${phase}`;
    trace(request, detail === undefined ? step : `${step}:${detail}`);
    if (request.header('X-Fail') === step) fail(request.header('X-Fail-Kind') ?? 'unknown');
  }
}

@Configuration()
export class Interceptors extends WebMvcConfigurer {
  override addInterceptors(registry: InterceptorRegistry) {
    registry.addInterceptor(new Tracing('A'), { include: ['/i/**'] });
    registry.addInterceptor(new Tracing('B'), { include: ['/i/**'], exclude: ['/i/open/**'] });
    registry.addInterceptor(new Tracing('C'), { include: ['/i/*', '/named/one'] });
  }
}

@Controller('/i')
export class Intercepted {
  @GetMapping(['/body', '/open/body', '/nested/body'])
  @ResponseBody()
  body(
    request: HttpRequest,
    @RequestParam('fail', maybe(String)) kind?: string,
    @RequestParam('n', maybe(Int)) _n?: number,
  ) {
    trace(request, 'handler');
    if (kind !== undefined) fail(kind);
    return { ok: true };
  }

  @GetMapping(['/view', '/open/view'])
  view(request: HttpRequest, @RequestParam('view', { default: 'echo/traced' }) view: string) {
    trace(request, 'handler');
    return view;
  }
}
