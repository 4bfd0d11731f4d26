/** A request to explain. It has no body; its `content-type` header stands for one. */
export interface RequestSketch {
  /** Default `GET`. */
  readonly method?: string;
  /** The path, with the context path, and the query. */
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** What one `HandlerMapping` made of a request. */
export interface MappingExplanation {
  /** Its bean's name, or the class of a default strategy. */
  readonly name: string;
  /** The id of the context that declares it. A default strategy has none. */
  readonly context: string | undefined;
  readonly outcome: 'matched' | 'passed' | 'refused' | 'not asked';
  /** Its routes whose path matches, each with why it won or lost. */
  readonly candidates: readonly { readonly route: string; readonly handler: string; readonly verdict: string }[];
}

/** The way that a request would take through an app. It is plain data, fit for JSON. */
export interface RequestExplanation {
  readonly method: string;
  readonly url: string;
  readonly servlet?: { readonly name: string; readonly mappings: readonly string[]; readonly lookupPath: string };
  readonly filters: readonly string[];
  /** In the order that they are asked. */
  readonly mappings: readonly MappingExplanation[];
  readonly handler?: string;
  readonly variables?: Readonly<Record<string, string>>;
  /** With a `security()` bean, who may make the request. Nobody is authenticated for an explanation. */
  readonly rule?: string;
  readonly interceptors?: readonly string[];
  readonly adapter?: string;
  /** What resolves each argument of a controller's method. */
  readonly arguments?: readonly string[];
  /** Present when the request would not reach a handler. */
  readonly refusal?: { readonly status: number; readonly detail: string };
  /** All of the above, for people. */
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
