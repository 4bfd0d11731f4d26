import { MessageSource } from '@mvc/core';
import { Controller, CurrentLocale, GetMapping, RequestParam, SseEmitter, SseEvent } from '@mvc/web';
import { z } from 'zod';
import { AvailabilityFeed } from '../books/availability-feed.js';
import type { Book } from '../books/book.js';
import { Catalogue } from '../books/catalogue.js';

/** Proxies close a connection that stays silent for long. */
const HEARTBEAT = 25_000;

/** Tells an open page how many copies of its books are on the shelf. `public/availability.js` listens. */
@Controller()
export class AvailabilityStream {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly feed: AvailabilityFeed,
    private readonly messages: MessageSource,
  ) {}

  @GetMapping('/availability')
  watch(@RequestParam('books', z.array(z.int()).max(50)) ids: number[], @CurrentLocale() locale: string): SseEmitter {
    const emitter = new SseEmitter();
    const send = ({ id, available, copies }: Book): void => {
      const text = this.messages.getMessage('book.availability', { available, copies }, locale);
      void emitter.send({ id, available, text });
    };
    // The page may be older than its connection, so it first hears how things stand.
    for (const book of ids.map((id) => this.catalogue.find(id))) if (book) send(book);
    const stopWatching = this.feed.watch((book) => ids.includes(book.id) && send(book));
    const heartbeat = setInterval(() => void emitter.send(new SseEvent({ comment: '' })), HEARTBEAT).unref();
    return emitter.onCompletion(() => {
      stopWatching();
      clearInterval(heartbeat);
    });
  }
}
