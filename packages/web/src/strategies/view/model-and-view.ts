import { isPromise, MvcError } from '@mvc/core';
import { handled } from '@mvc/core/internal';
import type { ModelMap, View } from './view.js';

/**
 * A view, or its name, with the model to render. One with no view and an empty model says that the response is already
 * complete.
 *
 * @example
 * ```ts
 * const page = new ModelAndView('books/show', { book });
 * ```
 */
export class ModelAndView {
  /** The attributes that the view gets. It is a copy of the object that the constructor was given. */
  readonly model: ModelMap;

  constructor(
    /** The view, or its name. Without one, the name is made from the request's path. */
    public view?: string | View,
    model: object = {},
    /** The HTTP status to render the view with. Without one, the response keeps its status. */
    public status?: number,
  ) {
    this.model = { ...model };
    for (const value of Object.values(this.model)) handled(value);
  }

  /** The view's name, or `undefined` when `view` is not a string. */
  get viewName(): string | undefined {
    return typeof this.view === 'string' ? this.view : undefined;
  }

  /** Whether it has no view and no attributes. */
  get isEmpty(): boolean {
    return this.view === undefined && Object.keys(this.model).length === 0;
  }

  /** Sets an attribute of the model. */
  addObject(name: string, value: unknown): this {
    setAttribute(this.model, name, value);
    return this;
  }
}

/** Throw it from anywhere in a dispatch to have this view rendered. */
export class ModelAndViewDefiningException extends MvcError {
  constructor(readonly modelAndView: ModelAndView) {
    super('MVC_MODEL_AND_VIEW', `The view ${modelAndView.viewName ?? 'that was given'} is to be rendered.`);
  }
}

/** Plain assignment would treat `__proto__` as more than a name. */
export function setAttribute(attributes: Record<string, unknown>, name: string, value: unknown): void {
  // A promise is awaited later, and must not end the process if it fails before that.
  handled(value);
  if (name !== '__proto__') attributes[name] = value;
  else Object.defineProperty(attributes, name, { value, enumerable: true, writable: true, configurable: true });
}

/** Puts the result of each promise among the attributes of these models in its place. */
export async function awaitAttributes(...models: (ModelMap | undefined)[]): Promise<void> {
  const pending = models.flatMap((model = {}) =>
    Object.entries(model)
      .filter(([, value]) => isPromise(value))
      .map(async ([name, value]) => setAttribute(model, name, await value)),
  );
  if (pending.length > 0) await Promise.all(pending);
}
