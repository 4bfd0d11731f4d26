import type { ServletExchange } from '../servlet/servlet-exchange.js';
import { TEST_OBSERVER, type TestObserver } from '../strategies/test-observer.js';
import type { BindingResult } from '../strategies/view/binding-result.js';
import type { ModelAndView } from '../strategies/view/model-and-view.js';

/**
 * The user that a test's requests are made as. It becomes `request.principal`, and an access policy accepts it without a
 * login.
 */
export interface TestUser {
  /** The value of `request.principal.name`. */
  readonly name: string;
  /** The roles that rules such as `hasRole` see. Default: none. */
  readonly roles?: readonly string[];
  /** Further facts about the user, such as the claims that a token would have. */
  readonly claims?: Readonly<Record<string, unknown>>;
  /** The user's tenant, which an app with `tenantOf` requires. */
  readonly tenant?: string;
}

/** By the server's end of a test's connection. No request from outside the process has one. */
export const USERS = new WeakMap<object, TestUser>();

/** What happened inside the app during one request. */
export class Recording implements TestObserver {
  handler: unknown;
  modelAndView: ModelAndView | undefined;
  readonly bindingResults: BindingResult[] = [];
  readonly flash: Record<string, unknown> = {};
  /** A response is sent before `afterCompletion` runs, and a test must be able to see what that did. */
  readonly completed: Promise<void>;

  constructor(private readonly exchange: ServletExchange) {
    const { request } = exchange;
    const user = USERS.get(request.raw.socket);
    if (user) request.principal = { roles: [], ...user } as TestUser;
    TEST_OBSERVER.set(request, this);
    this.completed = new Promise((resolve) => exchange.onCompletion(resolve));
  }

  get error(): unknown {
    return this.exchange.firstError;
  }

  mapped(handler: unknown): void {
    this.handler = handler;
  }

  rendering(modelAndView: ModelAndView): void {
    this.modelAndView = modelAndView;
  }

  bound(result: BindingResult): void {
    this.bindingResults.push(result);
  }

  flashed(attributes: Readonly<Record<string, unknown>>): void {
    Object.assign(this.flash, attributes);
  }
}
