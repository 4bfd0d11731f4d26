import { nameOf, type RedisAddress } from './redis-address.js';
import { RedisClient } from './redis-client.js';
import { createLink, type RedisLink } from './redis-link.js';
import { inTime, retryDelay } from './timing.js';

/** Milliseconds between two questions to the server. Nothing else would show that it has frozen. */
const PING_INTERVAL = 2000;

/** A connection that listens to one channel. When it is lost, another is made, in a cluster perhaps to another node. */
export class RedisSubscriber {
  #link: RedisLink | undefined;
  #timer: NodeJS.Timeout | undefined;
  #failures = 0;
  /** The servers that it has failed at since it last listened. */
  readonly #failedAt = new Map<string, RedisAddress>();
  #isClosed = false;

  constructor(
    private readonly client: RedisClient,
    private readonly channel: string,
    private readonly receive: (message: string) => void,
  ) {}

  /** Resolves after the first attempt, whether or not it succeeded. */
  async connect(): Promise<void> {
    if (this.#isClosed) return;
    const { runner, timeout, log } = this.client;
    const { addresses } = runner;
    const address = addresses[this.#failures % addresses.length] as RedisAddress;
    const lose = (cause: unknown): void => this.#drop(link, address, cause);
    const link = (this.#link = createLink(address, timeout, lose));
    try {
      await inTime(
        link.connect().then(() => link.subscribe(this.channel, this.receive)),
        timeout,
      );
    } catch (cause) {
      return lose(cause);
    }
    if (this.#link !== link) return;
    this.#failures = 0;
    for (const each of this.#failedAt.values()) log.recovered(this, each);
    this.#failedAt.clear();
    this.#timer = setInterval(() => void inTime(link.send(['PING']), timeout).catch(lose), PING_INTERVAL);
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    const link = this.#link;
    this.#link = undefined;
    link?.destroy();
  }

  #drop(link: RedisLink, address: RedisAddress, cause: unknown): void {
    if (this.#link !== link) return;
    this.#link = undefined;
    clearTimeout(this.#timer);
    link.destroy();
    this.#failedAt.set(nameOf(address), address);
    this.client.log.failed(this, address, cause);
    this.#timer = setTimeout(() => void this.connect(), retryDelay(this.#failures++));
  }
}
