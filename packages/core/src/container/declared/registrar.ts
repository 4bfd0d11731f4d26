import type { BeanOptions, BeanSource } from '../../beans/bean.js';
import { type BeanDefinition, type Definition, FACTORY_PREFIX } from '../../beans/bean-definition.js';
import type { ConditionContext } from '../../beans/condition.js';
import { Feature } from '../../beans/feature.js';
import { AddressedBeans, asMember, Members, type Membership, partsOfFeature } from '../../beans/membership.js';
import { isSameSource } from '../../beans/same-source.js';
import type { BeanDefinitionRegistry } from '../../beans/extension-points.js';
import { define } from '../../decorators/define.js';
import type { Environment } from '../../environment/environment.js';
import { collecting, type Problem, ProblemError } from '../../errors/problem.js';
import type { BeanRegistry } from './bean-registry.js';
import { FeatureBeans } from './feature-beans.js';
import { ManagedBean } from './managed-bean.js';
import { previewDefinitions } from './preview.js';

/** A class among a feature's internal beans may import that feature again, and each time it is another copy. */
const MAX_INTERNAL_DEPTH = 16;

const OF_APP = Symbol('of the app');
const OFFERED = Symbol('offered by a feature');

/** A bean or a feature, as far as its existence goes. */
type Candidate = Pick<BeanOptions, 'profile' | 'conditions'> & Membership;

/** Admits definitions to a context: applies profiles and conditions, and follows features, imports and `@Bean` methods. */
export class Registrar implements BeanDefinitionRegistry {
  readonly problems: Problem[] = [];
  /** What a feature's post-processor registers is that feature's. */
  membership: Membership = {};
  /** A source counts once for the app, once for what all features offer, and once inside each feature. */
  readonly #seen = new Map<string | typeof OF_APP | typeof OFFERED, Set<BeanSource>>();
  readonly #deferred: (() => void)[] = [];
  readonly #featureBeans: FeatureBeans;
  /** What a post-processor registers later replaces nothing. It can remove a bean by itself. */
  #isListing = false;

  constructor(
    private readonly registry: BeanRegistry,
    readonly environment: Environment,
  ) {
    this.#featureBeans = new FeatureBeans(registry);
  }

  getBeanDefinitions(): BeanDefinition[] {
    return this.registry.beans.map((bean) => bean.definition);
  }

  register(...sources: BeanSource[]): void {
    this.#readAll(sources, this.membership);
    this.#admitDeferred();
  }

  /** Modules come after the beans, which they can ask about, and before the conditions that ask about everything. */
  async registerAll(sources: readonly BeanSource[], loadModules: () => Promise<Definition[]>): Promise<void> {
    this.#isListing = true;
    this.#readAll(sources, {});
    for (const definition of await loadModules()) this.#admit(definition);
    this.#admitDeferred();
    this.#isListing = false;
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

  #readAll(sources: readonly BeanSource[], membership: Membership): void {
    const owner = membership.internalTo ?? (membership.feature === undefined ? OF_APP : OFFERED);
    const seen = this.#seen.get(owner) ?? new Set<BeanSource>();
    this.#seen.set(owner, seen);
    for (const source of sources) {
      if (seen.has(source)) continue;
      seen.add(source);
      if (source instanceof Feature) this.#readFeature(source, membership);
      else if (source instanceof Members) this.#readAll(source.beans, source.membership);
      else if (source instanceof AddressedBeans) this.#readAddressed(source, membership);
      else {
        const definition = this.#reporting({ Feature: membership.feature }, () => define(source));
        if (definition) this.#admit(asMember(definition, membership));
      }
    }
  }

  #readFeature(feature: Feature, outer: Membership): void {
    const { name, parts } = partsOfFeature(feature, outer);
    const { registry } = this;
    this.#decide({ ...feature.options, sees: outer.sees }, { Feature: name }, (reason) => {
      const earlier = (feature.options.perContext ? [registry] : registry.levels).find(({ features }) =>
        features.has(name),
      );
      if (reason) {
        const why = `the feature "${name}" is switched off: ${reason}`;
        for (const definition of previewDefinitions(parts)) registry.skipped.push({ definition, reason: why });
      } else if (earlier) {
        if (!isSameSource(earlier.features.get(name), feature)) throw namesakes(name, earlier, outer);
      } else if (name.split(':').length > MAX_INTERNAL_DEPTH) {
        const message = `Features are inside the internal beans of others more than ${MAX_INTERNAL_DEPTH} deep.`;
        throw new ProblemError({ code: 'MVC_BAD_DEFINITION', message, details: { Feature: name } });
      } else {
        registry.features.set(name, feature);
        this.#readAll(parts, outer);
      }
    });
  }

  /** Whether they are handed down may depend on the other beans. */
  #readAddressed({ address, beans }: AddressedBeans, membership: Membership): void {
    const { handsDown, addressed } = this.registry;
    const place = (): void => {
      const isHandedDown = handsDown?.(address) ?? false;
      addressed.push({ address, members: new Members(beans, membership), isHandedDown });
      if (!isHandedDown) this.#readAll(beans, membership);
    };
    if (handsDown) this.#deferred.push(place);
    else place();
  }

  #admitDeferred(): void {
    for (let next = this.#deferred.shift(); next; next = this.#deferred.shift()) next();
    this.#featureBeans.passNamesOn((name, alias) => this.registerAlias(name, alias));
  }

  #admit(definition: Definition): void {
    const { label, feature, internalTo, sees } = definition;
    this.#decide(definition, { Bean: label, Feature: feature }, (reason) => {
      if (reason) return this.#skip(definition, reason);
      this.#readAll(definition.imports, { feature, internalTo, sees });
      if (this.#featureBeans.isReplaced(definition)) return;
      const hasFeatures = this.#seen.has(OFFERED);
      if (hasFeatures && this.#isListing) this.#featureBeans.removeReplacedBy(definition);
      const named = hasFeatures ? this.#featureBeans.withFreeName(definition) : definition;
      for (const part of partsOf(named)) this.registry.add(new ManagedBean(part, this.registry));
      for (const method of definition.beanMethods) this.#admit(method.definition);
    });
  }

  /** Asks the profile and the conditions when they are due. `settle` gets the reason for leaving the candidate out, if any. */
  #decide(candidate: Candidate, details: Problem['details'], settle: (reason: string | undefined) => void): void {
    const decide = (): void => {
      const verdict = this.#reporting(details, () => ({ reason: this.#whySkipped(candidate) }));
      if (verdict) collecting(this.problems, () => settle(verdict.reason));
    };
    if (candidate.conditions?.some((condition) => condition.deferred)) this.#deferred.push(decide);
    else decide();
  }

  #reporting<T>(details: Problem['details'], action: () => T): T | undefined {
    const failures: Problem[] = [];
    const result = collecting(failures, action);
    for (const failure of failures) this.report({ ...failure, details: { ...details, ...failure.details } });
    return result;
  }

  #skip(definition: Definition, reason: string): void {
    const { skipped } = this.registry;
    for (const part of partsOf(definition)) skipped.push({ definition: part, reason });
    for (const method of definition.beanMethods) {
      this.#skip(method.definition, `${definition.label} is switched off: ${reason}`);
    }
  }

  #whySkipped({ profile, conditions = [], sees }: Candidate): string | undefined {
    if (profile !== undefined && !this.environment.matchesProfiles(profile)) {
      return `its profile "${profile}" is not active`;
    }
    const context: ConditionContext = {
      environment: this.environment,
      hasBean: (key) => this.registry.offers(key, sees),
    };
    const unmet = conditions.find((condition) => !condition.matches(context));
    return unmet && `it exists only when ${unmet.description}`;
  }
}

function namesakes(name: string, earlier: BeanRegistry, { feature }: Membership): ProblemError {
  return new ProblemError({
    code: 'MVC_DUPLICATE_BEAN',
    message: `Two different features are named "${name}".`,
    details: {
      First: `in the context "${earlier.id}"`,
      Second: feature && `inside the feature "${feature}"`,
      Fix: 'List it once, or rename one. Two calls make the same feature only if they give it the same classes, functions and values.',
    },
  });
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
