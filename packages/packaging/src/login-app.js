// Runs on the packages of a release, and then on today's. The first run stores the password's hash in HASH_FILE.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { bean } from '@mvc/core';
import { authenticated, formLogin, PasswordEncoder, security, UserDetailsService } from '@mvc/security';
import { RedisSessionStore } from '@mvc/session-redis';
import { HttpRequestHandler, SessionStore, SimpleUrlHandlerMapping, startWebApp } from '@mvc/web';

const { HASH_FILE, PASSWORD, REDIS_URL } = process.env;
if (!existsSync(HASH_FILE)) writeFileSync(HASH_FILE, await new PasswordEncoder().encode(PASSWORD));
const users = {
  loadUserByUsername: (name) => ({ name, passwordHash: readFileSync(HASH_FILE, 'utf8'), roles: ['reader', 'editor'] }),
};

class Who extends HttpRequestHandler {
  handleRequest({ principal }, response) {
    response.send(`${principal?.name} ${principal?.roles}`);
  }
}

const pages = new SimpleUrlHandlerMapping({ mappings: { '/login': new Who(), '/who': new Who() } });
const app = await startWebApp({
  strict: true,
  server: { host: '127.0.0.1', port: 0 },
  root: {
    beans: [
      bean(UserDetailsService, { value: users }),
      bean(SessionStore, { factory: () => new RedisSessionStore({ url: REDIS_URL }) }),
      security({ authentication: [formLogin()], rules: { '/**': authenticated } }),
    ],
  },
  servlets: [{ name: 'site', beans: [bean(SimpleUrlHandlerMapping, { factory: () => pages })] }],
});
console.log(`open at ${app.url}`);
