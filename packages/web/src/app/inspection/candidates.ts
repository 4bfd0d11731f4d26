import { RouterFunctionMapping } from '../../controllers/functional/router-function-mapping.js';
import type { HandlerExecutionChain, HandlerMapping } from '../../strategies/handler/contracts.js';
import { matchedSegments } from '../../strategies/handler/mapped-interceptor.js';
import { SimpleUrlHandlerMapping } from '../../strategies/handler/url-handler-mappings.js';
import type { ContentNegotiation } from '../../http/content-negotiation.js';
import type { HttpRequest } from '../../http/request.js';
import { PathPattern } from '../../http/path/path-pattern.js';
import {
  describeRoute,
  RequestMappingHandlerMapping,
} from '../../controllers/routing/request-mapping-handler-mapping.js';
import type { ConditionName } from '../../controllers/routing/request-mapping-info.js';
import { rank } from '../../controllers/routing/route-table.js';
import type { MappingExplanation } from './request-explanation.js';
import { functionOutline, methodOutline, type RouteOutline, urlOutline } from './route-description.js';

type Candidates = MappingExplanation['candidates'];

const WINS = 'wins';

const UNMET: Readonly<Record<ConditionName, (request: HttpRequest) => string>> = {
  method: ({ method }) => `does not take ${method}`,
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
  if (mapping instanceof RouterFunctionMapping) return functions(mapping, request);
  return mapping instanceof SimpleUrlHandlerMapping ? urls(mapping, request) : [];
}

function methods(
  mapping: RequestMappingHandlerMapping,
  request: HttpRequest,
  chain: HandlerExecutionChain | undefined,
  negotiation: ContentNegotiation,
): Candidates {
  const all = mapping.candidatesFor(request);
  const winner = all.find(({ value, pattern }) => value.chain === chain && pattern.text === request.match?.pattern);
  return all.map((candidate) => {
    const outline = { ...methodOutline(describeRoute(candidate.value)), patterns: [candidate.pattern.text] };
    if (candidate === winner) return judged(outline, WINS);
    const unmet = candidate.value.info.firstUnmet(request, negotiation);
    if (unmet) return judged(outline, UNMET[unmet](request));
    const by = winner && rank(winner, candidate, request, negotiation)?.by;
    return judged(outline, by ? `is less specific in its ${by}` : 'matches too');
  });
}

function functions(mapping: RouterFunctionMapping, request: HttpRequest): Candidates {
  const all = mapping.candidatesFor(request);
  const winner = all.find(({ unmet }) => !unmet);
  return all.map((candidate) => {
    const { route, unmet } = candidate;
    const outline = functionOutline(route);
    if (unmet) return judged(outline, UNMET[unmet](request));
    return judged(outline, candidate === winner ? WINS : 'is declared later');
  });
}

function urls(mapping: SimpleUrlHandlerMapping, request: HttpRequest): Candidates {
  return [...mapping.urlMap].flatMap(([text, reference]) => {
    const pattern = new PathPattern(text);
    if (pattern.text === request.match?.pattern) return judged(urlOutline(text, reference), WINS);
    if (!pattern.match(matchedSegments(request))) return [];
    return judged(urlOutline(text, reference), 'is less specific in its path');
  });
}

function judged({ methods, patterns, conditions, handler }: RouteOutline, verdict: string): Candidates[number] {
  const route = [methods.join(','), ...patterns, ...conditions.map((each) => `[${each}]`)].join(' ').trim();
  return { route, handler, verdict };
}
