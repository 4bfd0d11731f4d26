import 'reflect-metadata';

export {
  bean,
  type BeanDeclaration,
  type BeanGroup,
  type BeanOptions,
  type BeanSource,
  type Injected,
  type InjectList,
} from './beans/bean.js';
export type { BeanDefinition } from './beans/bean-definition.js';
export { type BeanType, type Token, token } from './beans/bean-type.js';
export type {
  ApplicationContextAware,
  BeanNameAware,
  DisposableBean,
  EnvironmentAware,
  InitializingBean,
  SmartInitializingSingleton,
} from './context/bean-callbacks.js';
export { type Condition, type ConditionContext, onMissingBean, onProperty } from './beans/condition.js';
export {
  all,
  type Dependency,
  type Injectable,
  lazy,
  named,
  optional,
  property,
  type PropertyOptions,
} from './beans/dependency.js';
export {
  type BeanDefinitionRegistry,
  BeanFactoryPostProcessor,
  BeanPostProcessor,
  BeanScope,
  FactoryBean,
  type ScopedBean,
  type ScopedInstance,
  SmartLifecycle,
} from './beans/extension-points.js';
export { feature, type FeatureOptions } from './beans/feature.js';
export { settingsBean, type SettingsOptions } from './beans/settings-bean.js';
export type { Ordered } from './beans/order.js';
export { ApplicationContext, beansOfTypeIncludingAncestors, type ContextState } from './context/application-context.js';
export type { LookupOptions } from './context/bean-lookup.js';
export type { ApplicationContextOptions } from './context/context-options.js';
export type { BeanDescription, ContextDescription } from './context/description.js';
export {
  ApplicationContextEvent,
  ContextClosedEvent,
  ContextRefreshedEvent,
  ContextStartedEvent,
  ContextStoppedEvent,
} from './context/lifecycle-events.js';
export { ConversionError } from './conversion/conversion-error.js';
export { ConversionService, Converter } from './conversion/conversion-service.js';
export { LocalDate } from './conversion/local-date.js';
export { DataSize, Duration } from './conversion/quantities.js';
export { Int, oneOf, Uuid } from './conversion/text-types.js';
export { type Codec, codecFor } from './conversion/codec.js';
export type { AbstractClass, Class, TextType, ValueOf, ValueType } from './conversion/value-type.js';
export { declaredAnnotations } from './decorators/annotations.js';
export { requireParentheses } from './decorators/bare-decorator.js';
export { EventListener, PostConstruct, PreDestroy } from './decorators/callbacks.js';
export type { ListenerOptions } from './decorators/metadata.js';
export {
  Bean,
  type BeanDecorator,
  type BeanMethodOptions,
  Component,
  type ComponentOptions,
  Conditional,
  Configuration,
  DependsOn,
  Import,
  type InjectOption,
  Lazy,
  Order,
  Primary,
  Profile,
  Repository,
  Scope,
  Service,
} from './decorators/component.js';
export { annotate } from './decorators/decorator.js';
export type {
  Annotator,
  Argument,
  CheckedMethodDecorator,
  ComponentDecorator,
  FieldDecorator,
  ListedValues,
  StandardDecorator,
  Stated,
} from './decorators/decorator-types.js';
export {
  ConfigurationProperties,
  Inject,
  InjectAll,
  type InjectionDecorator,
  Optional,
  Qualifier,
  Value,
} from './decorators/injection.js';
export { Environment, type EnvironmentOptions } from './environment/environment.js';
export type { PropertySource } from './environment/property-source.js';
export type { PropertySettings } from './environment/standard-environment.js';
export { type ErrorCode, messageOf, MvcError } from './errors/mvc-error.js';
export { type Problem, StartupError, type Warning } from './errors/problem.js';
export { requireKnownOptions, requireWholeNumber } from './errors/require-options.js';
export type { Strictness } from './errors/strictness.js';
export { ApplicationEvent, ApplicationEventPublisher, PayloadApplicationEvent } from './events/application-event.js';
export { ApplicationListener, type Listener, SourceFilteringListener } from './events/application-listener.js';
export {
  ApplicationEventMulticaster,
  type DeferredListener,
  type MulticasterOptions,
  SimpleApplicationEventMulticaster,
} from './events/multicaster.js';
export type { Actor } from './flow/actor.js';
export { andThen, type Awaitable, isPromise } from './flow/awaitable.js';
export { type Deadline, DeadlineHolder } from './flow/deadline.js';
export { Gauge, type Measurement } from './health/gauge.js';
export { type Health, HealthIndicator, type Probe } from './health/health-indicator.js';
export type { BeanFinder, BeanMethod } from './interception/bean-method.js';
export type { CurrentTransaction, TransactionOutcome } from './interception/current-transaction.js';
export { wrapLaterWork } from './interception/later-work.js';
export { MethodInterceptor, type MethodInvocation, ServedMark } from './interception/method-interceptor.js';
export { Logger, type LogLevel } from './logging/logger.js';
export {
  ResourceBundleMessageSource,
  type ResourceBundleOptions,
  StaticMessageSource,
} from './messages/message-bundles.js';
export type { MessageArguments } from './messages/message-format.js';
export { MessageSource } from './messages/message-source.js';
export { type ScheduleClaim, type ScheduledRun, ScheduleLock } from './scheduling/schedule-lock.js';
export { Scheduled, type ScheduleOptions } from './scheduling/scheduled.js';
export type { ScheduledTask } from './scheduling/scheduled-task.js';
export { type CacheMiss, CacheStore } from './sharing/cache-store.js';
export { type Count, CounterStore } from './sharing/counter-store.js';
export { EventBroadcaster } from './sharing/event-broadcaster.js';
export type { EncodedEvent } from './sharing/event-codec.js';
export { EventName, type EventNameOptions } from './sharing/event-name.js';
export { EventRelay, type RelayChannel, type RelayedListener } from './sharing/event-relay.js';
export { type EventStreamOptions, EventStreams } from './sharing/event-streams.js';
export { Migrator } from './sharing/migrator.js';
export { TenantHolder } from './sharing/tenant-holder.js';
