import { EventStreams, MessageSource } from '@mvc/core';
import { Controller, CurrentLocale, GetMapping, RequestParam, SseEmitter, SseEvent } from '@mvc/web';
import { z } from 'zod';
import { AvailabilityChanged, type Book } from '../books/book.js';
import { Catalogue } from '../books/catalogue.js';

/** Proxies close a connection that stays silent for long. */
const HEARTBEAT = 25_000;

/** Tells an open page how many copies of its books are on the shelf. `public/availability.js` listens. */
@Controller({ inject: [Catalogue, EventStreams, MessageSource] })
export class AvailabilityStream {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly streams: EventStreams,
    private readonly messages: MessageSource,
  ) {}

  @GetMapping({ path: '/availability', args: [RequestParam('books', z.array(z.int()).max(50)), CurrentLocale()] })
  watch(ids: number[], locale: string): SseEmitter {
    const emitter = new SseEmitter();
    const send = ({ id, available, copies }: Book): Promise<void> => {
      const text = this.messages.getMessage('book.availability', { available, copies }, locale);
      return emitter.send({ id, available, text });
    };
    const changes = this.streams.eventsOf(AvailabilityChanged, { everyProcess: true });
    const sendAll = async (): Promise<void> => {
      // The page may be older than its connection, so it first hears how things stand.
      for (const book of ids.map((id) => this.catalogue.find(id))) if (book) await send(book);
      for await (const { book } of changes) if (ids.includes(book.id)) await send(book);
    };
    // A page that has fallen too far behind connects again, and so gets the current numbers.
    sendAll().then(
      () => emitter.complete(),
      (error: unknown) => emitter.completeWithError(error),
    );
    const heartbeat = setInterval(() => void emitter.send(new SseEvent({ comment: '' })), HEARTBEAT).unref();
    return emitter.onCompletion(() => {
      void changes.return?.();
      clearInterval(heartbeat);
    });
  }
}
