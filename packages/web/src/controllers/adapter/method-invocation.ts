import { type Awaitable, MvcError } from '@mvc/core';
import { andThen, inTurn, isPromise } from '@mvc/core/internal';
import { type Invocation, ModelAndViewContainer } from '../invocation/argument-resolver.js';
import { conventionalName } from '../invocation/model.js';
import { ModelMethod } from '../arguments/parameter-decorators.js';
import type { BindingResult } from '../../strategies/view/binding-result.js';
import type { FormShapes } from '../binding/form-shape.js';
import { WebDataBinder } from '../binding/web-data-binder.js';
import { FlashMap } from '../../strategies/flash/flash-map.js';
import type { HandlerMethod } from '../declarations/handler-method.js';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import { ModelAndView } from '../../strategies/view/model-and-view.js';
import type { ModelMap } from '../../strategies/view/view.js';
import { BinderMethod } from '../declarations/controller-decorators.js';
import type { HandlerPlan } from './planner.js';

type InvocationPlan = Omit<HandlerPlan, 'exceptionMethods'>;

/** One call of a handler method: its model before and after, and its binders. */
export class MethodInvocation implements Invocation {
  provided: unknown;
  lastBindingResult: BindingResult | undefined;
  returnedModel: ModelMap | undefined;
  isHandled = false;
  defaultCacheControl: string | undefined;
  readonly #plan: InvocationPlan;
  readonly #shapes: FormShapes;
  #container: ModelAndViewContainer | undefined;

  constructor(
    readonly request: HttpRequest,
    readonly response: HttpResponse,
    plan: InvocationPlan,
    shapes: FormShapes,
  ) {
    this.#plan = plan;
    this.#shapes = shapes;
  }

  get handlerMethod(): HandlerMethod {
    return this.#plan.method.handlerMethod;
  }

  get container(): ModelAndViewContainer {
    if (!this.#container) {
      this.#container = new ModelAndViewContainer();
      const flash = this.request.dispatch?.inputFlashMap;
      if (flash) this.#container.model.addAllAttributes(flash.attributes);
    }
    return this.#container;
  }

  get hasBinderMethods(): boolean {
    return this.#plan.binderMethods.length > 0;
  }

  isSessionAttribute(name: string, value?: unknown): boolean {
    return (
      this.#plan.sessionAttributes?.entries.some((entry) =>
        typeof entry === 'string' ? entry === name : value instanceof entry,
      ) ?? false
    );
  }

  createBinder(target: unknown, name: string): WebDataBinder {
    return this.initBinder(new WebDataBinder(target, name, this.#shapes));
  }

  initBinder(binder: WebDataBinder): WebDataBinder {
    for (const method of this.#plan.binderMethods) {
      const names = method.handlerMethod.getAnnotation(BinderMethod)?.names ?? [];
      if (names.length > 0 && !names.includes(binder.objectName)) continue;
      // Its own arguments are converted without binder methods, or there would be no end to it.
      const inner = new MethodInvocation(this.request, this.response, bare(method), this.#shapes);
      inner.provided = binder;
      const result = method.call(inner);
      if (!isPromise(result)) continue;
      result.catch(() => {});
      throw new MvcError(
        'MVC_BAD_RETURN_VALUE',
        `${method.handlerMethod.toString()} is an @InitBinder, and must be synchronous.`,
      );
    }
    return binder;
  }

  /** Brings in the session's attributes, then runs the `@ModelAttribute` methods whose attributes are still missing. */
  initModel(): Awaitable<void> {
    const { sessionAttributes, modelMethods } = this.#plan;
    const session = sessionAttributes && this.request.getSession(false);
    for (const name of session?.getAttributeNames() ?? []) {
      const value = session?.getAttribute(name);
      const { model } = this.container;
      if (this.isSessionAttribute(name, value) && !model.containsAttribute(name)) model.addAttribute(name, value);
    }
    return inTurn(modelMethods, (method) => {
      const { model } = this.container;
      const declared = method.handlerMethod.getAnnotation(ModelMethod)?.name;
      if (declared !== undefined && model.containsAttribute(declared)) return;
      return andThen(method.call(this), (value) => {
        const name = declared ?? conventionalName(value) ?? String(method.handlerMethod.methodName);
        if (value !== undefined && value !== model && !model.containsAttribute(name)) model.addAttribute(name, value);
      });
    });
  }

  /** Stores the session's attributes, and gives the view that is left to render, if any. */
  conclude(keepsModelOnRedirect: boolean): ModelAndView | undefined {
    if (this.#plan.sessionAttributes) this.#updateSession();
    const { request, response } = this;
    const flash = this.#container?.redirectAttributes?.flashAttributes;
    if (flash && request.dispatch && Object.keys(flash).length > 0) {
      Object.assign((request.dispatch.outputFlashMap ??= new FlashMap()).attributes, flash);
    }
    if (
      this.isHandled ||
      this.#container?.requestHandled ||
      (response.isCommitted && request.dispatcherType !== 'INCLUDE')
    ) {
      return undefined;
    }

    const { view, status, model, redirectAttributes } = this.container;
    const isRedirect = typeof view === 'string' ? view.startsWith('redirect:') : view?.isRedirect;
    const base = isRedirect ? (redirectAttributes ?? (keepsModelOnRedirect ? model : undefined)) : model;
    const modelAndView = new ModelAndView(view, base?.asMap(), status);
    if (this.returnedModel) Object.assign(modelAndView.model, this.returnedModel);
    return modelAndView;
  }

  #updateSession(): void {
    const { model, sessionStatus } = this.container;
    if (!this.response.getHeader('cache-control')) this.response.header('cache-control', 'no-store');
    if (sessionStatus.isComplete()) {
      const session = this.request.getSession(false);
      for (const name of session?.getAttributeNames() ?? []) {
        if (this.isSessionAttribute(name, session?.getAttribute(name))) session?.removeAttribute(name);
      }
      return;
    }
    for (const [name, value] of Object.entries({ ...model.asMap(), ...this.returnedModel })) {
      if (value !== undefined && this.isSessionAttribute(name, value)) {
        this.request.getSession().setAttribute(name, value);
      }
    }
  }
}

/** The plan of a method that no other methods serve. */
export function bare(method: InvocationPlan['method']): InvocationPlan {
  return { method, modelMethods: [], binderMethods: [], sessionAttributes: undefined };
}
