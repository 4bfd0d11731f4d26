import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach } from '@jest/globals';
import { bean } from '@mvc/core';
import { RouterFunction, startWebApp } from '@mvc/web';
const running = [];
afterEach(async () => void (await Promise.all(running.splice(0).map((app) => app.close()))));
/** Listens on a free loopback port until the test ends. Its grace period outlasts a test, so waiting for it fails one. */
export async function start(config) {
    const logs = [];
    const app = await startWebApp({
        ...config,
        server: { port: 0, ...config.server },
        logging: { ...config.logging, stream: { write: (line) => logs.push(JSON.parse(line)) } },
        shutdown: { signals: false, gracePeriod: 600_000, ...config.shutdown },
    });
    running.push(app);
    return Object.assign(app, { logs });
}
export function routes(define) {
    return bean(RouterFunction, { value: define(new RouterFunction()) });
}
/** An app with one servlet, named `site`, that has these routes. */
export function serve(define, config = {}) {
    return start({ servlets: [{ name: 'site', beans: [routes(define)] }], ...config });
}
/** Waits for a state that no event announces. Only the test's own time limit ends the wait. */
export async function until(condition) {
    while (!condition())
        await sleep(2, undefined, { ref: false });
}
/** Holds whoever comes to it, until the test opens it. */
export class Gate {
    open;
    #arrive;
    reached = new Promise((resolve) => (this.#arrive = resolve));
    #opened = new Promise((resolve) => (this.open = resolve));
    pass() {
        this.#arrive();
        return this.#opened;
    }
}
export async function textOf(url, init) {
    return (await fetch(url, init)).text();
}
