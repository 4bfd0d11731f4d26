import { Component, Int, Scope } from '@mvc/core';
import {
  Controller,
  GetMapping,
  HttpRequest,
  HttpSession,
  Model,
  ModelAttribute,
  PostMapping,
  RedirectAttributes,
  RequestParam,
  ResponseBody,
  SessionAttribute,
  SessionAttributes,
  SessionStatus,
} from '@mvc/web';
import { echo } from './echo.js';
import { Address } from './profile.js';
import { maybe } from './value-types.js';

abstract class Tally {
  count = 0;

  next() {
    return ++this.count;
  }
}

@Component()
@Scope('session')
export class SessionTally extends Tally {}

@Component()
@Scope('request')
export class RequestTally extends Tally {}

@Controller('/s')
export class Sessions {
  constructor(
    private readonly sessionTally: SessionTally,
    private readonly requestTally: RequestTally,
  ) {}

  @GetMapping('/peek')
  @ResponseBody()
  peek(request: HttpRequest) {
    const session = request.getSession(false);
    if (!session) return { exists: false };
    return echo({ exists: true, color: session.getAttribute('color'), draft: session.getAttribute('draft') });
  }

  @PostMapping('/set')
  @ResponseBody()
  set(@RequestParam('name') name: string, session: HttpSession, @RequestParam('value', maybe(String)) value?: string) {
    if (value === undefined) session.removeAttribute(name);
    else session.setAttribute(name, value);
    return { isNew: session.isNew };
  }

  @PostMapping('/invalidate')
  @ResponseBody()
  invalidate(request: HttpRequest) {
    const session = request.getSession(false);
    session?.invalidate();
    return { invalidated: session !== undefined };
  }

  @GetMapping('/attribute')
  @ResponseBody()
  attribute(@SessionAttribute('color') color: string, @SessionAttribute('size', maybe(Int)) size?: number) {
    return echo({ color, size });
  }

  @PostMapping('/flash')
  flash(
    @RequestParam('to') to: string,
    @RequestParam('message') message: string,
    attributes: RedirectAttributes,
    @RequestParam('id', maybe(String)) id?: string,
  ) {
    attributes.addFlashAttribute('message', message);
    if (id !== undefined) attributes.addAttribute('id', id);
    return `redirect:${to}`;
  }

  @GetMapping('/show/*')
  show() {
    return 'echo/show';
  }

  @GetMapping('/scoped')
  @ResponseBody()
  scoped(@RequestParam('session', { default: true }) session: boolean) {
    this.requestTally.next();
    return { request: this.requestTally.next(), session: session ? this.sessionTally.next() : null };
  }
}

@Controller('/s/wizard')
@SessionAttributes('draft')
export class Wizard {
  @PostMapping('/start')
  start(model: Model) {
    model.addAllAttributes({ draft: new Address(), note: 'started' });
    return 'echo/wizard';
  }

  @PostMapping('/step')
  step(
    @ModelAttribute('draft') _draft: Address,
    @RequestParam('done', { default: false }) done: boolean,
    status: SessionStatus,
  ) {
    if (done) status.setComplete();
    return 'echo/wizard';
  }
}
