import {
  type AbstractClass,
  type ApplicationContext,
  ApplicationContextEvent,
  ApplicationEvent,
  ContextClosedEvent,
  ContextRefreshedEvent,
  ContextStartedEvent,
  ContextStoppedEvent,
  PayloadApplicationEvent,
} from '@mvc/core';
import { entry } from './scenario.js';

class OrderEvent extends ApplicationEvent {}
class OrderPlaced extends OrderEvent {}
class OrderShipped extends OrderEvent {}
class Ping extends ApplicationEvent {}
class Note {}
class Memo extends Note {}

const EVENT_TYPES = new Map<string, AbstractClass<object>>(
  Object.entries({
    ApplicationEvent,
    ContextEvent: ApplicationContextEvent,
    ContextRefreshed: ContextRefreshedEvent,
    ContextClosed: ContextClosedEvent,
    ContextStarted: ContextStartedEvent,
    ContextStopped: ContextStoppedEvent,
    OrderEvent,
    OrderPlaced,
    OrderShipped,
    Ping,
    Note,
    Memo,
  }),
);

export function eventType(name: string): AbstractClass<object> {
  return entry(EVENT_TYPES, name);
}

export function newEvent(name: string, source: ApplicationContext): object {
  return Reflect.construct(eventType(name), [source]) as object;
}

export function eventName(event: object): string {
  const { constructor } = subjectOf(event);
  return [...EVENT_TYPES].find(([, type]) => type === constructor)?.[0] ?? constructor.name;
}

/** `Ping from root`, or for a payload its class alone. */
export function describeEvent(event: object): string {
  const subject = subjectOf(event);
  const origin = subject instanceof ApplicationEvent ? ` from ${(subject.source as ApplicationContext).id}` : '';
  return eventName(subject) + origin;
}

function subjectOf(event: object): object {
  return event instanceof PayloadApplicationEvent ? (event.payload as object) : event;
}
