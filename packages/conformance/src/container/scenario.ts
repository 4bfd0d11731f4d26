// The format of contract/container.json. contract/CONTAINER.md says what each field means.

export interface Scenario {
  readonly id: string;
  readonly group: string;
  readonly why: string;
  readonly contexts: readonly ContextSpec[];
  readonly steps: readonly Step[];
  readonly trace: readonly string[];
}

export interface ContextSpec {
  readonly id: string;
  readonly parent?: string;
  readonly profiles?: readonly string[];
  readonly sources?: readonly { readonly name: string; readonly values: Record<string, string> }[];
  readonly beans?: readonly BeanSpec[];
}

export interface BeanSpec {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly label?: string;
  readonly type?: string;
  readonly scope?: string;
  readonly lazy?: boolean;
  readonly primary?: boolean;
  readonly order?: number;
  readonly profile?: string;
  readonly dependsOn?: readonly string[];
  readonly deps?: readonly DependencySpec[];
  readonly hooks?: readonly string[];
  readonly listen?: string;
  readonly postProcessor?: { readonly only: readonly string[]; readonly wrap?: boolean };
  readonly factoryPostProcessor?: {
    readonly remove?: readonly string[];
    readonly register?: readonly BeanSpec[];
    readonly makeLazy?: readonly string[];
  };
  readonly factory?: { readonly type: string; readonly shared?: boolean };
  readonly lifecycle?: { readonly phase: number; readonly autoStartup?: boolean };
  readonly multicaster?: { readonly errorHandler?: boolean };
  readonly messages?: Record<string, string>;
  readonly publish?: { readonly at: string; readonly event: string };
  readonly fail?: string;
}

export type DependencySpec = ({ readonly type: string } | { readonly name: string } | { readonly all: string }) & {
  readonly optional?: boolean;
};

export type Step = Readonly<
  { context: string } & (
    | { op: 'refresh' | 'close' | 'start' | 'stop' }
    | { op: 'getBean'; name?: string; type?: string }
    | { op: 'containsBean'; name: string; local?: boolean }
    | { op: 'beansOfType'; type: string; ancestors?: boolean }
    | { op: 'publish'; event: string; source?: string }
    | { op: 'addListener'; name: string; listen: string; order?: number; source?: string }
    | { op: 'removeListener' | 'strategy'; name: string }
    | { op: 'getProperty'; key: string }
    | { op: 'resolvePlaceholders'; text: string; lenient?: boolean }
    | { op: 'getMessage'; code: string; args?: readonly string[]; default?: string }
    | { op: 'initDispatcher'; detectAll?: Record<string, boolean> }
  )
>;

/** The entry of `table` that a scenario names. */
export function entry<T>(table: ReadonlyMap<string, T>, name: string | undefined): T {
  const found = table.get(name ?? '');
  if (found === undefined) throw new Error(`"${name}" is not one of ${[...table.keys()].join(', ')}.`);
  return found;
}
