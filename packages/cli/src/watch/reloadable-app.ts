import type { Socket } from 'node:net';
import type * as Core from '@mvc/core';
import type * as Web from '@mvc/web';
import { AppModules } from './app-modules.js';
import { mayBeRead } from './file-changes.js';
import { KeptSessions } from './kept-sessions.js';
import type { Address, Sessions, WatchOptions } from './messages.js';
import { PageReloader } from './page-reloader.js';
import { addScriptToPages, serveBeforeApp } from './reloading-pages.js';

/** Milliseconds for the old app's requests to end. */
const GRACE_PERIOD = 2000;

/** What a changed file calls for, from the least to the most. */
export const EFFECTS = ['nothing', 'pages', 'reload', 'restart'] as const;

/** An app that can be closed, and started again from its files, in a process whose libraries stay loaded. */
export class ReloadableApp {
  readonly #modules: AppModules;
  readonly #sessions: KeptSessions;
  #running: { readonly app: Web.WebApp; readonly reloader: PageReloader } | undefined;

  constructor(
    private readonly options: WatchOptions,
    private readonly web: typeof Web,
    core: typeof Core,
    sessions: Sessions,
  ) {
    this.#modules = new AppModules(options.configFile);
    this.#sessions = new KeptSessions(web, core, sessions);
  }

  get sessions(): Sessions {
    return this.#sessions.all;
  }

  effectOf(file: string): (typeof EFFECTS)[number] {
    const kind = this.#modules.kindOf(file);
    if (kind) return kind === 'app' ? 'reload' : 'restart';
    if (this.#running?.app.readsAgain(file)) return 'pages';
    return file === this.options.configFile || mayBeRead(file) ? 'reload' : 'nothing';
  }

  reloadPages(): void {
    this.#running?.reloader.reloadPages();
  }

  /** The old beans are destroyed before any new one is made, since both may want the same file or port. */
  async load(announce: (address: Address) => void): Promise<void> {
    const { configFile, profiles, args, port } = this.options;
    this.#modules.forget();
    const [closed, loaded] = [this.close(), this.web.loadWebAppConfig(configFile, { profiles, args, port })];
    await Promise.allSettled([closed, loaded]);
    const config = await loaded;
    announce(addressOf(config));
    const reloader = new PageReloader();
    const { server, root } = config;
    const inner: Web.WebAppConfig = {
      ...config,
      root: {
        ...root,
        contextInitializers: [...(root?.contextInitializers ?? []), (context) => context.register(this.#sessions.bean)],
      },
      shutdown: { ...config.shutdown, signals: false, delay: undefined, gracePeriod: GRACE_PERIOD },
      server: {
        ...server,
        host: '127.0.0.1',
        configure: (fastify) => (addScriptToPages(fastify, reloader), server?.configure?.(fastify)),
      },
    };
    // Its connections come from the supervisor. It listens too, since Node and plugins do some of their set-up only then.
    // As an override, that port also wins over MVC_SERVER_PORT.
    const app = await this.web.startWebApp(await this.web.loadWebAppConfig(inner, { port: 0 }));
    serveBeforeApp(app.fastify, reloader);
    this.#running = { app, reloader };
  }

  take(socket: Socket): void {
    if (!this.#running) return void socket.destroy();
    this.#running.app.fastify.server.emit('connection', socket.setNoDelay());
  }

  async close(): Promise<void> {
    const running = this.#running;
    this.#running = undefined;
    running?.reloader.close();
    await running?.app.close();
  }
}

function addressOf({ server = {}, contextPath = '' }: Web.WebAppConfig): Address {
  const { host = '127.0.0.1', port = 3000, https } = server;
  const { key, cert, pfx, passphrase } = https ?? {};
  return { host, port, contextPath: contextPath.replace(/\/$/, ''), tls: https && { key, cert, pfx, passphrase } };
}
