import { Int } from '@mvc/core';
import {
  Controller,
  GetMapping,
  HttpRequest,
  HttpResponse,
  Model,
  ModelAndView,
  ModelAttribute,
  PathVariable,
  RedirectAttributes,
  RequestAttribute,
  RequestMapping,
  RequestParam,
  ResponseBody,
  ResponseStatus,
} from '@mvc/web';
import { echo } from './echo.js';
import { maybe } from './value-types.js';

@Controller('/v')
export class Views {
  @RequestMapping('/name')
  name(@RequestParam('view') view: string, model: Model) {
    model.addAttribute('title', 'Hello');
    return view;
  }

  @GetMapping('/mav')
  modelAndView(
    @RequestParam('view', { default: 'echo/mav' }) view: string,
    @RequestParam('status', maybe(Int)) status?: number,
  ) {
    return new ModelAndView(view, { list: [1, 2] }, status);
  }

  @GetMapping('/default/**')
  unnamed(model: Model) {
    model.addAttribute('title', 'Default');
  }

  @GetMapping('/attribute')
  @ResponseStatus(201)
  @ModelAttribute('answer')
  attribute() {
    return 42;
  }

  @GetMapping('/vars/{id}/{slug}')
  variables(
    @PathVariable('id', Int) _id: number,
    @PathVariable('slug') _slug: string,
    model: Model,
    @RequestParam('override', maybe(String)) override?: string,
  ) {
    if (override !== undefined) model.addAttribute('slug', override);
    return 'echo/vars';
  }

  @RequestMapping('/redirect/{id}')
  redirect(
    @RequestParam('to') to: string,
    attributes: RedirectAttributes,
    @RequestParam('q', maybe(String)) q?: string,
    @RequestParam('n', maybe(Int)) n?: number,
  ) {
    if (q !== undefined) attributes.addAttribute('q', q);
    if (n !== undefined) attributes.addAttribute('n', n);
    return `redirect:${to}`;
  }

  @GetMapping('/include')
  async include(@RequestParam('path') path: string, request: HttpRequest, response: HttpResponse) {
    await response.header('Content-Type', 'application/json').write('{"included":');
    await request.include(path);
    await response.write('}');
  }

  @RequestMapping('/target')
  @ResponseStatus(202)
  @ResponseBody()
  target(
    { dispatcherType, method, requestURI, forwardedFrom }: HttpRequest,
    @RequestParam('x', maybe([String])) x?: string[],
    @RequestAttribute('title', maybe(String)) title?: string,
  ) {
    return echo({ dispatch: dispatcherType, method, requestURI, forwardedFrom, x, title });
  }
}

@Controller()
export class Report {
  @GetMapping('/report.action')
  report() {
    return new ModelAndView('echo/report', { title: 'Report' });
  }
}
