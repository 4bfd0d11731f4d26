import type { HttpRequest } from '../../http/request/request.js';
import type { Invocation } from '../adapter/invocation.js';
import type { MethodPlan } from '../adapter/method-plan.js';
import type { SessionAttributeList } from '../declarations/controller-decorators.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import { ModelMethod } from '../declarations/parameter-decorators.js';
import { conventionalName } from './model.js';

/** Fills the model of one controller's handlers before they run, and stores its session attributes afterwards. */
export class ModelFactory {
  readonly #modelMethods: readonly MethodPlan[];

  constructor(
    modelMethods: readonly MethodPlan[],
    readonly sessionAttributes: SessionAttributeList | undefined,
  ) {
    this.#modelMethods = providersFirst(modelMethods);
  }

  /** Brings in the session's attributes, then runs the `@ModelAttribute` methods whose attributes are still missing. */
  async initModel(invocation: Invocation): Promise<void> {
    invocation.sessionAttributes = this.sessionAttributes;
    const { model } = invocation.container;
    for (const [name, value] of this.#storedAttributes(invocation.request)) {
      if (!model.containsAttribute(name)) model.addAttribute(name, value);
    }

    for (const method of this.#modelMethods) {
      const declared = attributeOf(method);
      if (declared !== undefined && model.containsAttribute(declared)) continue;
      const value = await method.invoke(invocation);
      const name = declared ?? conventionalName(value) ?? String(method.handlerMethod.methodName);
      if (value !== undefined && value !== model && !model.containsAttribute(name)) model.addAttribute(name, value);
    }
  }

  /** Stores the `@SessionAttributes` of the model or, once the handler has completed them, removes them. */
  updateModel({ request, response, container, returnedModel }: Invocation): void {
    const { sessionAttributes } = this;
    if (!sessionAttributes) return;
    if (!response.getHeader('cache-control')) response.header('cache-control', 'no-store');
    if (container.sessionStatus.isComplete()) {
      for (const [name] of this.#storedAttributes(request)) request.getSession().removeAttribute(name);
      return;
    }
    for (const [name, value] of Object.entries({ ...container.model.asMap(), ...returnedModel })) {
      if (value !== undefined && sessionAttributes.includes(name, value)) {
        request.getSession().setAttribute(name, value);
      }
    }
  }

  #storedAttributes(request: HttpRequest): [name: string, value: unknown][] {
    const session = this.sessionAttributes && request.getSession(false);
    if (!session) return [];
    return session
      .getAttributeNames()
      .map((name): [string, unknown] => [name, session.getAttribute(name)])
      .filter(([name, value]) => this.sessionAttributes?.includes(name, value));
  }
}

function attributeOf({ handlerMethod }: MethodPlan): string | undefined {
  return handlerMethod.getAnnotation(ModelMethod)?.name;
}

/** A method that takes a model attribute runs after the method that supplies it. */
function providersFirst(methods: readonly MethodPlan[]): MethodPlan[] {
  const waiting = [...methods];
  const ordered: MethodPlan[] = [];
  const isReady = (method: MethodPlan): boolean =>
    method.handlerMethod.parameters.every((parameter) => {
      const binding = parameter.getAnnotation(ParameterBinding);
      return (
        binding?.source !== 'form' || !waiting.some((other) => other !== method && attributeOf(other) === binding.name)
      );
    });
  while (waiting.length > 0) {
    // Methods that wait for each other run in the order of their declaration.
    const next = Math.max(0, waiting.findIndex(isReady));
    ordered.push(...waiting.splice(next, 1));
  }
  return ordered;
}
