import { setTimeout as sleep } from 'node:timers/promises';
import { Component } from '@mvc/core';
import { GetMapping, HttpRequest, PathVariable, RestController } from '@mvc/web';

const ATTRIBUTE = 'trace';
const LONGEST_WAIT = 3000;

export function trace(request: HttpRequest, entry: string): void {
  (request.attributes.get(ATTRIBUTE) as string[] | undefined)?.push(entry);
}

@Component()
export class TraceLog {
  readonly #traces = new Map<string, { entries: string[]; finished: Promise<void> }>();

  /** Gives what marks the trace finished, or nothing when the request wants no trace or has one already. */
  start(request: HttpRequest): (() => void) | undefined {
    const key = request.header('X-Trace');
    if (key === undefined || request.attributes.has(ATTRIBUTE)) return undefined;
    let finish: (() => void) | undefined;
    const started = { entries: [], finished: new Promise<void>((resolve) => (finish = resolve)) };
    this.#traces.set(key, started);
    request.attributes.set(ATTRIBUTE, started.entries);
    return finish;
  }

  async read(key: string): Promise<string[]> {
    const found = this.#traces.get(key);
    if (!found) return [];
    await Promise.race([found.finished, sleep(LONGEST_WAIT, undefined, { ref: false })]);
    return found.entries;
  }
}

@RestController()
export class Traces {
  constructor(private readonly log: TraceLog) {}

  @GetMapping('/trace/{key}')
  read(@PathVariable('key') key: string) {
    return this.log.read(key);
  }
}
