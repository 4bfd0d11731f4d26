/** Something that happened. Any other object can be published too, and is delivered by its class. */
export class ApplicationEvent<Source = unknown> {
  /** When the event was made, in milliseconds since 1970. */
  readonly timestamp = Date.now();

  constructor(readonly source: Source) {}
}

/** How a plain object looks to a listener of every `ApplicationEvent`. Its source is the publishing context. */
export class PayloadApplicationEvent<Payload extends object = object> extends ApplicationEvent {
  constructor(
    source: unknown,
    readonly payload: Payload,
  ) {
    super(source);
  }
}

/** The part of a context that publishes events. Inject it by this type. */
export abstract class ApplicationEventPublisher {
  /** Awaits the listeners in order, then the parent's. Synchronous listeners have run when this returns. */
  abstract publishEvent(event: object): Promise<void>;
}
