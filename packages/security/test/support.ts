import { afterEach } from '@jest/globals';
import { bean } from '@mvc/core';
import { Authentication, type Authenticator, PasswordEncoder, UserDetailsService } from '@mvc/security';
import { clientFor, type TestClient } from '@mvc/web/testing';

const cleanUps: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export function afterTest(cleanUp: () => unknown): void {
  cleanUps.push(cleanUp);
}

export const start = (async (subject: never, options: never) => {
  const client: TestClient = await clientFor(subject, options);
  afterTest(() => client.close());
  return client;
}) as typeof clientFor;

export const ANN = { name: 'ann', roles: ['reader'] };
export const ADMIN = { name: 'root', roles: ['admin'] };
export const SECRET = 'a secret that is only for these tests';
export const BROWSER = { headers: { accept: 'text/html' } };

/** Takes `x-user: name role role`. */
export const byHeader: Authenticator = {
  authenticate(request) {
    const [name, ...roles] = request.header('x-user')?.split(' ') ?? [];
    return name ? new Authentication(name, roles) : undefined;
  },
};

export const QUICK = new PasswordEncoder({ cost: 4 });

/** `ann` and `bo`, whose password is `open sesame`. */
export function accounts(encoder = QUICK) {
  const users: UserDetailsService = {
    loadUserByUsername: async (name) =>
      ['ann', 'bo'].includes(name)
        ? { name, passwordHash: await QUICK.encode('open sesame'), roles: ['reader'] }
        : undefined,
  };
  return [bean(UserDetailsService, { value: users }), bean(PasswordEncoder, { value: encoder })];
}

export function logLines() {
  const lines: string[] = [];
  return {
    lines,
    logging: { level: 'debug' as const, accessLog: true, stream: { write: (line: string) => lines.push(line) } },
  };
}
