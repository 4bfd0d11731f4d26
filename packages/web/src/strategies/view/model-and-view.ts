import { MvcError } from '@mvc/core';
import type { ModelMap, View } from './view.js';

/** A view, or its name, with the model to render. One with neither says that the response is complete. */
export class ModelAndView {
  readonly model: ModelMap;

  constructor(
    public view?: string | View,
    model: object = {},
    public status?: number,
  ) {
    this.model = { ...model };
  }

  get viewName(): string | undefined {
    return typeof this.view === 'string' ? this.view : undefined;
  }

  get isEmpty(): boolean {
    return this.view === undefined && Object.keys(this.model).length === 0;
  }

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
  if (name !== '__proto__') attributes[name] = value;
  else Object.defineProperty(attributes, name, { value, enumerable: true, writable: true, configurable: true });
}
