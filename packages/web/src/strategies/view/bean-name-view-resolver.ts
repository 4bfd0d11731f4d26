import type { ApplicationContext } from '@mvc/core';
import { View, ViewResolver } from './view.js';

/** Finds the `View` bean that has the view's name, or has it as an alias. */
export class BeanNameViewResolver extends ViewResolver {
  /** Its place among the view resolvers, lowest first. */
  order: number | undefined;
  #context: ApplicationContext | undefined;

  constructor({
    order,
  }: {
    /**
     * Its place among the view resolvers, lowest first. By default it is asked after those that have an order.
     */
    readonly order?: number;
  } = {}) {
    super();
    this.order = order;
  }

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  resolveViewName(name: string): View | undefined {
    const context = this.#context;
    if (!context?.containsBean(name)) return undefined;
    const candidate = context.getBean(name);
    return candidate instanceof View ? candidate : context.getOrderedBeans(View).find((view) => view === candidate);
  }
}
