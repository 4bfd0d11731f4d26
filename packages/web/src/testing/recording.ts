import type { BindingResult } from '../strategies/view/binding-result.js';
import type { HttpRequest } from '../http/request.js';
import type { RequestWitness } from '../strategies/test-observer.js';
import type { ModelAndView } from '../strategies/view/model-and-view.js';

/** What happened inside the app during one request. */
export class Recording implements RequestWitness {
  handler: unknown;
  modelAndView: ModelAndView | undefined;
  error: unknown;
  readonly bindingResults: BindingResult[] = [];
  readonly flash: Record<string, unknown> = {};
  /** A response is sent before `afterCompletion` runs, and a test must be able to see what that did. */
  readonly completed: Promise<void>;

  constructor(request: HttpRequest) {
    request.witness = this;
    this.completed = new Promise((resolve) => request.onCompletion(resolve));
  }

  dispatched(handler: unknown, modelAndView: ModelAndView | undefined): void {
    this.handler = handler;
    this.modelAndView = modelAndView;
  }

  bound(result: BindingResult): void {
    this.bindingResults.push(result);
  }

  flashed(attributes: Readonly<Record<string, unknown>>): void {
    Object.assign(this.flash, attributes);
  }

  failed(error: unknown): void {
    this.error ??= error;
  }
}
