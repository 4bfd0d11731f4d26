import type { Problem } from '@mvc/core';
import type { WebAppConfig } from '../web-app-config.js';
import type { Reading } from './readers.js';

export function twinServlets({ servlets }: WebAppConfig, where: Reading['where']): Problem[] {
  const names = servlets.map(({ name }) => name);
  return names.flatMap((name, index) =>
    names.indexOf(name) < index
      ? [problem(`Two servlets are named "${name}".`, where(['servlets', index]), 'Rename one of them.')]
      : [],
  );
}

export function missingServlets(
  { servlets, filters = [], errorPages = [] }: WebAppConfig,
  where: Reading['where'],
): Problem[] {
  const names = servlets.map(({ name }) => name);
  const unknownIn = (key: string, entries: readonly unknown[]): Problem[] =>
    entries.flatMap((entry, index) => {
      const unknown = (entry as { servlets?: string[] }).servlets?.filter((name) => !names.includes(name)) ?? [];
      return unknown.map((name) =>
        problem(
          `${key}[${index}] names the servlet "${name}", which does not exist.`,
          where([key, index, 'servlets']),
          `Name one of these: ${names.join(', ')}.`,
        ),
      );
    });
  return [
    ...(names.length === 0
      ? [problem('There is no servlet.', where(['servlets']), 'List one, such as { name: "site" }.')]
      : []),
    ...unknownIn('filters', filters),
    ...unknownIn('errorPages', errorPages),
  ];
}

/** Whether the root has any beans of the app's, among which a `servletBean` could be. */
export function mayDeclareServlets({ root = {} }: WebAppConfig): boolean {
  const { beans, scan, contextConfigLocation, contextInitializers, contextClass } = root;
  return (
    contextClass !== undefined ||
    [beans, scan, contextConfigLocation, contextInitializers].some((each) => [each ?? []].flat().length > 0)
  );
}

function problem(message: string, Where: string | undefined, Fix: string): Problem {
  return { code: 'MVC_BAD_CONFIGURATION', message, details: { Where, Fix } };
}
