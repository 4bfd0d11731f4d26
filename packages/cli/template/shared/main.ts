import { MvcError } from '@mvc/core';
import { startWebApp } from '@mvc/web';
import config from './mvc.config.js';

try {
  const app = await startWebApp(config);
  console.log(`Listening on ${app.url}`);
} catch (error) {
  // The framework's report says what to mend. An error of your own code also needs its stack.
  console.error(error instanceof MvcError && !error.cause ? error.message : error);
  process.exitCode = 1;
}
