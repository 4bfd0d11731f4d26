import { relative, resolve } from 'node:path';
import { packAll } from './pack.js';

for (const { tarball } of await packAll(resolve(process.argv[2] ?? 'tarballs'))) console.log(relative('.', tarball));
