import {
  ApplicationListener,
  type BeanDefinitionRegistry,
  BeanFactoryPostProcessor,
  BeanPostProcessor,
  type BeanSource,
  type BeanType,
  FactoryBean,
  SmartLifecycle,
} from '@mvc/core';
import { beanType, plainObjectLike, subclassOf } from './bean-types.js';
import { describeEvent, eventType } from './events.js';
import type { BeanSpec } from './scenario.js';
import { numbering } from './trace.js';
import type { Voice } from './voice.js';

/** What a role adds to a bean's class. */
interface Role {
  readonly type: BeanType;
  readonly statics?: object;
  readonly methods: object;
}

export function rolesOf(voice: Voice, declare: (spec: BeanSpec) => BeanSource): Role[] {
  const { listen, postProcessor, factoryPostProcessor, factory, lifecycle } = voice.spec;
  return [
    listen === undefined ? undefined : listening(voice, listen),
    postProcessor && postProcessing(voice, postProcessor),
    factoryPostProcessor && editingDefinitions(voice, factoryPostProcessor, declare),
    factory && producing(voice, factory),
    lifecycle && running(voice, lifecycle),
  ].filter((role) => role !== undefined);
}

type Spec<Field extends keyof BeanSpec> = NonNullable<BeanSpec[Field]>;

function listening(voice: Voice, listen: string): Role {
  const methods = {
    onApplicationEvent(event: object) {
      return voice.say(this, 'event', describeEvent(event));
    },
  };
  return { type: ApplicationListener, statics: { eventType: eventType(listen) }, methods };
}

function postProcessing(voice: Voice, { only, wrap }: Spec<'postProcessor'>): Role {
  const { trace } = voice;
  const methods = {
    postProcessBeforeInitialization(bean: object, name: string) {
      return only.includes(name) ? voice.say(this, 'before', trace.show(bean)) : undefined;
    },
    postProcessAfterInitialization(bean: object, name: string) {
      if (!only.includes(name)) return undefined;
      const delivery = voice.say(this, 'after', trace.show(bean));
      return wrap ? trace.label(plainObjectLike(bean), `${trace.show(this)}<${trace.show(bean)}>`) : delivery;
    },
  };
  return { type: BeanPostProcessor, methods };
}

function editingDefinitions(
  voice: Voice,
  edits: Spec<'factoryPostProcessor'>,
  declare: (spec: BeanSpec) => BeanSource,
): Role {
  const methods = {
    async postProcessBeanFactory(registry: BeanDefinitionRegistry) {
      await voice.say(this, 'processFactory');
      for (const name of edits.remove ?? []) registry.remove(name);
      registry.register(...(edits.register ?? []).map(declare));
      for (const name of edits.makeLazy ?? []) registry.update(name, { lazy: true });
    },
  };
  return { type: BeanFactoryPostProcessor, methods };
}

function producing(voice: Voice, { type, shared = true }: Spec<'factory'>): Role {
  const labels = new WeakMap<object, () => string>();
  const methods = {
    isSingleton: () => shared,
    getObject() {
      void voice.say(this, 'produce');
      const nextLabel = labels.get(this) ?? numbering(`${voice.trace.show(this)}.product`);
      labels.set(this, nextLabel);
      return voice.trace.label(new (subclassOf(type))(), nextLabel());
    },
  };
  return { type: FactoryBean, statics: { objectType: beanType(type) }, methods };
}

function running(voice: Voice, { phase, autoStartup = true }: Spec<'lifecycle'>): Role {
  const started = new WeakSet<object>();
  const methods = {
    getPhase: () => phase,
    isAutoStartup: () => autoStartup,
    isRunning() {
      return started.has(this);
    },
    async start() {
      await voice.say(this, 'start');
      started.add(this);
    },
    stop() {
      started.delete(this);
      return voice.say(this, 'stop');
    },
  };
  return { type: SmartLifecycle, methods };
}
