import { setTimeout as sleep } from 'node:timers/promises';
import { OutageLog } from './outage-log.js';
import { nameOf, type RedisAddress } from './redis-address.js';
import { RedisConnection } from './redis-connection.js';
import { evalCommand, messageOf, type ScriptRunner, unavailable } from './script-runner.js';
import slotOf from 'cluster-key-slot';

type NodeReply = readonly [host: string | null, port: number, ...rest: unknown[]];
type SlotsReply = readonly (readonly [from: number, to: number, master: NodeReply, ...replicas: NodeReply[]])[];

/** The least milliseconds between two questions about the slots. */
const REFRESH_GAP = 200;
const RETRY_GAP = 20;
const MAX_REDIRECTS = 5;
const REDIRECT = /^(MOVED|ASK) \d+ (.*):(\d+)$/;

/**
 * Sends each script to the master of its key. Each node has a connection of its own, so one that has frozen holds up only
 * its own keys. The client library's cluster connects to its nodes as one, and learns of them only from those it was given.
 */
export class RedisCluster implements ScriptRunner {
  readonly #seeds: readonly RedisAddress[];
  readonly #timeout: number;
  readonly #nodes = new Map<string, RedisConnection>();
  #slots: { readonly from: number; readonly to: number; readonly master: RedisConnection }[] = [];
  /** It stays the same while it answers, so that messages keep their order. */
  #publisher: RedisConnection | undefined;
  #refreshing: Promise<void> | undefined;
  #refreshedAt = -Infinity;
  #hasTried = false;
  #lastFailure: unknown;
  #isClosed = false;

  constructor(
    seeds: readonly RedisAddress[],
    timeout: number,
    private readonly log: OutageLog,
  ) {
    this.#seeds = seeds;
    this.#timeout = timeout;
  }

  /** The nodes that answer come first. */
  get addresses(): RedisAddress[] {
    const ready = [...this.#nodes.values()].filter(({ isReady }) => isReady);
    return [...ready.map(({ address }) => address), ...this.#seeds];
  }

  /** Any node passes it on to all. It is sent only once, since a second node would make a second copy. */
  async publish(channel: string, message: string): Promise<void> {
    await this.open();
    if (!this.#publisher?.isReady) this.#publisher = [...this.#nodes.values()].find(({ isReady }) => isReady);
    if (!this.#publisher) throw unavailable('No node of the Redis Cluster answers.', this.#lastFailure);
    await this.#publisher.publish(channel, message);
  }

  async open(): Promise<void> {
    if (!this.#hasTried) await this.#refresh();
  }

  async run(script: string, keys: readonly [string, ...string[]], args?: readonly string[]): Promise<unknown> {
    await this.open();
    const end = performance.now() + this.#timeout;
    for (;;) {
      try {
        return await this.#send(evalCommand(script, keys, args), slotOf(keys[0]));
      } catch (error) {
        // The slot is being moved, and the script's keys are on two nodes for a moment. It has not run.
        if (!messageOf(error).startsWith('TRYAGAIN') || performance.now() >= end) throw error;
        await sleep(RETRY_GAP);
      }
    }
  }

  async #send(command: readonly string[], slot: number): Promise<unknown> {
    let node = this.#slots.find(({ from, to }) => from <= slot && slot <= to)?.master;
    let isAsking = false;
    for (let redirects = 0; ; redirects++) {
      try {
        if (!node) throw unavailable('No node of the Redis Cluster is known to have this key.', this.#lastFailure);
        return await node.send(...(isAsking ? [['ASKING'], command] : [command]));
      } catch (error) {
        // A replica may have taken over.
        void this.#refresh();
        const [, kind, host, port] = REDIRECT.exec(messageOf(error)) ?? [];
        if (!kind || !node || redirects === MAX_REDIRECTS) throw error;
        node = this.#nodeAt([host ?? null, Number(port)], node.address);
        isAsking = kind === 'ASK';
      }
    }
  }

  async check(): Promise<void> {
    await this.open();
    await this.#refresh();
    if (this.#slots.length === 0) throw unavailable('No node of the Redis Cluster answers.', this.#lastFailure);
    await Promise.all([...new Set(this.#slots.map(({ master }) => master))].map((master) => master.check()));
  }

  close(): void {
    this.#isClosed = true;
    for (const node of this.#nodes.values()) node.close();
  }

  /** It never fails. */
  #refresh(): Promise<void> | undefined {
    if (!this.#refreshing && !this.#isClosed && performance.now() - this.#refreshedAt >= REFRESH_GAP) {
      this.#refreshing = this.#askForSlots().finally(() => {
        this.#refreshing = undefined;
        this.#refreshedAt = performance.now();
        this.#hasTried = true;
      });
    }
    return this.#refreshing;
  }

  /** Every known node is asked, and the first answer counts. */
  async #askForSlots(): Promise<void> {
    const seeds = this.#seeds.map((seed) => this.#nodeAt([seed.host, seed.port], seed));
    const ask = async (node: RedisConnection): Promise<[SlotsReply, RedisAddress]> => {
      const reply = (await node.send(['CLUSTER', 'SLOTS'])) as SlotsReply;
      if (reply.length === 0) throw unavailable(`${nameOf(node.address)} knows of no slots.`);
      return [reply, node.address];
    };
    try {
      const [reply, asked] = await Promise.any([...this.#nodes.values()].map(ask));
      this.#slots = reply.map(([from, to, master]) => ({ from, to, master: this.#nodeAt(master, asked) }));
      const listed = reply.flatMap(([, , ...nodes]) => nodes.map((each) => this.#nodeAt(each, asked)));
      for (const [name, node] of this.#nodes) {
        if (listed.includes(node) || seeds.includes(node)) continue;
        this.#nodes.delete(name);
        node.close();
      }
    } catch (error) {
      this.#lastFailure = unavailable(messageOf(error), error);
    }
  }

  /** A node that names no host is where the one that told of it is. */
  #nodeAt([host, port]: NodeReply, toldBy: RedisAddress): RedisConnection {
    const address = { ...toldBy, host: host || toldBy.host, port };
    let node = this.#nodes.get(nameOf(address));
    if (!node) {
      node = new RedisConnection(address, this.#timeout, this.log);
      this.#nodes.set(nameOf(address), node);
      if (this.#isClosed) node.close();
      else void node.open();
    }
    return node;
  }
}
