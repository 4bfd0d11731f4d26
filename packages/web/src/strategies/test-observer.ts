import { RequestLocal } from '../http/request/request-local.js';
import type { BindingResult } from './view/binding-result.js';
import type { ModelAndView } from './view/model-and-view.js';

/** Is told what a response does not show. Only the test client's requests have one. */
export interface TestObserver {
  /** What the client's own request was mapped to. Forwards, includes and error pages are not reported. */
  mapped(handler: unknown): void;
  /** The view of that request, or of its exception resolver. */
  rendering(modelAndView: ModelAndView): void;
  bound(result: BindingResult): void;
  flashed(attributes: Readonly<Record<string, unknown>>): void;
}

export const TEST_OBSERVER = new RequestLocal<TestObserver>();
