import { type Problem } from '../errors/problem.js';
import { relaxed } from '../text/relaxed-key.js';

export const PROFILES_ACTIVE = 'spring.profiles.active';

const INSTEAD: readonly (readonly [RegExp, string])[] = [
  [/^spring\.profiles\./, 'List every profile in mvc.profiles.active, or in the option profiles.'],
  [/^spring\.config\./, 'List the files in propertyFiles, or in spring.config.import inside a file.'],
];

/** The keys with which Spring Boot chooses files and profiles, other than the `known` ones. */
export function unreadKeys(keys: Iterable<string>, origin: string, known: readonly string[]): Problem[] {
  const whole = new Set(Array.from(keys, (key) => key.replace(/\[\d+\]$/, '')));
  return [...whole].flatMap((key) => {
    const plain = relaxed(key);
    const fix = INSTEAD.find(([start]) => start.test(plain))?.[1];
    return fix && !known.some((each) => relaxed(each) === plain) ? ignored(key, origin, fix) : [];
  });
}

export function unreadVariables(variables: ReadonlyMap<string, string>, origin: string): Problem[] {
  return unreadKeys(
    Array.from(variables.keys(), (name) => name.replaceAll('_', '.').toLowerCase()),
    origin,
    [PROFILES_ACTIVE],
  );
}

export function ignored(key: string, Source: string, Fix: string): Problem {
  return {
    code: 'MVC_IGNORED_OPTION',
    message: `The property ${key} is ignored.`,
    details: { Source, Fix },
    since: '0.3',
  };
}

/** How each platform of `on-cloud-platform` shows in the process's variables. */
export const CLOUD_PLATFORMS = new Map<string, (variables: NodeJS.ProcessEnv) => unknown>([
  ['kubernetes', (all) => all.KUBERNETES_SERVICE_HOST && all.KUBERNETES_SERVICE_PORT],
  ['heroku', (all) => all.DYNO],
  ['cloudfoundry', (all) => all.VCAP_APPLICATION ?? all.VCAP_SERVICES],
  ['sap', (all) => all.HC_LANDSCAPE],
  ['nomad', (all) => all.NOMAD_ALLOC_ID],
  ['azureappservice', (all) => all.WEBSITE_SITE_NAME && all.WEBSITE_INSTANCE_ID],
  ['awsecs', (all) => all.AWS_EXECUTION_ENV?.startsWith('AWS_ECS')],
  ['none', () => true],
]);

/** `named` is the value of `spring.main.cloud-platform`, which wins over what is detected. */
export function cloudPlatform(named: string | undefined): string {
  return named ? relaxed(named.trim()) : ([...CLOUD_PLATFORMS].find(([, isOn]) => isOn(process.env))?.[0] as string);
}
