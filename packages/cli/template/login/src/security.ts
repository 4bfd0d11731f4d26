import { bean } from '@mvc/core';
import { authenticated, formLogin, PasswordEncoder, permitAll, security, securityHeaders } from '@mvc/security';

export const guards = [
  security({
    authentication: [formLogin({ loginPage: '/login' })],
    // Anyone can sign up, and every user sees every note. Narrow both before you deploy.
    rules: { '/**': authenticated, '/static/**': permitAll, '/sign-up': permitAll },
    rateLimits: { 'POST /sign-up': { limit: 30, per: '1h', key: 'address' } },
  }),
  securityHeaders(),
  bean(PasswordEncoder, { factory: () => new PasswordEncoder() }),
];
