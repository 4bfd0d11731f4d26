import { afterEach } from '@jest/globals';
import { EventListener, EventName } from '@mvc/core';
import { redis } from '@mvc/redis';
import { GetMapping, HttpSession, RestController } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';

@EventName('test.said')
export class Said {
  constructor(readonly what: unknown) {}
}

/** Gives a function that starts an app with `redis()`, as one more process would have it. */
export function useApps() {
  const clients = [];
  afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));
  return async (options, beans = []) => {
    const [heard, logged] = [[], []];
    @RestController()
    class Site {
      @GetMapping({ path: '/count', args: [HttpSession] })
      count(session) {
        session.setAttribute('count', (session.getAttribute('count') ?? 0) + 1);
        return session.getAttribute('count');
      }

      @EventListener(Said, { everyProcess: true })
      hear({ what }) {
        heard.push(what);
      }
    }
    const log = (details, text) => logged.push(text ?? details);
    const logger = { warn: log, error: log, info() {}, debug() {}, isLevelEnabled: () => false };
    const client = await clientFor({
      strict: '0.3',
      distributed: true,
      root: { beans: [redis(options), ...beans], logger },
      servlets: [{ name: 'site', beans: [Site] }],
    });
    clients.push(client);
    return Object.assign(client, { heard, logged, say: (what) => client.app.rootContext.publishEvent(new Said(what)) });
  };
}
