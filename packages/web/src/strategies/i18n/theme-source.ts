import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type ApplicationContext, type MessageSource, ResourceBundleMessageSource } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import { existingDirectory } from '../../http/settings/existing-directory.js';
import { dispatchOf } from '../dispatch-state.js';
import { WITH_INTERNAL } from '../with-internal.js';

/** A named look for the pages of an app. */
export interface Theme {
  /** The name that a `ThemeResolver` returns to select this theme, such as `dark`. */
  readonly name: string;
  /** The theme's values by key, such as the address of its stylesheet. */
  readonly messageSource: MessageSource;
}

/** Finds themes by name. A servlet asks every bean of this type that it can see, in order. */
export abstract class ThemeSource {
  /**
   * Returns the theme, or `undefined` to let the next source try. The name may come from a client, so do not trust it.
   */
  abstract getTheme(name: string): Theme | undefined;
}

/** One theme for each bundle in a folder: `dark.properties`, with `dark_fr.properties` for French. */
export class ResourceBundleThemeSource extends ThemeSource {
  readonly #themes = new Map<string, Theme>();

  constructor({
    directory,
  }: {
    /** The folder with the themes' `.properties`, YAML or JSON files. It must exist. */
    readonly directory: string | URL;
  }) {
    super();
    const root = existingDirectory('The directory of the themes', directory);
    for (const file of readdirSync(root)) {
      const name = /^([a-z\d-]+)\.(?:properties|ya?ml|json)$/i.exec(file)?.[1];
      if (!name) continue;
      this.#themes.set(name, { name, messageSource: new ResourceBundleMessageSource({ basename: join(root, name) }) });
    }
  }

  getTheme(name: string): Theme | undefined {
    return this.#themes.get(name);
  }
}

export function findTheme(context: ApplicationContext | undefined, name: string): Theme | undefined {
  for (const source of context?.getOrderedBeans(ThemeSource, WITH_INTERNAL) ?? []) {
    const theme = source.getTheme(name);
    if (theme) return theme;
  }
  return undefined;
}

/** An app with no `ThemeSource` uses the name alone, as a CSS class perhaps, so any plain word will do. */
export function isKnownTheme(name: string, request: HttpRequest): boolean {
  if (!/^[\w-]{1,64}$/.test(name)) return false;
  const context = dispatchOf(request)?.context;
  return findTheme(context, name) !== undefined || !context?.getOrderedBeans(ThemeSource, WITH_INTERNAL).length;
}
