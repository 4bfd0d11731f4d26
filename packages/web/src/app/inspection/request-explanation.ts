/** A request for `app.explain()`. It has no body. To explain a request with one, give its `content-type` header. */
export interface RequestSketch {
  /** The HTTP method. Default `GET`. */
  readonly method?: string;
  /** The path, with the context path, and the query. */
  readonly url: string;
  /** The headers that may affect routing, such as `accept`. Default: none. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** What one `HandlerMapping` decided about a request. */
export interface MappingExplanation {
  /** Its bean's name, or the class of a default strategy. */
  readonly name: string;
  /** The id of the context that declares it. A default strategy has none. */
  readonly context: string | undefined;
  /**
   * `matched`: it found a handler. `passed`: it found none. `refused`: it threw an error, such as a 405. `not asked`:
   * an earlier mapping had ended the search.
   */
  readonly outcome: 'matched' | 'passed' | 'refused' | 'not asked';
  /** Its routes whose path matches, each with why it won or lost. */
  readonly candidates: readonly {
    /** The route's methods, pattern and conditions, as text. */
    readonly route: string;
    /** The name of the route's handler. */
    readonly handler: string;
    /** Why the route was chosen, or why it was not. */
    readonly verdict: string;
  }[];
}

/**
 * Shows which servlet, filters, interceptors and handler would serve a request. It is plain data, and can be written as
 * JSON.
 */
export interface RequestExplanation {
  /** The HTTP method of the request that is explained. */
  readonly method: string;
  /** The path and the query of the request that is explained. */
  readonly url: string;
  /** The servlet that would get the request. Absent when no servlet's mapping matches. */
  readonly servlet?: {
    /** The `name` in the servlet's definition. */
    readonly name: string;
    /** All the URL patterns of the servlet, such as `/api/*`. */
    readonly mappings: readonly string[];
    /** The path that handlers are matched against: without the context path and the servlet's prefix. */
    readonly lookupPath: string;
  };
  /** The names of the filters that would run, in order. */
  readonly filters: readonly string[];
  /** The servlet's handler mappings, in the order that they are asked. */
  readonly mappings: readonly MappingExplanation[];
  /** The name of the handler, such as `BookPages.show`. Absent when none was found. */
  readonly handler?: string;
  /** The values of the path variables, by name. */
  readonly variables?: Readonly<Record<string, string>>;
  /** With an `AccessPolicy`, who may make the request. Nobody is authenticated for an explanation. */
  readonly rule?: string;
  /** The rate limits that count it, if there are any. */
  readonly limits?: readonly string[];
  /** The names of the interceptors that would run, in order. */
  readonly interceptors?: readonly string[];
  /** The name of the `HandlerAdapter` that would call the handler. */
  readonly adapter?: string;
  /** What resolves each argument of a controller's method. */
  readonly arguments?: readonly string[];
  /** Present when the request would not reach a handler. */
  readonly refusal?: {
    /** The HTTP status that the client would get. */
    readonly status: number;
    /** The reason for the refusal. */
    readonly detail: string;
  };
  /** The whole explanation, formatted for printing. */
  readonly text: string;
}

export type Findings = Omit<RequestExplanation, 'text'>;

const LABEL_WIDTH = 14;

export function withText(findings: Findings): RequestExplanation {
  const { method, url, servlet, filters, mappings, handler, variables = {}, interceptors, adapter, refusal } = findings;
  const listed = (names: readonly string[]): string => names.join(', ') || 'none';
  const sections: Record<string, string | readonly string[] | undefined> = {
    Servlet: servlet ? `${servlet.name} (${listed(servlet.mappings)}), lookup path ${servlet.lookupPath}` : 'none',
    Filters: listed(filters),
    Mappings: mappings.flatMap(mappingLines),
    Handler: handler,
    Variables: Object.entries(variables).map(([name, value]) => `${name} = ${value}`),
    Rule: findings.rule,
    Limits: findings.limits?.join(', '),
    Interceptors: interceptors && listed(interceptors),
    Adapter: adapter,
    Arguments: findings.arguments?.map((resolver, index) => `${index + 1}. ${resolver}`),
    Refused: refusal && `${refusal.status} ${refusal.detail}`,
  };
  const lines = Object.entries(sections).flatMap(([label, content = []]) =>
    [content].flat().map((line, index) => (index === 0 ? label : '').padEnd(LABEL_WIDTH) + line),
  );
  return { ...findings, text: [`${method} ${url}`, '', ...lines].join('\n') };
}

function mappingLines({ name, context, outcome, candidates }: MappingExplanation): string[] {
  return [
    `${name} (${context === undefined ? 'default strategy' : `context ${context}`}): ${outcome}`,
    ...candidates.map(({ route, handler, verdict }) => `  ${route} -> ${handler}: ${verdict}`),
  ];
}
