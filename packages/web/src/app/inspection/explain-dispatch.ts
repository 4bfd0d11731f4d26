import { messageOf } from '@mvc/core';
import { RequestMappingHandlerAdapter } from '../../controllers/adapter/request-mapping-handler-adapter.js';
import { HandlerMethod } from '../../controllers/declarations/handler-method.js';
import { describeRules, type Guard } from '../../dispatcher/access/guard.js';
import { nameOf } from '../../dispatcher/debug-log.js';
import { Dispatch } from '../../dispatcher/dispatch.js';
import type { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import { ErrorResponseException, ResponseStatusException } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { ServletExchange } from '../../servlet/servlet-exchange.js';
import { setDispatch } from '../../strategies/dispatch-state.js';
import type { HandlerMapping, RouteVerdict } from '../../strategies/handler/contracts.js';
import type { HandlerExecutionChain } from '../../strategies/handler/execution-chain.js';
import { originOf } from './mapping-origin.js';
import type { Findings, MappingExplanation } from './request-explanation.js';
import { nameOfHandler } from './route-description.js';

export type DispatchFindings = Omit<Findings, 'method' | 'url' | 'servlet' | 'filters' | 'refusal'>;

/** A dispatch that notes what each mapping answers. */
class TracedDispatch extends Dispatch {
  readonly #answers = new Map<HandlerMapping, Pick<MappingExplanation, 'outcome' | 'candidates'>>();

  get mappings(): MappingExplanation[] {
    return this.strategies.handlerMappings.map((mapping) => ({
      ...originOf(mapping, this.context),
      ...(this.#answers.get(mapping) ?? { outcome: 'not asked', candidates: [] }),
    }));
  }

  override async askMapping(mapping: HandlerMapping): Promise<HandlerExecutionChain | undefined> {
    const answer: { outcome: MappingExplanation['outcome']; candidates: MappingExplanation['candidates'] } = {
      outcome: 'refused',
      candidates: [],
    };
    this.#answers.set(mapping, answer);
    let chain: HandlerExecutionChain | undefined;
    try {
      chain = await super.askMapping(mapping);
    } finally {
      answer.candidates = Array.from(mapping.explainRoutes?.(this.request, chain) ?? [], printVerdict);
    }
    answer.outcome = chain ? 'matched' : 'passed';
    return chain;
  }
}

/**
 * Has the servlet's own steps decide a request's way, and stops short of the interceptors and the handler.
 * A refusal is left in the response, as a real one is, so that the container can go on to a welcome file.
 */
export async function explainDispatch(
  servlet: DispatcherServlet,
  { request, response }: ServletExchange,
): Promise<DispatchFindings> {
  const { routingSteps: steps, requiredSetup: setup } = servlet;
  const dispatch = new TracedDispatch(setup, steps, new Set(), request, response);
  setDispatch(request, dispatch);
  let found: Partial<DispatchFindings> = {};
  try {
    const chain = await steps.getHandler(request);
    if (chain) found = { handler: nameOf(chain.handler), variables: { ...request.match?.variables } };
    if (!chain) await steps.noHandlerFound(request, response);
    else if (setup.policies.admitsOrigin(request, response, chain.handler)) {
      found = { ...found, ...(await explainChain(servlet, request, chain)) };
    }
  } catch (error) {
    response.fail(asRefusal(error));
  }
  return { ...found, mappings: dispatch.mappings };
}

function printVerdict({ route, verdict }: RouteVerdict): MappingExplanation['candidates'][number] {
  const { methods = [], patterns, conditions = [], handler } = route;
  const text = [methods.join(','), ...patterns, ...conditions.map((each) => `[${each}]`)].join(' ').trim();
  return { route: text, handler: nameOfHandler(handler), verdict };
}

export function asRefusal(error: unknown): ErrorResponseException {
  return error instanceof ErrorResponseException ? error : new ResponseStatusException(500, messageOf(error));
}

async function explainChain(
  { routingSteps: steps, requiredSetup: setup }: DispatcherServlet,
  request: HttpRequest,
  chain: HandlerExecutionChain,
): Promise<Partial<DispatchFindings>> {
  const { handler } = chain;
  const adapter = await steps.getHandlerAdapter(handler, request);
  const hasPlan = adapter instanceof RequestMappingHandlerAdapter && handler instanceof HandlerMethod;
  const { guard } = setup;
  return {
    ...(guard && explainAccess(guard, request, handler)),
    interceptors: setup.policies.interceptorsFor(request, chain).map(nameOf),
    adapter: nameOf(adapter),
    arguments: hasPlan ? adapter.planOf(handler, request).method.describeArguments() : undefined,
  };
}

export function explainAccess(guard: Guard, request: HttpRequest, handler: unknown): Pick<Findings, 'rule' | 'limits'> {
  const limits = guard.limitsFor(request, handler).map(String);
  return { rule: describeRules(guard.rulesFor(request, handler)), ...(limits.length > 0 && { limits }) };
}
