import { describe, expect, it } from '@jest/globals';
import { ChildApp } from './child-app.js';
import { Wire } from './wire.js';

async function withHeldRequest(mode = ''): Promise<{ child: ChildApp; held: Wire; events: Wire }> {
  const child = await ChildApp.start('stopping-app', mode);
  const held = new Wire(child.url).request('GET /held');
  const events = new Wire(child.url).request('GET /events');
  await Promise.all([child.prints('holding'), events.receives('text/event-stream')]);
  return { child, held, events };
}

describe('an app that owns its process', () => {
  it.each(['SIGTERM', 'SIGINT'] as const)('finishes its requests on %s, closes, and exits with 0', async (signal) => {
    const { child, held, events } = await withHeldRequest();

    child.process.kill(signal);
    expect(await events.closed).toMatch(/\r\n0\r\n\r\n$/);
    expect(child.output).not.toContain('root closed');
    child.process.stdin?.write('go on');

    expect(await held.closed).toMatch(/connection: close.*finished$/is);
    expect(await child.exited).toBe(0);
    expect(child.output).toContain('root closed');
  });

  it('exits at once on a second signal', async () => {
    const { child, held, events } = await withHeldRequest();

    child.process.kill('SIGTERM');
    await events.closed;
    child.process.kill('SIGINT');

    expect(await child.exited).toBe(130);
    expect(await held.closed).toBe('');
  });

  it('exits although the application left a timer running', async () => {
    const child = await ChildApp.start('stopping-app', 'stray-timer');

    child.process.kill('SIGTERM');

    expect(await child.exited).toBe(0);
  });

  it('closes its contexts, and exits with 1, when a plugin fails to close', async () => {
    const child = await ChildApp.start('stopping-app', 'failing-plugin');

    child.process.kill('SIGTERM');

    expect(await child.exited).toBe(1);
    expect(child.output).toMatch(/root closed.*The plugin is stuck/s);
  });

  it('leaves the exit to the last of two apps', async () => {
    const { child, held } = await withHeldRequest('two-apps');

    child.process.kill('SIGTERM');
    await child.prints('other closed');
    child.process.stdin?.write('go on');

    expect(await held.closed).toMatch(/finished$/);
    expect(await child.exited).toBe(0);
  });

  it('leaves no timer, socket or signal listener after close(), so that the process ends by itself', async () => {
    const child = await ChildApp.start('stopping-app', 'close');
    const idle = new Wire(child.url);
    const silent = new Wire(child.url);
    const events = new Wire(child.url);
    await idle.request('POST /upload').receives('stored');
    await events.request('GET /events').receives('text/event-stream');

    child.process.stdin?.write('close');

    expect(await child.exited).toBe(0);
    expect(child.output).toContain('listeners 0');
    expect(await silent.closed).toBe('');
  });
});
