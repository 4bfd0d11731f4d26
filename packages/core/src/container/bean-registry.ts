import type { Container } from 'inversify';
import type { Definition } from '../beans/bean-definition.js';
import type { BeanType } from '../beans/bean-type.js';
import { ProblemError } from '../errors/problem.js';
import { newContainer } from './load-inversify.js';
import type { ManagedBean } from './managed-bean.js';

/** A definition that a profile or a condition switched off. */
interface SkippedBean {
  readonly definition: Definition;
  /** Follows "but": `its profile "prod" is not active`. */
  readonly reason: string;
}

/** The beans of one context, by name and by type. Names and their hiding are inversify's bindings and parent chain. */
export class BeanRegistry {
  readonly skipped: SkippedBean[] = [];
  /** This registry, then its ancestors'. */
  readonly levels: readonly BeanRegistry[];
  #bindings: Container | undefined;
  readonly #byName = new Map<string, ManagedBean>();
  readonly #beans = new Set<ManagedBean>();
  readonly #byType = new Map<BeanType, ManagedBean[]>();

  constructor(
    readonly id: string,
    parent: BeanRegistry | undefined,
  ) {
    this.levels = [this, ...(parent?.levels ?? [])];
  }

  /** In the order of registration. */
  get beans(): ManagedBean[] {
    return [...this.#beans];
  }

  add(bean: ManagedBean): void {
    this.#bind(bean, bean.definition);
    this.#beans.add(bean);
    for (const type of bean.definition.types) {
      const others = this.#byType.get(type);
      if (others) others.push(bean);
      else this.#byType.set(type, [bean]);
    }
  }

  remove(bean: ManagedBean): void {
    this.#unbind(bean);
    this.#beans.delete(bean);
    for (const type of bean.definition.types) {
      this.#byType.set(
        type,
        this.localOfType(type).filter((other) => other !== bean),
      );
    }
  }

  /** Changes anything but a bean's types, keeping its place. */
  redefine(bean: ManagedBean, definition: Definition): void {
    this.#unbind(bean);
    this.#bind(bean, definition);
    bean.definition = definition;
  }

  aliasInherited(bean: ManagedBean, alias: string): void {
    this.#bind(bean, { ...bean.definition, name: alias, aliases: [] });
  }

  /** The nearest bean with this name or alias. */
  find(name: string): ManagedBean | undefined {
    // inversify caches a plan for every name it is asked to resolve, so unknown names must not reach it.
    return (
      this.#byName.get(name) ?? (this.#container?.isBound(name) ? this.#container.get<ManagedBean>(name) : undefined)
    );
  }

  findLocal(name: string): ManagedBean | undefined {
    return this.#byName.get(name);
  }

  localOfType(type: BeanType): readonly ManagedBean[] {
    return this.#byType.get(type) ?? [];
  }

  /** The beans of every level, nearest first, except those whose name a nearer level has taken. */
  visibleOfType(type: BeanType): ManagedBean[] {
    const visible: ManagedBean[] = [];
    for (const level of this.levels) {
      for (const bean of level.localOfType(type)) {
        if (level === this || this.find(bean.name) === bean) visible.push(bean);
      }
    }
    return visible;
  }

  /** Undefined only while inversify is not loaded, when no context can have any bean. */
  get #container(): Container | undefined {
    const [, parent] = this.levels;
    return (this.#bindings ??= newContainer(parent && parent.#container));
  }

  #bind(bean: ManagedBean, definition: Definition): void {
    const names = namesOf(definition);
    for (const name of names) {
      const holder = this.findLocal(name);
      if (!holder) continue;
      throw new ProblemError({
        code: 'MVC_DUPLICATE_BEAN',
        message: `The name "${name}" is taken twice.`,
        details: {
          Beans: `${holder.definition.label}, ${definition.label}`,
          Fix: 'Give one of them another name, or list it only once.',
        },
      });
    }
    for (const name of names) {
      this.#container?.bind(name).toConstantValue(bean);
      this.#byName.set(name, bean);
    }
  }

  #unbind(bean: ManagedBean): void {
    for (const name of namesOf(bean.definition)) {
      this.#container?.unbind(name);
      this.#byName.delete(name);
    }
  }
}

function namesOf({ name, aliases }: Definition): string[] {
  return aliases.length === 0 ? [name] : [...new Set([name, ...aliases])];
}
