import { messageOf } from '@mvc/core/internal';
import { RequestMappingHandlerAdapter } from '../../controllers/adapter/request-mapping-handler-adapter.js';
import { nameOf } from '../../dispatcher/debug-log.js';
import { Dispatch } from '../../dispatcher/dispatch.js';
import type { Generation } from '../../dispatcher/context-usage.js';
import type { HandlerExecutionChain } from '../../strategies/handler/contracts.js';
import { HandlerMethod } from '../../controllers/declarations/handler-method.js';
import { ErrorResponseException, NoHandlerFoundException } from '../../http/exceptions.js';
import type { HttpRequest } from '../../http/request.js';
import { candidatesOf } from './candidates.js';
import { originOf } from './mapping-origin.js';
import type { Findings, MappingExplanation } from './request-explanation.js';

type DispatchFindings = Omit<Findings, 'method' | 'url' | 'servlet' | 'filters'>;

/** Takes a dispatch's decisions, and stops short of the interceptors and the handler. */
export async function explainDispatch(generation: Generation, request: HttpRequest): Promise<DispatchFindings> {
  // Mappings may ask the dispatch for the locale or the context.
  request.dispatch = new Dispatch(generation, request, request.response);
  const mappings: MappingExplanation[] = [];
  let chain: HandlerExecutionChain | undefined;
  let refusal: Findings['refusal'];
  for (const mapping of generation.strategies.handlerMappings) {
    const origin = originOf(mapping, generation.context);
    if (chain || refusal) {
      mappings.push({ ...origin, outcome: 'not asked', candidates: [] });
      continue;
    }
    let candidates: MappingExplanation['candidates'] = [];
    try {
      try {
        chain = await mapping.getHandler(request);
      } finally {
        candidates = candidatesOf(mapping, request, chain, generation.settings.negotiation);
      }
    } catch (error) {
      refusal = refusalOf(error);
    }
    const answer = chain ? 'matched' : 'passed';
    mappings.push({ ...origin, outcome: refusal ? 'refused' : answer, candidates });
  }
  if (!chain || refusal) return { mappings, refusal: refusal ?? notFound(request) };
  const found = { mappings, handler: nameOf(chain.handler), variables: { ...request.match?.variables } };
  try {
    return { ...found, ...explainChain(generation, request, chain) };
  } catch (error) {
    return { ...found, refusal: refusalOf(error) };
  }
}

export function notFound({ method, requestURI }: HttpRequest): Findings['refusal'] {
  return refusalOf(new NoHandlerFoundException(method, requestURI));
}

function explainChain(
  generation: Generation,
  request: HttpRequest,
  chain: HandlerExecutionChain,
): Partial<DispatchFindings> {
  const { handler } = chain;
  const { response } = request;
  if (!generation.guards.admitsOrigin(request, response, handler)) {
    if (response.pendingError) throw response.pendingError;
    return { refusal: { status: response.statusCode, detail: 'The CORS settings answer in place of the handler.' } };
  }
  const adapter = generation.adapterFor(handler);
  const hasPlan = adapter instanceof RequestMappingHandlerAdapter && handler instanceof HandlerMethod;
  return {
    interceptors: generation.guards.interceptorsFor(request, chain).map(nameOf),
    adapter: nameOf(adapter),
    arguments: hasPlan ? adapter.planOf(handler).method.arguments.map(({ resolver }) => resolver) : undefined,
  };
}

function refusalOf(error: unknown): Findings['refusal'] {
  return { status: error instanceof ErrorResponseException ? error.status : 500, detail: messageOf(error) };
}
