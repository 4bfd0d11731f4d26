import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { setAttribute } from './model-and-view.js';
import { type ModelMap, View } from './view.js';

/** The base of the standard views. Extend it and write `renderMergedOutputModel`. */
export abstract class AbstractView extends View {
  /** Attributes that every model of this view gets. An attribute of the model wins over one of these. */
  readonly staticAttributes: ModelMap = {};

  addStaticAttribute(name: string, value: unknown): this {
    setAttribute(this.staticAttributes, name, value);
    return this;
  }

  /** Adds the static attributes to a copy of the model, and calls `renderMergedOutputModel`. */
  render(model: ModelMap, request: HttpRequest, response: HttpResponse): Awaitable<void> {
    return this.renderMergedOutputModel({ ...this.staticAttributes, ...model }, request, response);
  }

  /** Writes the response for this model. */
  protected abstract renderMergedOutputModel(
    model: ModelMap,
    request: HttpRequest,
    response: HttpResponse,
  ): Awaitable<void>;
}
