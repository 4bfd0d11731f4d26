import { type AbstractClass, type ApplicationContext, type Problem, StartupError } from '@mvc/core';
import {
  annotatedMembers,
  annotationsOf,
  classOf,
  type KnownBean,
  orderOf,
  sortByOrder,
  visibleBeans,
} from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request/request.js';
import { dispatchOf } from '../../strategies/dispatch-state.js';
import { declaredType } from '../arguments/parameter-problems.js';
import { RequestBodyAdvice, ResponseBodyAdvice } from '../bodies/body-advice.js';
import { type BeanResolver, beanResolver } from '../declarations/bean-resolver.js';
import {
  adviceApplies,
  BinderMethod,
  ExceptionMethod,
  isAdvice,
  SessionAttributeList,
} from '../declarations/controller-decorators.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import { DeclaredMapping } from '../declarations/mapping-decorators.js';
import { ModelMethod } from '../declarations/parameter-decorators.js';
import { ExceptionMethods } from '../exceptions/exception-methods.js';
import { WebDataBinder } from '../forms/web-data-binder.js';
import { WebDataBinderFactory } from '../forms/web-data-binder-factory.js';
import { ModelFactory } from '../model/model-factory.js';
import {
  CallableProcessingInterceptor,
  DeferredResultProcessingInterceptor,
} from '../results/later/async-interceptors.js';
import { WebAsyncManager } from '../results/later/web-async-manager.js';
import { type MvcSettings, settingsOf } from '../settings/mvc-settings.js';
import { MethodPlan, type MethodTools } from './method-plan.js';
import { handlerLists } from './standard-lists.js';

/** The methods that serve every handler of one controller. Those of advices come first, except among exception handlers. */
interface ControllerPlan {
  readonly type: AbstractClass;
  /** Absent when there are neither `@ModelAttribute` methods nor session attributes. */
  readonly modelFactory: ModelFactory | undefined;
  readonly binderFactory: WebDataBinderFactory;
  readonly exceptionMethods: readonly ExceptionMethods[];
}

/** All the work of one handler method that can be done before there is a request. */
export interface HandlerPlan extends ControllerPlan {
  readonly method: MethodPlan;
}

/** A controller or an advice. */
interface Owner {
  readonly type: AbstractClass;
  readonly resolveBean: BeanResolver;
}

/** Makes and keeps the plans of one context's handler methods. */
export class Planner {
  readonly tools: MethodTools;
  /** For methods that no `@InitBinder` method serves. */
  readonly plainBinderFactory: WebDataBinderFactory;
  readonly #advices: readonly Owner[];
  readonly #plans = new WeakMap<HandlerMethod, HandlerPlan>();
  readonly #controllers = new WeakMap<BeanResolver, ControllerPlan>();
  #globalExceptionMethods: readonly ExceptionMethods[] | undefined;

  /** With `isDry`, no bean is created. */
  constructor(settings: MvcSettings, isDry = false) {
    const { find, context } = settings;
    const bodyAdvices = find(RequestBodyAdvice);
    const responseAdvices = find(ResponseBodyAdvice);
    this.tools = {
      settings,
      ...handlerLists(settings),
      planOf: (method) => this.planFor(method).method,
      bodyAdvicesFor: (method) => applicable(bodyAdvices, method),
      hasBinderMethod: (method, name) => this.#hasBinderMethod(method, name),
      asyncManager: new WebAsyncManager(find(CallableProcessingInterceptor), find(DeferredResultProcessingInterceptor)),
      responseAdvicesFor: (method) => applicable(responseAdvices, method),
    };
    this.plainBinderFactory = new WebDataBinderFactory(settings.shapes);

    const advices = visibleBeans(context).filter(({ beanClass }) => isAdvice(beanClass));
    const order = ({ definition: { name, order, scope }, context: home }: KnownBean): number | undefined =>
      order ?? (isDry || scope !== 'singleton' ? undefined : orderOf(home.getBean(name)));
    this.#advices = sortByOrder(advices, order).map((each) => ({
      type: each.beanClass as AbstractClass,
      resolveBean: beanResolver(each),
    }));
  }

  /** Throws a `StartupError` with every problem of the method and of those that serve it. */
  planFor({ original }: HandlerMethod): HandlerPlan {
    let plan = this.#plans.get(original);
    if (!plan) {
      plan = this.#checked((problems) => ({
        method: new MethodPlan(original, this.tools, problems),
        ...this.#controllerPlan(original, problems),
      }));
      this.#plans.set(original, plan);
      this.#controllers.set(original.resolveBean, plan);
    }
    return plan;
  }

  /** A method that no controller's other methods serve. It throws as `planFor` does. */
  planAlone(method: HandlerMethod): MethodPlan {
    return this.#checked((problems) => new MethodPlan(method, this.tools, problems));
  }

  /** For errors that no controller's method was involved in. */
  get globalExceptionMethods(): readonly ExceptionMethods[] {
    return (this.#globalExceptionMethods ??= this.#checked((problems) =>
      this.#exceptionMethods(this.#advicesFor(undefined), undefined, problems),
    ));
  }

  #controllerPlan({ beanType: type, resolveBean }: HandlerMethod, problems: Problem[]): ControllerPlan {
    const known = this.#controllers.get(resolveBean);
    if (known?.type === type) {
      const { modelFactory, binderFactory, exceptionMethods } = known;
      return { type, modelFactory, binderFactory, exceptionMethods };
    }

    const controller = { type, resolveBean };
    const advices = this.#advicesFor(type);
    const methodsWith = (kind: AbstractClass): HandlerMethod[] =>
      [...advices, controller].flatMap((owner) => methodsOf(owner, kind, type));
    const modelMethods = methodsWith(ModelMethod)
      .filter(({ beanType, methodName }) => annotationsOf(beanType, methodName, DeclaredMapping).length === 0)
      .map((method) => new MethodPlan(method, this.tools, problems));
    const binderMethods = methodsWith(BinderMethod).map(
      (method) => new MethodPlan(method, this.tools, problems, binderIndex(method)),
    );
    const [sessionAttributes] = annotationsOf(type, undefined, SessionAttributeList);
    return {
      type,
      modelFactory:
        modelMethods.length > 0 || sessionAttributes ? new ModelFactory(modelMethods, sessionAttributes) : undefined,
      binderFactory:
        binderMethods.length > 0
          ? new WebDataBinderFactory(this.tools.settings.shapes, binderMethods)
          : this.plainBinderFactory,
      exceptionMethods: this.#exceptionMethods([controller, ...advices], type, problems),
    };
  }

  #exceptionMethods(
    owners: readonly Owner[],
    controller: AbstractClass | undefined,
    problems: Problem[],
  ): ExceptionMethods[] {
    return owners
      .map((owner) => methodsOf(owner, ExceptionMethod, controller))
      .filter((methods) => methods.length > 0)
      .map((methods) => new ExceptionMethods(methods, this.tools, problems));
  }

  /** The arguments of binder methods and of exception handlers get no editors. */
  #hasBinderMethod(method: HandlerMethod, name: string): boolean {
    const { controllerType } = method;
    if (!controllerType || method.getAnnotation(BinderMethod) || method.getAnnotation(ExceptionMethod)) return false;
    return [controllerType, ...this.#advicesFor(controllerType).map(({ type }) => type)].some((type) =>
      annotatedMembers(type, BinderMethod).some((key) => annotationsOf(type, key, BinderMethod)[0]?.appliesTo(name)),
    );
  }

  #advicesFor(controller: AbstractClass | undefined): Owner[] {
    return this.#advices.filter(({ type }) => adviceApplies(type, controller));
  }

  #checked<T>(make: (problems: Problem[]) => T): T {
    const problems: Problem[] = [];
    const made = make(problems);
    if (problems.length > 0) throw new StartupError(`Context "${this.tools.settings.context.id}"`, problems);
    return made;
  }
}

const planners = new WeakMap<MvcSettings, Planner>();

export function plannerOf(context: ApplicationContext | undefined): Planner {
  const settings = settingsOf(context);
  let planner = planners.get(settings);
  if (!planner) {
    planner = new Planner(settings);
    planners.set(settings, planner);
  }
  return planner;
}

/** A strategy of the root works with the advices, converters and resolvers of the servlet that has the request. */
export function plannerFor(request: HttpRequest, ownContext: ApplicationContext | undefined): Planner {
  return plannerOf(dispatchOf(request)?.context ?? ownContext);
}

function methodsOf(
  { type, resolveBean }: Owner,
  kind: AbstractClass,
  controller: AbstractClass | undefined,
): HandlerMethod[] {
  return annotatedMembers(type, kind).map((key) => {
    const method = new HandlerMethod(type, key, resolveBean);
    method.controllerType = controller;
    return method;
  });
}

function binderIndex({ parameters, isListed }: HandlerMethod): number {
  const index = parameters.findIndex((each) => declaredType(each) === WebDataBinder);
  return isListed ? index : Math.max(0, index);
}

/** No advice applies to a router's function. */
function applicable<Advice extends object>(
  advices: readonly Advice[],
  { controllerType, isFunction }: HandlerMethod,
): Advice[] {
  return isFunction ? [] : advices.filter((advice) => adviceApplies(classOf(advice), controllerType));
}
