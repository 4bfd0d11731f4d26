import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { afterTest } from './support.js';

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });

export const CLIENT = { clientId: 'notes', clientSecret: 'a-secret_of the.client' };

/** A real provider on loopback. Its form logs anyone in, under the name that they type, and the name `nobody` refuses. */
export async function startProvider(callbacks: string[], { logout = true, client = {} } = {}) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const stop = () => void server.close().closeAllConnections();
  afterTest(stop);
  const issuer = `http://127.0.0.1:${port}`;
  const provider = new Provider(issuer, {
    jwks: { keys: [{ ...privateKey.export({ format: 'jwk' }), kid: 'a' }] },
    clients: [
      {
        client_id: CLIENT.clientId,
        client_secret: CLIENT.clientSecret,
        redirect_uris: callbacks,
        ...(logout && { post_logout_redirect_uris: callbacks.map((url) => url.replace(/login\/oauth2.*/, '')) }),
        ...client,
      },
    ],
    cookies: { keys: [CLIENT.clientSecret] },
    claims: { openid: ['sub'], email: ['email'], profile: ['name'] },
    ttl: { AccessToken: 600, IdToken: 600, Grant: 600, Interaction: 600, Session: 600 },
    pkce: { required: () => true },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, email: `${sub}@example.com` }) }),
    async loadExistingGrant({ oidc }) {
      const grant = new provider.Grant({ clientId: oidc.client.clientId, accountId: oidc.session.accountId });
      grant.addOIDCScope('openid profile email');
      await grant.save();
      return grant;
    },
    renderError: (context, { error }) => void (context.body = error),
    features: {
      devInteractions: { enabled: false },
      rpInitiatedLogout: {
        enabled: logout,
        logoutSource(context, form) {
          context.body = `<!doctype html>${form}<button form="op.logoutForm" name="logout" value="yes">Sign out</button>`;
        },
      },
    },
  });
  const state = {
    issuer,
    stop,
    restart: () => once(server.listen(port, '127.0.0.1'), 'listening'),
    /** Sees each request first, and returns true if it has dealt with it. */
    intercept: (_request, _response): unknown => false,
    /** Changes the answer of the token endpoint. */
    tamper: undefined,
  };
  provider.use(async (context, next) => {
    await next();
    if (context.path === '/token') await state.tamper?.(context.body, privateKey);
  });
  const handle = provider.callback();
  server.on('request', (request, response) => {
    const { pathname, searchParams } = new URL(request.url, issuer);
    if (state.intercept(request, response)) return;
    if (!pathname.startsWith('/interaction/')) return void handle(request, response);
    const accountId = searchParams.get('name');
    if (!accountId) {
      const form = '<!doctype html><form><label>Name <input name="name"></label><button>Sign in</button></form>';
      return void response.setHeader('content-type', 'text/html').end(form);
    }
    const result = accountId === 'nobody' ? { error: 'access_denied' } : { login: { accountId } };
    void provider.interactionFinished(request, response, result);
  });
  return state;
}

/** Does a browser's part at the provider, and gives the URL that it is sent back to. */
export async function signIn(location: string, name: string): Promise<string> {
  const { origin } = new URL(location);
  const cookies = new Map();
  let url = new URL(location);
  while (url.origin === origin) {
    if (url.pathname.startsWith('/interaction/')) url.searchParams.set('name', name);
    const response = await fetch(url, { redirect: 'manual', headers: { cookie: [...cookies.values()].join('; ') } });
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    if (!response.headers.has('location')) throw new Error(`The provider says: ${await response.text()}`);
    url = new URL(response.headers.get('location'), url);
  }
  return url.pathname + url.search;
}
