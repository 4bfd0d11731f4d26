import type { BeanSource } from '../../beans/bean.js';
import { type BeanDefinition, type Definition, FACTORY_PREFIX } from '../../beans/bean-definition.js';
import type { ConditionContext } from '../../beans/condition.js';
import type { BeanDefinitionRegistry } from '../../beans/extension-points.js';
import { define } from '../../decorators/define.js';
import type { Environment } from '../../environment/environment.js';
import { collecting, type Problem, ProblemError } from '../../errors/problem.js';
import type { BeanRegistry } from './bean-registry.js';
import { ManagedBean } from './managed-bean.js';

/** Admits definitions to a context: applies profiles and conditions, and follows imports and `@Bean` methods. */
export class Registrar implements BeanDefinitionRegistry {
  readonly problems: Problem[] = [];
  readonly #seen = new Set<BeanSource>();
  readonly #deferred: Definition[] = [];

  constructor(
    private readonly registry: BeanRegistry,
    readonly environment: Environment,
  ) {}

  getBeanDefinitions(): BeanDefinition[] {
    return this.registry.beans.map((bean) => bean.definition);
  }

  register(...sources: BeanSource[]): void {
    for (const source of sources) this.#read(source);
    this.#admitDeferred();
  }

  /** Modules come after the beans, which they can ask about, and before the conditions that ask about everything. */
  async registerAll(sources: readonly BeanSource[], loadModules: () => Promise<Definition[]>): Promise<void> {
    for (const source of sources) this.#read(source);
    for (const definition of await loadModules()) this.#admit(definition, false);
    this.#admitDeferred();
  }

  registerAlias(name: string, alias: string): void {
    const { registry } = this;
    const inherited = registry.findLocal(name) ? undefined : registry.find(name);
    if (inherited) collecting(this.problems, () => registry.aliasInherited(inherited, alias));
    else this.update(name, { aliases: [...(registry.find(name)?.definition.aliases ?? []), alias] });
  }

  remove(name: string): void {
    for (const bean of this.#named(name)) this.registry.remove(bean);
  }

  update(name: string, changes: Parameters<BeanDefinitionRegistry['update']>[1]): void {
    const beans = this.#named(name);
    for (const bean of beans) {
      const changed = { ...bean.definition, ...changes };
      const isFactory = bean !== beans[0];
      const aliases = isFactory && changes.aliases ? changes.aliases.map(prefixed) : changed.aliases;
      const lazy = changed.lazy || changed.recipe.kind === 'product';
      collecting(this.problems, () => this.registry.redefine(bean, { ...changed, aliases, lazy }));
    }
  }

  report(problem: Problem): void {
    this.problems.push(problem);
  }

  /** The bean of this name, then its `FactoryBean` if it has one. */
  #named(name: string): ManagedBean[] {
    const beans = [name, prefixed(name)].flatMap((each) => this.registry.findLocal(each) ?? []);
    if (beans.length > 0) return beans;
    throw new ProblemError({ code: 'MVC_NO_SUCH_BEAN', message: `No bean named "${name}" can be changed here.` });
  }

  #read(source: BeanSource): void {
    if (this.#seen.has(source)) return;
    this.#seen.add(source);
    const definition = collecting(this.problems, () => define(source));
    if (definition) this.#admit(definition, false);
  }

  #admitDeferred(): void {
    for (let next = this.#deferred.shift(); next; next = this.#deferred.shift()) this.#admit(next, true);
  }

  #admit(definition: Definition, isLastCall: boolean): void {
    if (!isLastCall && definition.conditions.some((condition) => condition.deferred)) {
      this.#deferred.push(definition);
      return;
    }
    const failures: Problem[] = [];
    const reason = collecting(failures, () => this.#whySkipped(definition));
    for (const failure of failures) {
      this.report({ ...failure, details: { Bean: definition.label, ...failure.details } });
    }
    if (failures.length > 0) return;
    collecting(this.problems, () => {
      if (reason) return this.#skip(definition, reason);
      for (const source of definition.imports) this.#read(source);
      for (const part of partsOf(definition)) this.registry.add(new ManagedBean(part, this.registry));
      for (const method of definition.beanMethods) this.#admit(method.definition, false);
    });
  }

  #skip(definition: Definition, reason: string): void {
    const { skipped } = this.registry;
    for (const part of partsOf(definition)) skipped.push({ definition: part, reason });
    for (const method of definition.beanMethods) {
      this.#skip(method.definition, `${definition.label} is switched off: ${reason}`);
    }
  }

  #whySkipped({ profile, conditions }: Definition): string | undefined {
    if (profile !== undefined && !this.environment.matchesProfiles(profile)) {
      return `its profile "${profile}" is not active`;
    }
    const context: ConditionContext = { environment: this.environment, hasBean: (key) => this.registry.offers(key) };
    const unmet = conditions.find((condition) => !condition.matches(context));
    return unmet && `it exists only when ${unmet.description}`;
  }
}

/** A `FactoryBean` is two beans: itself as `&name`, and its product, made on first use. */
function partsOf(definition: Definition): Definition[] {
  const { name, aliases, productTypes } = definition;
  if (!productTypes) return [definition];
  const product: Definition = {
    ...definition,
    types: productTypes,
    beanClass: productTypes.find((type) => typeof type === 'function'),
    recipe: { kind: 'product', owner: prefixed(name) },
    label: name,
    lazy: true,
    parameters: [],
    members: [],
    dependsOn: [],
    beanMethods: [],
    init: undefined,
    destroy: undefined,
  };
  return [{ ...definition, name: prefixed(name), aliases: aliases.map(prefixed) }, product];
}

function prefixed(name: string): string {
  return FACTORY_PREFIX + name;
}
