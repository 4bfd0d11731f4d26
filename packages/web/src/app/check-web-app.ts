import type { ContextDescription, Problem } from '@mvc/core';
import { collecting } from '@mvc/core/internal';
import { existingDirectory } from '../http/settings/existing-directory.js';
import { requireDistinctMappings } from '../servlet/servlet-mapper.js';
import { urlPatterns } from '../servlet/url-pattern.js';
import { type ConfigSource, loadWebAppConfig } from './config/load-config.js';
import { Deployment } from './deployment.js';
import { addressOf, type WebAppConfig } from './web-app-config.js';

/**
 * Checks a configuration, the wiring of its contexts and its controllers, and throws the errors that starting the app
 * would. It does not listen, and creates no beans except factory post-processors. It returns a description of each
 * context, the root first, with that context's warnings.
 *
 * @example
 * ```ts
 * const contexts = await checkWebApp('app.yaml');
 * ```
 */
export async function checkWebApp(
  source: ConfigSource,
  {
    logWarnings = true,
  }: {
    /** Whether the warnings are logged as well as returned. Default true. */
    readonly logWarnings?: boolean;
  } = {},
): Promise<ContextDescription[]> {
  const deployment = new Deployment(await loadWebAppConfig(source), logWarnings);
  try {
    const contexts = await deployment.check(problemsBeyondContexts(deployment.config));
    return contexts.map((context) => context.describe());
  } finally {
    await deployment.stop();
  }
}

/** What the boot finds out only as it creates things. */
function problemsBeyondContexts(config: WebAppConfig): Problem[] {
  const { servlets } = config;
  const problems: Problem[] = [];
  for (const address of new Set(servlets.map((servlet) => addressOf(servlet, config)))) {
    const mappings = servlets
      .filter((servlet) => addressOf(servlet, config) === address)
      .flatMap(({ name, mapping }) => urlPatterns(mapping ?? '/').map((pattern) => ({ name, pattern })));
    collecting(problems, () => requireDistinctMappings(mappings));
  }
  for (const { views, resources = [] } of servlets) {
    if (views) collecting(problems, () => existingDirectory('views.directory', views.directory));
    for (const { pattern, directory } of resources) {
      collecting(problems, () => existingDirectory(`The directory for ${pattern}`, directory));
    }
  }
  return problems;
}
