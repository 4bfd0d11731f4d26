import { MvcError } from '@mvc/core';
import { startWebApp } from '@mvc/web';

try {
  const app = await startWebApp(new URL('../library.yaml', import.meta.url));
  console.log(`The library is open at ${app.url}`);
} catch (error) {
  // The framework's errors say what to mend. Any other is a bug, and needs its stack.
  console.error(error instanceof MvcError ? error.message : error);
  process.exitCode = 1;
}
