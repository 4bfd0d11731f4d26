import type { BeanType } from '../beans/bean-type.js';
import { bean, type BeanSource } from '../beans/bean.js';
import type { BeanFactoryPostProcessor, BeanScope } from '../beans/extension-points.js';
import { asMember, type Membership } from '../beans/membership.js';
import { BeanRegistry } from '../container/declared/bean-registry.js';
import type { Host } from '../container/declared/host.js';
import { bindingsOf, type Container, type RawBinding } from '../container/declared/inversify.js';
import { ManagedBean } from '../container/declared/managed-bean.js';
import { ParentContainer } from '../container/declared/parent-container.js';
import { previewDefinitions } from '../container/declared/preview.js';
import { checked } from '../container/linked/diagnosis.js';
import { BeanFactory } from '../container/made/bean-factory.js';
import { ConversionService } from '../conversion/conversion-service.js';
import type { AbstractClass, Class } from '../conversion/value-type.js';
import { badDefinition } from '../decorators/check-options.js';
import { define } from '../decorators/define.js';
import { Environment } from '../environment/environment.js';
import { ownProblems, standardEnvironment } from '../environment/standard-environment.js';
import { MvcError } from '../errors/mvc-error.js';
import { type Problem, StartupError } from '../errors/problem.js';
import { stricterOf } from '../errors/strictness.js';
import { Warnings } from '../errors/warnings.js';
import { ApplicationEvent, ApplicationEventPublisher, PayloadApplicationEvent } from '../events/application-event.js';
import type { Listener } from '../events/application-listener.js';
import { type ApplicationEventMulticaster, SimpleApplicationEventMulticaster } from '../events/multicaster.js';
import { andThen, isPromise } from '../flow/awaitable.js';
import { promised, run } from '../flow/task.js';
import { foreignMarks } from '../interception/marks.js';
import type { CurrentTransaction } from '../interception/current-transaction.js';
import { consoleLogger, Logger } from '../logging/logger.js';
import type { MessageArguments } from '../messages/message-format.js';
import { MessageSource } from '../messages/message-source.js';
import type { ScheduledTask } from '../scheduling/scheduled-task.js';
import { EventStreams } from '../sharing/event-streams.js';
import { TenantHolder } from '../sharing/tenant-holder.js';
import { BeanLookup, type LookupOptions } from './bean-lookup.js';
import { ContextEvents } from './context-events.js';
import { ContextMessages } from './context-messages.js';
import {
  type ApplicationContextOptions,
  type InternalContextOptions,
  unknownContextOptions,
  unknownStrictness,
} from './context-options.js';
import { type ContextDescription, describeRegistry } from './description.js';
import { Distribution } from './distribution.js';
import { Family } from './family.js';
import { type FarListener, farListenersOf } from './far-listeners.js';
import {
  ContextClosedEvent,
  ContextRefreshedEvent,
  ContextStartedEvent,
  ContextStoppedEvent,
} from './lifecycle-events.js';
import { LifecycleProcessor } from './lifecycle-processor.js';
import { MESSAGE_SOURCE, MULTICASTER, type OwnStrategy, strategyBean } from './own-strategies.js';
import { secondCopies } from './package-copies.js';
import { registerMethodInterceptors, registerPostProcessors } from './post-processors.js';
import { RelayedEvents } from './relayed-events.js';
import { scan } from './scan.js';
import { Scheduler } from './scheduler.js';
import { SharedEvents } from './shared-events.js';
import { createSingletons, loadAndCheck } from './start-up.js';
import { Transition } from './transition.js';

/** Where a context is in its one life. */
export type ContextState =
  'new' | 'validating' | 'validated' | 'refreshing' | 'active' | 'closing' | 'closed' | 'failed';

/**
 * A set of beans with their properties, events and messages. It sees its parent's beans, never its children's.
 *
 * @example
 * ```ts
 * await using context = new ApplicationContext({ beans: [Catalogue, Loans] });
 * await context.refresh();
 * context.getBean(Loans).lend('Emma');
 * ```
 */
export class ApplicationContext extends ApplicationEventPublisher implements AsyncDisposable {
  /** Its name in messages and logs. */
  readonly id: string;
  /** The context that is asked for the beans that this one lacks. */
  readonly parent: ApplicationContext | undefined;
  /** Its properties and active profiles. */
  readonly environment!: Environment;
  /** The logger that beans get when they inject `Logger`. */
  readonly logger!: Logger;
  /** Converts the text of properties, and of request parameters, to typed values. */
  readonly conversionService: ConversionService = new ConversionService();
  /** @internal */
  readonly warnings = new Warnings();
  /** @internal */
  readonly scheduler: Scheduler;
  /** @internal */
  readonly distribution: Distribution;
  #giveUpStart: ((reason: Error) => void) | undefined;
  readonly #options: InternalContextOptions;
  readonly #sources: BeanSource[];
  readonly #scopes = new Map<string, BeanScope>();
  readonly #factory: BeanFactory;
  readonly #lookup: BeanLookup;
  readonly #events: ContextEvents;
  readonly #relayed: RelayedEvents;
  readonly #shared: SharedEvents;
  readonly #tenants: TenantHolder = new TenantHolder(() => this.parent && this.parent.#tenants);
  readonly #messages = new ContextMessages();
  readonly #lifecycle: LifecycleProcessor;
  readonly #family: Family;
  readonly #guests: ApplicationContext[] = [];
  readonly #starting = new Transition();
  readonly #closing = new Transition();
  #farListeners: readonly FarListener[] = [];
  #state: ContextState = 'new';

  constructor(options: ApplicationContextOptions = {}) {
    super();
    const { id = 'application', parent, parentContainer } = options;
    this.id = id;
    this.#options = options;
    this.#sources = [...(options.beans ?? [])];
    for (const each of options.converters ?? []) {
      this.conversionService.addConverter(each.type, (text) => each.convert(text));
    }
    const registry = new BeanRegistry(id, parentContainer && new ParentContainer(parentContainer));
    const host = this.#newHost(registry);
    this.#factory = new BeanFactory(registry, host, (created) => this.#events.subscribe(created));
    this.#events = new ContextEvents(this.#factory);
    this.#relayed = new RelayedEvents(this.#factory);
    this.#shared = new SharedEvents(this.#factory, this.#tenants);
    this.distribution = new Distribution(id);
    this.#lookup = new BeanLookup(registry, host, this.#factory);
    this.#lifecycle = new LifecycleProcessor(registry, this, this.#factory);
    this.scheduler = new Scheduler(registry, this, this.#factory);
    this.#family = new Family(id, {
      definitions: () => previewDefinitions(this.#sources),
      inherit: () => this.#inherit(),
    });
    this.#join(parent);
  }

  /** Beans can be used while it is `active`. A context that is `closed` or `failed` cannot start again. */
  get state(): ContextState {
    return this.#state;
  }

  /** The innermost transaction of the calling code, whichever context of the app has its manager. */
  get currentTransaction(): CurrentTransaction | undefined {
    return this.#shared.hub.currentTransaction;
  }

  /** The inversify container in which each bean is bound, under its names and its types. Calls on it follow inversify's rules. */
  get container(): Container {
    // A factory post-processor may have changed the beans just now.
    if (this.#state === 'validating') this.#factory.forwarders.update();
    return this.#factory.forwarders.container;
  }

  /**
   * Has the same effect as the `parent` option, until the refresh begins. `environment` is then a new object, which has
   * the parent's properties too.
   */
  setParent(parent: ApplicationContext | undefined): void {
    if (this.#state !== 'new') {
      throw new MvcError('MVC_ILLEGAL_STATE', `Context "${this.id}" cannot be given a parent: its refresh has begun.`);
    }
    if (parent instanceof ApplicationContext && this.#isAbove(parent)) {
      throw badDefinition(`Context "${this.id}" cannot be its own ancestor.`);
    }
    this.#join(parent);
  }

  /** Adds beans, before the refresh. */
  register(...beans: BeanSource[]): this {
    this.#require('register beans', 'new');
    this.#sources.push(...beans);
    return this;
  }

  /**
   * Checks the wiring and creates nothing but factory post-processors. `refresh()` goes on from there.
   * `last` gets the definitions after all of those, to add to them or to report problems of its own.
   */
  async validate(last?: BeanFactoryPostProcessor): Promise<void> {
    this.#require('be validated', 'new');
    await this.#startingUp(() => this.#loadAndCheck(last));
  }

  /** Starts the context, once. If that fails, the beans made so far are destroyed. */
  async refresh(): Promise<void> {
    this.#require('be refreshed', 'new', 'validated');
    await this.#startingUp(async () => {
      if (this.#state === 'new') await this.#loadAndCheck();
      this.#state = 'refreshing';
      await registerPostProcessors(this.#factory);
      const interceptors = await registerMethodInterceptors(this.#factory);
      await this.#initMessageSource();
      await this.#shared.connect(
        this.#farListeners.filter(({ relay }) => !relay),
        interceptors,
      );
      await this.#relayed.connect(this.#farListeners.filter(({ relay }) => relay));
      await this.#registerListeners(await this.#initMulticaster());
      await run(createSingletons(this.#factory));
      this.scheduler.findTasks();
      this.distribution.endRefresh();
      await this.#startLifecycleBeans();
      this.#state = 'active';
      await this.publishEvent(new ContextRefreshedEvent(this));
      if (this.#state === 'active' && !this.scheduler.isHeld) this.startWork();
    });
  }

  /** Starts the lifecycle beans that are not running, the schedule, and the listeners of stored events. */
  async start(): Promise<void> {
    this.#require('start', 'active');
    await this.#lifecycle.start(false);
    this.startWork();
    await this.publishEvent(new ContextStartedEvent(this));
  }

  /** Stops the schedule, the listeners of stored events, and the lifecycle beans that are running. */
  async stop(): Promise<void> {
    this.#require('stop', 'active');
    await Promise.all([this.scheduler.stop(), this.#relayed.stop()]);
    await this.#lifecycle.stop();
    await this.publishEvent(new ContextStoppedEvent(this));
  }

  /**
   * Stops and destroys this context's own beans, after any refresh under way. Failures are logged, never thrown.
   * Called by code that the refresh or the shutdown is waiting for, it does not wait in turn.
   */
  async close(): Promise<void> {
    const isAwaited = this.#state !== 'active' && (this.#starting.isCaller || this.#closing.isCaller);
    const closed = this.#closeOnceStarted();
    if (!isAwaited) await closed;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** The bean of a type, or of a name. The nearest context that has one answers. */
  getBean<T>(type: BeanType<T>): T;
  /** The bean of this name or alias. With `type`, it throws unless the bean has that type. */
  getBean<T = unknown>(name: string, type?: BeanType<T>): T;
  getBean(key: BeanType | string, type?: BeanType): unknown {
    return this.#liveLookup().get(key, type);
  }

  /** Like `getBean`, for a lazy or prototype bean that starts asynchronously. */
  getBeanAsync<T>(type: BeanType<T>): Promise<T>;
  /** Like `getBean` by name, for a lazy or prototype bean that starts asynchronously. */
  getBeanAsync<T = unknown>(name: string, type?: BeanType<T>): Promise<T>;
  async getBeanAsync(key: BeanType | string, type?: BeanType): Promise<unknown> {
    return this.#liveLookup().getAsync(key, type);
  }

  /** This context's own beans of a type, by name, in the order of registration. */
  getBeansOfType<T>(type: BeanType<T>, options?: LookupOptions): Map<string, T> {
    return this.#liveLookup().local(type, options) as Map<string, T>;
  }

  /** What `all(type)` would inject: the beans of this context and its ancestors, sorted by order. */
  getOrderedBeans<T>(type: BeanType<T>, options?: LookupOptions): T[] {
    return this.#liveLookup().ordered(type, options) as T[];
  }

  /** Whether this context or an ancestor has a bean of this name or alias. It creates none. */
  containsBean(name: string): boolean {
    return this.#factory.registry.offers(name, 'everything');
  }

  /** Like `containsBean`, but it does not look in the ancestors. */
  containsLocalBean(name: string): boolean {
    return this.#factory.registry.findLocal(name) !== undefined;
  }

  /** Makes, injects and initialises an instance that the context neither registers nor destroys. */
  createBean<T>(type: Class<T>): T {
    return this.createMember(type, {});
  }

  /** @internal Like `createBean`, for a class that a feature has brought. */
  createMember<T>(type: Class<T>, { feature, sees }: Membership): T {
    this.#liveLookup();
    const definition = asMember(define(bean(type as new () => T, { scope: 'prototype' })), { feature, sees });
    return this.#factory.getNow(new ManagedBean(definition, this.#factory.registry)) as T;
  }

  /** This context's own `@Scheduled` methods, once it is refreshed. A test can run one by hand. */
  getScheduledTasks(): ScheduledTask[] {
    return [...this.scheduler.tasks];
  }

  /** Whether it, or an ancestor, has the option `inspecting`. A bean should then change nothing outside the process. */
  get isInspecting(): boolean {
    return this.#options.inspecting === true || (this.parent?.isInspecting ?? false);
  }

  /** What relative paths in its settings start from. Without it, they start from the working directory. */
  get baseDirectory(): string | undefined {
    return this.#options.baseDirectory ?? this.parent?.baseDirectory;
  }

  /** The beans and their wiring, as far as they have been checked. It creates none. */
  describe(): ContextDescription {
    return describeRegistry(this.#factory.registry, this.warnings.all);
  }

  /** Gives the event to this context's listeners in order, and then to its ancestors'. Any object can be an event. */
  publishEvent(event: object): Promise<void> {
    return promised(() => {
      if (Object(event) !== event) throw new MvcError('MVC_BAD_EVENT', 'Only an object can be published.');
      const subject = event instanceof PayloadApplicationEvent ? (event.payload as object) : event;
      const sent = this.#relayed.send(subject).filter(isPromise);
      this.#shared.hub.publish(subject, this.#tenants.tenant);
      const heard = this.#events.publish(
        event instanceof ApplicationEvent ? event : new PayloadApplicationEvent(this, event),
      );
      return sent.length === 0 ? heard : andThen(heard, async () => void (await Promise.all(sent)));
    });
  }

  /** Adds a listener that is no bean. It also hears the events of child contexts. */
  addApplicationListener<Event extends object>(listener: Listener<Event>): void {
    const problems = foreignMarks(listener, 'a listener');
    if (problems.length > 0) throw new StartupError(`A listener of context "${this.id}"`, problems);
    this.#events.add(listener as Listener);
  }

  removeApplicationListener(listener: Listener): void {
    this.#events.remove(listener);
  }

  /** Whether an event of this class would reach a listener, here or in an ancestor. */
  hasListeners(eventType: AbstractClass<object>): boolean {
    return this.#events.hasListeners(eventType) || this.#relayed.wants(eventType) || this.#shared.hub.wants(eventType);
  }

  /** Throws `MVC_NO_SUCH_MESSAGE` when there is neither a message nor a default. */
  getMessage(code: string, args?: MessageArguments, locale?: string, defaultMessage?: string): string {
    this.#liveLookup();
    return this.#messages.getMessage(code, args, locale, defaultMessage);
  }

  /**
   * Reports mistakes that need not stop the app. Each is logged once. For those that the level of `strict` makes errors,
   * it throws a `StartupError` instead.
   */
  warn(...mistakes: Problem[]): void {
    this.warnings.raiseNow(this.id, ...mistakes);
  }

  /**
   * Reports something that the app uses, and that is kept in this process alone. Under `distributed: true`, that fails the
   * start, and after the start this throws. Otherwise it does nothing.
   */
  requireShared(message: string, fix: string): void {
    this.distribution.report(message, fix);
  }

  /** @internal */
  async obtainWhileChecked(name: string): Promise<unknown> {
    return this.#lookup.getAsync(name);
  }

  /** @internal Keeps the work that nobody asks for from starting, until `startWork`. */
  holdWork(isReplacement: boolean): void {
    this.scheduler.isHeld = this.distribution.isHeld = true;
    this.#shared.isReplacement = isReplacement;
  }

  /** @internal The work of `replaced` ends, so that nothing is done in both. */
  startWork(replaced?: ApplicationContext): void {
    if (replaced) {
      replaced.#shared.stopListening();
      void replaced.#relayed.stop();
    }
    this.#shared.listen();
    this.scheduler.start(replaced?.scheduler);
    if (!this.isInspecting) this.#relayed.start();
  }

  /** @internal */
  beansIncludingAncestors<T>(type: BeanType<T>): Map<string, T> {
    return this.#liveLookup().visible(type) as Map<string, T>;
  }

  /** @internal */
  parentContainerHas(identifier: BeanType): boolean {
    return this.#factory.registry.parentContainer?.has({ identifier }) ?? false;
  }

  /**
   * @internal Takes a parent if it has nothing above it, and its refresh has not begun. Its owner may go on using it after
   * that parent has closed, so it then stands alone again.
   */
  offerParent(parent: ApplicationContext): void {
    if (this.#state !== 'new' || this.parent || this.#options.parentContainer || this.#isAbove(parent)) return;
    this.#join(parent);
    parent.#guests.push(this);
  }

  /** @internal */
  get beanRegistry(): BeanRegistry {
    return this.#factory.registry;
  }

  /** @internal Fails the start before its next bean. One that is starting gets `patience` milliseconds to finish. */
  interruptStart(reason: Error, patience: number): void {
    this.#factory.interruption = reason;
    setTimeout(() => this.#giveUpStart?.(reason), patience).unref();
  }

  #join(parent: ApplicationContext | undefined): void {
    if (parent && !(#factory in Object(parent))) {
      const fix = 'Give an inversify container as parentContainer. Otherwise, look for a second copy of @mvc/core.';
      throw badDefinition(`The parent of context "${this.id}" is no ApplicationContext.`, fix);
    }
    if (parent && this.#options.parentContainer) {
      const fix = 'Give parentContainer to the topmost context.';
      throw badDefinition(`Context "${this.id}" has both a parent and a parentContainer.`, fix);
    }
    Object.assign(this, { parent });
    this.conversionService.parent = parent?.conversionService;
    this.#events.parent = parent && parent.#events;
    this.#relayed.parent = parent && parent.#relayed;
    this.#shared.parent = parent && parent.#shared;
    this.#messages.parent = parent && parent.#messages;
    this.#factory.setParent(parent && parent.#factory);
    this.#family.join(parent && parent.#family);
  }

  /** As the other context itself, as an ancestor, or through its `parentContainer`. */
  #isAbove(other: ApplicationContext): boolean {
    if (other === this) return true;
    if (other.parent) return this.#isAbove(other.parent);
    const outer = other.#factory.registry.parentContainer?.container;
    return outer !== undefined && bindingsOf(outer, true).includes(bindingsOf(this.container)[0] as RawBinding);
  }

  /** Works out the settings that depend on the ancestors'. A context that has begun to start keeps its own. */
  #inherit(): void {
    if (this.#state !== 'new') return;
    const { id, parent } = this;
    const options = this.#options;
    const logger = options.logger ?? parent?.logger ?? consoleLogger;
    const environment =
      options.environment?.inheriting(parent?.environment, options.profiles) ??
      standardEnvironment(id, options, parent?.environment);
    Object.assign(this, { logger, environment });
    const inheritedPrint = options.logger ? undefined : parent?.warnings.print;
    this.warnings.print = options.printWarning ?? inheritedPrint ?? (({ text }) => logger.warn(text));
    this.warnings.strictness = stricterOf(options.strict, parent?.warnings.strictness);
    this.scheduler.isEnabled =
      options.scheduling !== false && !this.isInspecting && (parent?.scheduler.isEnabled ?? true);
    this.distribution.isOn = options.distributed === true || (parent?.distribution.isOn ?? false);
    this.#scopes.clear();
    for (const entry of [...(parent ? parent.#scopes : []), ...Object.entries(options.scopes ?? {})]) {
      this.#scopes.set(...entry);
    }
  }

  #startingUp(steps: () => Promise<void>): Promise<void> {
    const givenUp = new Promise<never>((_, reject) => {
      this.#giveUpStart = (reason) => {
        this.#factory.awaitsCreations = false;
        reject(reason);
      };
    });
    const starting = (): Promise<void> =>
      Promise.race([steps(), givenUp]).finally(() => (this.#giveUpStart = undefined));
    return this.#starting.run(() =>
      starting().catch(async (error: unknown) => {
        await this.#release('failed');
        throw error;
      }),
    );
  }

  async #closeOnceStarted(): Promise<void> {
    if (this.#state !== 'active' && this.#state !== 'new') await this.#starting.ended();
    if (this.#state === 'active' || this.#state === 'validated') await this.#closing.run(() => this.#shutDown());
    else await this.#closing.ended();
  }

  async #loadAndCheck(last?: BeanFactoryPostProcessor): Promise<void> {
    this.#state = 'validating';
    this.#events.beginBuffering();
    this.#relayed.beginBuffering();
    const scanned = await scan([this.#options.scan ?? []].flat(), this.#options.baseDirectory);
    for (const source of scanned) this.#sources.push(source);
    const mistakes = [
      ...(this.parent ? [] : secondCopies()),
      ...unknownStrictness(this.id, this.#options),
      ...ownProblems(this.environment, this.parent?.environment),
      ...unknownContextOptions(this.id, this.#options, this.constructor !== ApplicationContext),
    ];
    const { activeProfiles, ownProfiles } = this.environment;
    if (activeProfiles.length > ownProfiles.length) {
      this.logger.warn(`The active profiles come from spring.profiles.active: ${activeProfiles.join(', ')}.`);
    }
    const modules = [this.#options.modules ?? []].flat();
    await loadAndCheck(this.#factory, this.scheduler, { sources: this.#sources, modules, mistakes }, last);
    this.#farListeners = this.#factory.registry.beans.flatMap(farListenersOf);
    this.#shared.check(this.#farListeners.filter(({ relay }) => !relay));
    this.#lookup.forget();
    this.#state = 'validated';
  }

  async #initMessageSource(): Promise<void> {
    this.#messages.own = await this.#ownStrategy(MESSAGE_SOURCE);
    this.warn(...(this.#messages.own?.findProblems?.() ?? []));
  }

  async #initMulticaster(): Promise<ApplicationEventMulticaster> {
    const own = await this.#ownStrategy(MULTICASTER);
    return own ?? new SimpleApplicationEventMulticaster();
  }

  async #ownStrategy<T>(strategy: OwnStrategy<T>): Promise<T | undefined> {
    const found = strategyBean(this.#factory.registry, strategy);
    return found && (checked(found, await run(this.#factory.obtain(found)), strategy.type) as T);
  }

  async #registerListeners(multicaster: ApplicationEventMulticaster): Promise<void> {
    await this.#events.connect(multicaster, this.#factory.registry.beans);
  }

  async #startLifecycleBeans(): Promise<void> {
    try {
      await this.#lifecycle.start(true);
    } catch (error) {
      await this.#lifecycle.stop();
      throw error;
    }
  }

  async #shutDown(): Promise<void> {
    const wasActive = this.#state === 'active';
    this.#state = 'closing';
    if (wasActive) {
      const stopping = [this.scheduler.stop(), this.#relayed.stop(), this.#shared.close()];
      if (this.scheduler.tasks.length > 0 || this.#farListeners.length > 0) await Promise.all(stopping);
      await this.publishEvent(new ContextClosedEvent(this)).catch((err: unknown) => {
        this.logger.warn({ err }, `A listener failed while context "${this.id}" was closing`);
      });
      await this.#lifecycle.stop();
    }
    await this.#release('closed');
  }

  async #release(finalState: 'closed' | 'failed'): Promise<void> {
    this.#state = 'closing';
    await this.#shared.close();
    await this.#events.drain();
    await this.#factory.destroySingletons();
    await this.#events.drain();
    this.#events.disconnect();
    this.#relayed.disconnect();
    this.#shared.disconnect();
    this.#lookup.forget();
    this.#family.leave();
    for (const guest of this.#guests.splice(0)) if (guest.parent === this) guest.#join(undefined);
    this.#state = finalState;
  }

  #liveLookup(): BeanLookup {
    if (this.#state !== 'active') this.#require('give beans', 'validating', 'refreshing', 'closing');
    return this.#lookup;
  }

  #require(action: string, ...states: ContextState[]): void {
    if (states.includes(this.#state)) return;
    throw new MvcError('MVC_ILLEGAL_STATE', `Context "${this.id}" cannot ${action}: it ${describeState(this.#state)}.`);
  }

  #newHost(registry: BeanRegistry): Host {
    const builtIns = new Map<BeanType, () => unknown>([
      [ApplicationContext, () => this],
      [this.constructor as Class, () => this],
      [ApplicationEventPublisher, () => this],
      [EventStreams, () => this.#shared],
      [TenantHolder, () => this.#tenants],
      [Environment, () => this.environment],
      [ConversionService, () => this.conversionService],
      [MessageSource, () => this.#messages],
      [Logger, () => (registry.visibleOfType(Logger).length > 0 ? undefined : this.logger)],
    ]);
    return {
      context: this,
      scopes: this.#scopes,
      builtIn: (type) => builtIns.get(type)?.(),
      builtInTypes: [...builtIns.keys()],
      requireBeans: () => void this.#liveLookup(),
      relatives: () => this.#family.relatives(),
    };
  }
}

/** The beans of a type by name, nearest context first. A name that a nearer context has taken is left out. */
export function beansOfTypeIncludingAncestors<T>(context: ApplicationContext, type: BeanType<T>): Map<string, T> {
  return context.beansIncludingAncestors(type);
}

function describeState(state: ContextState): string {
  if (state === 'new' || state === 'validated') return 'is not refreshed yet';
  return state === 'failed' ? 'failed to start' : `is ${state}`;
}
