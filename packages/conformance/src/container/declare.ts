import {
  all,
  type ApplicationContext,
  type ApplicationEvent,
  bean,
  type BeanSource,
  type Injectable,
  named,
  optional,
  PostConstruct,
  PreDestroy,
  SimpleApplicationEventMulticaster,
  StaticMessageSource,
} from '@mvc/core';
import { beanType, subclassOf } from './bean-types.js';
import { eventName } from './events.js';
import { rolesOf } from './roles.js';
import type { BeanSpec, DependencySpec } from './scenario.js';
import { numbering, type Trace } from './trace.js';
import { Voice } from './voice.js';

/** The hooks that take no argument, each with the name of its method. */
const PLAIN_HOOKS = {
  postConstruct: 'postConstruct',
  afterPropertiesSet: 'afterPropertiesSet',
  init: 'init',
  afterSingletons: 'afterSingletonsInstantiated',
  preDestroy: 'preDestroy',
  destroy: 'destroy',
  destroyMethod: 'destroyMethod',
};

/** Turns a scenario's bean into a class and a definition for `context`. */
export function declareBean(spec: BeanSpec, context: ApplicationContext, trace: Trace): BeanSource {
  const { name, aliases, scope, lazy, primary, profile, dependsOn, hooks = [], messages } = spec;
  if (messages) return bean(name, { value: trace.label(new StaticMessageSource(messages), name) });
  if (spec.multicaster) return bean(name, { value: trace.label(tracingMulticaster(spec, trace), name) });

  const voice = new Voice(spec, context, trace);
  const roles = rolesOf(voice, (other) => declareBean(other, context, trace));
  // Only post-processors are sorted before they exist. The other beans lose their order when they are replaced.
  const order = spec.postProcessor || spec.factoryPostProcessor ? spec.order : undefined;
  const type = classWithHooks(voice);
  Object.assign(type, ...roles.map(({ statics }) => statics));
  Object.assign(type.prototype, ...roles.map(({ methods }) => methods));
  return bean(name, {
    class: type,
    inject: (spec.deps ?? []).map(injectable),
    provides: roles.map((role) => role.type),
    init: hooks.includes('init') ? PLAIN_HOOKS.init : undefined,
    destroy: hooks.includes('destroyMethod') ? PLAIN_HOOKS.destroyMethod : undefined,
    ...{ aliases, scope, lazy, primary, order, profile, dependsOn },
  });
}

function classWithHooks(voice: Voice): new (...dependencies: unknown[]) => object {
  const { spec, trace } = voice;
  const has = (hook: string): boolean => spec.hooks?.includes(hook) ?? false;
  const nextLabel = numbering(spec.label ?? spec.name);

  class Declared extends subclassOf(spec.type) {
    readonly order = spec.order;
    readonly #delivery: Promise<void> | undefined;

    constructor(...dependencies: unknown[]) {
      super();
      trace.label(this, nextLabel());
      if (!has('create')) return;
      const values = spec.deps ? `(${dependencies.map((value) => trace.show(value)).join(',')})` : '';
      trace.write('create', trace.show(this) + values);
      this.#delivery = voice.react('create');
    }

    // A constructor cannot wait for its event, so the first callback does.
    setBeanName(name: string): Promise<void> | undefined {
      return (has('nameAware') ? voice.say(this, 'nameAware', name) : undefined) ?? this.#delivery;
    }

    setApplicationContext(context: ApplicationContext): Promise<void> | undefined {
      return has('contextAware') ? voice.say(this, 'contextAware', context.id) : undefined;
    }
  }

  for (const [hook, method] of Object.entries(PLAIN_HOOKS).filter(([hook]) => has(hook))) {
    const descriptor = {
      value(this: object) {
        return voice.say(this, hook);
      },
    };
    Object.defineProperty(Declared.prototype, method, descriptor);
    if (hook === 'postConstruct') PostConstruct()(Declared.prototype, method, descriptor);
    if (hook === 'preDestroy') PreDestroy()(Declared.prototype, method, descriptor);
  }
  return Declared;
}

function injectable(spec: DependencySpec): Injectable {
  return spec.optional ? optional(targetOf(spec)) : targetOf(spec);
}

function targetOf(spec: DependencySpec): Injectable {
  if ('all' in spec) return all(beanType(spec.all));
  return 'name' in spec ? named(spec.name) : beanType(spec.type);
}

function tracingMulticaster({ name, multicaster }: BeanSpec, trace: Trace): SimpleApplicationEventMulticaster {
  class TracingMulticaster extends SimpleApplicationEventMulticaster {
    override multicastEvent(event: ApplicationEvent) {
      trace.write('multicast', name, eventName(event));
      return super.multicastEvent(event);
    }
  }
  const errorHandler = multicaster?.errorHandler ? () => trace.write('handled', name) : undefined;
  return new TracingMulticaster({ errorHandler });
}
