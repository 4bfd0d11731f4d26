import { HandlerMethod } from '../../controllers/declarations/handler-method.js';
import { RoutedFunction, RouterFunctionMapping } from '../../controllers/functions/router-function-mapping.js';
import { RequestMappingHandlerMapping } from '../../controllers/routing/request-mapping-handler-mapping.js';
import type { ConditionName } from '../../controllers/routing/request-mapping-info.js';
import { describeRoute } from '../../controllers/routing/route.js';
import { rank } from '../../controllers/routing/route-table.js';
import type { ContentNegotiation } from '../../http/headers/content-negotiation.js';
import { comparePatterns, withLeadingSlash } from '../../http/path/pattern.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HandlerMapping } from '../../strategies/handler/contracts.js';
import type { HandlerExecutionChain } from '../../strategies/handler/execution-chain.js';
import { SimpleUrlHandlerMapping } from '../../strategies/handler/url-handler-mappings.js';
import type { MappingExplanation } from './request-explanation.js';
import { functionOutline, methodOutline, type RouteOutline, urlOutline } from './route-description.js';

type Candidates = MappingExplanation['candidates'];

const WINS = 'wins';

const UNMET: Readonly<Record<ConditionName, (request: HttpRequest) => string>> = {
  method: ({ method }) => `does not take ${method}`,
  version: () => 'serves other API versions',
  consumes: ({ headers }) => `does not consume ${headers['content-type'] ?? 'a body of no type'}`,
  produces: ({ headers }) => `produces nothing that is accepted (Accept: ${headers.accept ?? '*/*'})`,
  params: () => 'needs other parameters',
  headers: () => 'needs other headers',
  condition: () => 'its own condition is not met',
};

/** The routes of a built-in mapping whose path matches, judged just after the mapping has answered with `chain`. */
export function candidatesOf(
  mapping: HandlerMapping,
  request: HttpRequest,
  chain: HandlerExecutionChain | undefined,
  negotiation: ContentNegotiation,
): Candidates {
  if (mapping instanceof RequestMappingHandlerMapping) return methods(mapping, request, chain, negotiation);
  if (mapping instanceof RouterFunctionMapping) return functions(mapping, request, chain);
  return mapping instanceof SimpleUrlHandlerMapping ? urls(mapping, request) : [];
}

function methods(
  mapping: RequestMappingHandlerMapping,
  request: HttpRequest,
  chain: HandlerExecutionChain | undefined,
  negotiation: ContentNegotiation,
): Candidates {
  // Of the forms of one Express pattern that match, the most specific speaks for it.
  const all = mapping.candidatesFor(request).filter((candidate, _, others) => {
    const forms = others.filter(
      ({ value, pattern }) => value === candidate.value && pattern.text === candidate.pattern.text,
    );
    return forms.sort((left, right) => comparePatterns(left.pattern, right.pattern))[0] === candidate;
  });
  const chosen = chain?.handler instanceof HandlerMethod ? chain.handler.original : undefined;
  const winner = all.find(
    ({ value, pattern }) => value.handlerMethod === chosen && pattern.text === request.match?.pattern,
  );
  return all.map((candidate) => {
    const outline = { ...methodOutline(describeRoute(candidate.value)), patterns: [candidate.pattern.text] };
    if (candidate === winner) return judged(outline, WINS);
    const unmet = candidate.value.info.firstUnmet(request, negotiation);
    if (unmet) return judged(outline, UNMET[unmet](request));
    const by = winner && rank(winner, candidate, request, negotiation)?.by;
    return judged(outline, by ? `is less specific in its ${by}` : 'matches too');
  });
}

function functions(
  mapping: RouterFunctionMapping,
  request: HttpRequest,
  chain: HandlerExecutionChain | undefined,
): Candidates {
  const winner = chain?.handler instanceof RoutedFunction ? chain.handler.route : undefined;
  const byRoute = new Map(mapping.candidatesFor(request).map(({ route, unmet }) => [route, unmet]));
  return Array.from(byRoute, ([route, unmet]) => {
    if (route === winner) return judged(functionOutline(route), WINS);
    return judged(functionOutline(route), unmet ? UNMET[unmet](request) : 'is declared later');
  });
}

function urls(mapping: SimpleUrlHandlerMapping, request: HttpRequest): Candidates {
  const matching = new Set(mapping.candidatesFor(request).map(({ pattern }) => pattern.text));
  return [...mapping.urlMap].flatMap(([given, reference]) => {
    const text = withLeadingSlash(given);
    if (!matching.has(text)) return [];
    return judged(
      urlOutline(given, reference),
      text === request.match?.pattern ? WINS : 'is less specific in its path',
    );
  });
}

function judged({ methods, patterns, conditions, handler }: RouteOutline, verdict: string): Candidates[number] {
  const route = [methods.join(','), ...patterns, ...conditions.map((each) => `[${each}]`)].join(' ').trim();
  return { route, handler, verdict };
}
