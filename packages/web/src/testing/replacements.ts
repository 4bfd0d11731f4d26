import { bean, type BeanDeclaration, type BeanDefinitionRegistry, BeanFactoryPostProcessor, MvcError } from '@mvc/core';
import type { ContextConfig, ContextInitializer } from '../dispatcher/framework-servlet-options.js';
import { declarationsIn, describeKey, replaceableBy, standingIn } from './stand-ins.js';

/** Swaps beans for a test's own, in whichever contexts declare them, before any is created. */
export class Replacements extends BeanFactoryPostProcessor {
  readonly #declarations: readonly BeanDeclaration[];
  readonly #unused: Set<BeanDeclaration>;

  constructor(declarations: readonly BeanDeclaration[]) {
    super();
    if (declarations.some((each) => typeof each !== 'object')) {
      throw new MvcError('MVC_BAD_DEFINITION', 'A replacement says what it replaces: bean(Real, { class: Fake }).');
    }
    this.#declarations = declarationsIn(declarations);
    this.#unused = new Set(this.#declarations);
  }

  applyTo<T extends ContextConfig>(config: T): T {
    if (this.#declarations.length === 0) return config;
    const install: ContextInitializer = (context) => context.register(bean(Replacements, { value: this }));
    return { ...config, contextInitializers: [...(config.contextInitializers ?? []), install] };
  }

  postProcessBeanFactory(registry: BeanDefinitionRegistry): void {
    for (const declaration of this.#declarations) {
      const originals = replaceableBy(declaration, registry.getBeanDefinitions());
      const [original, rival] = originals;
      if (!original) continue;
      this.#unused.delete(declaration);
      if (rival) {
        registry.report({
          code: 'MVC_NO_UNIQUE_BEAN',
          message: `Several beans ${describeKey(declaration)} could be replaced.`,
          details: { Beans: originals.map(({ name }) => name).join(', '), Fix: "Give the replacement one's name." },
        });
      } else {
        registry.remove(original.name);
        registry.register(standingIn(declaration, original));
      }
    }
  }

  /** A test whose replacement missed would pass or fail against the real thing. */
  requireAllUsed(): void {
    if (this.#unused.size === 0) return;
    const missing = [...this.#unused].map(describeKey).join(', and none ');
    throw new MvcError('MVC_NO_SUCH_BEAN', `There is no bean ${missing} to replace. To add one, list it in "beans".`);
  }
}
