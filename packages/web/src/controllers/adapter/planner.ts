import {
  type AbstractClass,
  type ApplicationContext,
  type BeanDefinition,
  type Problem,
  StartupError,
} from '@mvc/core';
import { classOf, orderOf, sortByOrder } from '@mvc/core/internal';
import { HandlerMethodArgumentResolver } from '../invocation/argument-resolver.js';
import { RequestBodyAdvice, ResponseBodyAdvice } from '../invocation/body-advice.js';
import { ModelMethod } from '../arguments/parameter-decorators.js';
import { declaredType } from '../arguments/parameter-problems.js';
import { WebDataBinder } from '../binding/web-data-binder.js';
import { annotatedMethods, annotationsOf } from '../declarations/annotations.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import { type MvcSettings, settingsOf } from '../settings/mvc-settings.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import { HandlerMethodReturnValueHandler } from '../invocation/return-value-handler.js';
import { beanResolver } from '../routing/detect-routes.js';
import { DeclaredMapping } from '../declarations/mapping-decorators.js';
import {
  AdviceMark,
  adviceApplies,
  BinderMethod,
  SessionAttributeList,
} from '../declarations/controller-decorators.js';
import { ExceptionMethods } from './exception-methods.js';
import { MethodPlan, type MethodTools } from './invocable-handler-method.js';

/** All the work of one handler method that can be done before there is a request. */
export interface HandlerPlan {
  readonly method: MethodPlan;
  /** Those of advices come first. */
  readonly modelMethods: readonly MethodPlan[];
  readonly binderMethods: readonly MethodPlan[];
  readonly sessionAttributes: SessionAttributeList | undefined;
  readonly exceptionMethods: readonly ExceptionMethods[];
}

/** A controller or an advice. */
interface Owner {
  readonly type: AbstractClass;
  readonly resolveBean: () => object;
}

/** Makes and keeps the plans of one context's handler methods. */
export class Planner {
  readonly settings: MvcSettings;
  readonly #tools: MethodTools;
  readonly #advices: readonly Owner[];
  readonly #plans = new WeakMap<HandlerMethod, HandlerPlan>();
  #globalExceptionMethods: readonly ExceptionMethods[] | undefined;

  /** `definitions` are the context's own. With `isDry`, no bean is created. */
  constructor(settings: MvcSettings, definitions: readonly BeanDefinition[], isDry = false) {
    const { find, configurers, context } = settings;
    const resolvers = find(HandlerMethodArgumentResolver);
    const handlers = find(HandlerMethodReturnValueHandler);
    for (const configurer of configurers) configurer.addArgumentResolvers?.(resolvers);
    for (const configurer of configurers) configurer.addReturnValueHandlers?.(handlers);
    this.settings = settings;
    this.#tools = {
      settings,
      resolvers,
      handlers,
      bodyAdvices: find(RequestBodyAdvice),
      advices: find(ResponseBodyAdvice),
    };
    const advices = visibleDefinitions(definitions, context).filter(
      ({ beanClass }) => beanClass && annotationsOf(beanClass, undefined, AdviceMark).length > 0,
    );
    const order = ({ name, order, scope }: BeanDefinition): number | undefined =>
      order ?? (isDry || scope !== 'singleton' ? undefined : orderOf(context.getBean(name)));
    this.#advices = sortByOrder(advices, order).map((each) => ({
      type: each.beanClass as AbstractClass,
      resolveBean: beanResolver(each, context),
    }));
  }

  /** Throws a `StartupError` with every problem of the method and of those that serve it. */
  planFor(handlerMethod: HandlerMethod): HandlerPlan {
    let plan = this.#plans.get(handlerMethod);
    if (!plan) {
      plan = this.#checked((problems) => this.#plan(handlerMethod, problems));
      this.#plans.set(handlerMethod, plan);
    }
    return plan;
  }

  /** For errors that no controller's method was involved in. */
  get globalExceptionMethods(): readonly ExceptionMethods[] {
    return (this.#globalExceptionMethods ??= this.#checked((problems) => {
      return this.#exceptionMethods(this.#advicesFor(undefined), this.toolsFor(undefined), problems);
    }));
  }

  toolsFor(controller: AbstractClass | undefined): MethodTools {
    const applies = (advice: object): boolean => adviceApplies(classOf(advice), controller);
    return {
      ...this.#tools,
      bodyAdvices: this.#tools.bodyAdvices.filter(applies),
      advices: this.#tools.advices.filter(applies),
    };
  }

  #plan(handlerMethod: HandlerMethod, problems: Problem[]): HandlerPlan {
    const type = handlerMethod.beanType;
    const controller = { type, resolveBean: () => handlerMethod.bean };
    const advices = this.#advicesFor(type);
    const tools = this.toolsFor(type);
    const methodsWith = (kind: AbstractClass): HandlerMethod[] =>
      [...advices, controller].flatMap((owner) => methodsOf(owner, kind));
    const modelMethods = methodsWith(ModelMethod).filter(
      ({ beanType, methodName }) => annotationsOf(beanType, methodName, DeclaredMapping).length === 0,
    );
    const binderIndex = ({ parameters }: HandlerMethod): number =>
      Math.max(
        0,
        parameters.findIndex((each) => declaredType(each) === WebDataBinder),
      );
    return {
      method: new MethodPlan(handlerMethod, tools, problems),
      modelMethods: providersFirst(modelMethods).map((method) => new MethodPlan(method, tools, problems)),
      binderMethods: methodsWith(BinderMethod).map(
        (method) => new MethodPlan(method, tools, problems, binderIndex(method)),
      ),
      sessionAttributes: handlerMethod.getAnnotation(SessionAttributeList),
      exceptionMethods: this.#exceptionMethods([controller, ...advices], tools, problems),
    };
  }

  #exceptionMethods(owners: readonly Owner[], tools: MethodTools, problems: Problem[]): ExceptionMethods[] {
    return owners
      .map(({ type, resolveBean }) => new ExceptionMethods(type, resolveBean, tools, problems))
      .filter(({ isEmpty }) => !isEmpty);
  }

  #advicesFor(controller: AbstractClass | undefined): Owner[] {
    return this.#advices.filter(({ type }) => adviceApplies(type, controller));
  }

  #checked<T>(make: (problems: Problem[]) => T): T {
    const problems: Problem[] = [];
    const made = make(problems);
    if (problems.length > 0) throw new StartupError(`Context "${this.settings.context.id}"`, problems);
    return made;
  }
}

const plannersBySettings = new WeakMap<MvcSettings, Planner>();

export function plannerOf(context: ApplicationContext | undefined): Planner {
  const settings = settingsOf(context);
  let planner = plannersBySettings.get(settings);
  if (!planner) {
    planner = new Planner(settings, settings.context.describe().beans);
    plannersBySettings.set(settings, planner);
  }
  return planner;
}

/** A context's own definitions, then those of its ancestors that no nearer name hides. */
export function visibleDefinitions(own: readonly BeanDefinition[], { parent }: ApplicationContext): BeanDefinition[] {
  const names = new Set(own.flatMap(({ name, aliases }) => [name, ...aliases]));
  const inherited = parent ? visibleDefinitions(parent.describe().beans, parent) : [];
  return [...own, ...inherited.filter(({ name }) => !names.has(name))];
}

function methodsOf({ type, resolveBean }: Owner, kind: AbstractClass): HandlerMethod[] {
  return annotatedMethods(type, kind).map((key) => new HandlerMethod(type, key, resolveBean));
}

/** A method that takes a model attribute runs after the method that supplies it. */
function providersFirst(methods: readonly HandlerMethod[]): HandlerMethod[] {
  const waiting = [...methods];
  const ordered: HandlerMethod[] = [];
  const isReady = (method: HandlerMethod): boolean =>
    method.parameters.every((parameter) => {
      const binding = parameter.getAnnotation(ParameterBinding);
      return (
        binding?.source !== 'form' ||
        !waiting.some((other) => other !== method && other.getAnnotation(ModelMethod)?.name === binding.name)
      );
    });
  while (waiting.length > 0) {
    // Methods that wait for each other run in the order of their declaration.
    const next = Math.max(0, waiting.findIndex(isReady));
    ordered.push(...waiting.splice(next, 1));
  }
  return ordered;
}
