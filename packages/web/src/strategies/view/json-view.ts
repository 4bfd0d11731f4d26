import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { toJson } from '../../http/text/to-json.js';
import { AbstractView } from './abstract-view.js';
import type { ModelMap } from './view.js';

/** Which part of the model a {@link JsonView} writes. */
export interface JsonViewOptions {
  /**
   * The model attributes to write. Default: all, including those that `@ModelAttribute` methods and flash maps added.
   */
  readonly modelKeys?: readonly string[];
  /** When there is only one attribute to write, writes its value with no object around it. Default false. */
  readonly extractValueFromSingleKeyModel?: boolean;
}

/** Writes the model as JSON. */
export class JsonView extends AbstractView {
  override readonly contentType = 'application/json; charset=utf-8';
  override readonly exposePathVariables = false;
  readonly #options: JsonViewOptions;

  constructor(options: JsonViewOptions = {}) {
    super();
    this.#options = options;
  }

  override render(model: ModelMap, request: HttpRequest, response: HttpResponse): void {
    return super.render(model, request, response) as void;
  }

  protected renderMergedOutputModel(model: ModelMap, _: HttpRequest, response: HttpResponse): Awaitable<void> {
    const { modelKeys, extractValueFromSingleKeyModel } = this.#options;
    const entries = Object.entries(model).filter(([name]) => !modelKeys || modelKeys.includes(name));
    const value =
      extractValueFromSingleKeyModel && entries.length === 1 ? entries[0]?.[1] : Object.fromEntries(entries);
    response.sendAs(response.getHeader('content-type') ? undefined : this.contentType, toJson(value ?? null));
  }
}
