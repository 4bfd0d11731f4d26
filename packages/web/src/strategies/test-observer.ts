import type { BindingResult } from './view/binding-result.js';
import type { ModelAndView } from './view/model-and-view.js';

/** Is told what a response does not show. A request without one records nothing. */
export interface RequestWitness {
  /** The dispatch that the client asked for is over. Forwards, includes and error pages are not reported. */
  dispatched(handler: unknown, modelAndView: ModelAndView | undefined): void;
  bound(result: BindingResult): void;
  flashed(attributes: Readonly<Record<string, unknown>>): void;
  failed(error: unknown): void;
}
