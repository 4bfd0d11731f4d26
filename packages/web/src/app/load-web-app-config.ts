import { MvcError, type Problem } from '@mvc/core';
import { problemsOf } from '@mvc/core/internal';
import { Boot } from './boot.js';
import { type ConfigOverrides, type ConfigSource, readConfig } from './config/load-config.js';
import { Deployment } from './deployment.js';
import type { WebAppConfig } from './web-app-config.js';

/**
 * Reads and checks a configuration, resolves its placeholders and loads its modules. One error reports all the mistakes
 * that it finds. If those are in single settings, the error also has what `checkWebApp` finds in the app's wiring.
 */
export function loadWebAppConfig(source: ConfigSource, overrides?: ConfigOverrides): Promise<WebAppConfig> {
  return readConfig(source, overrides, wiringProblems);
}

async function wiringProblems(config: WebAppConfig): Promise<readonly Problem[]> {
  let deployment: Deployment | undefined;
  try {
    deployment = new Deployment(config, false);
    await new Boot(deployment).check();
    return [];
  } catch (error) {
    // The app's own code may have failed for lack of a setting, which must not hide that setting's problem.
    return error instanceof MvcError ? problemsOf(error) : [];
  } finally {
    await deployment?.stop();
  }
}
