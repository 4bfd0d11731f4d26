import { expect, it } from '@jest/globals';
import { hasRole, httpBasic, security } from '@mvc/security';
import { start } from './support.js';

const startWith = async (options: () => object) => start({ servlets: [{ name: 'api', beans: [security(options)] }] });

it('refuses an async function, whose rules would never be read', async () => {
  await expect(startWith(async () => ({ rules: { '/**': hasRole('admin') } }))).rejects.toThrow('cannot be async');
});

it.each(['a"b', 'a\\b', 'a\r\nb', 'café', ''])('refuses the realm %j, which would break its header', async (realm) => {
  await expect(startWith(() => ({ authentication: [httpBasic({ realm })] }))).rejects.toThrow('realm must be ASCII');
});
