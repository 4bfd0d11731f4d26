import { isDate } from 'node:util/types';
import { type ApplicationContext, MessageSource } from '@mvc/core';
import { toZonedDate } from '@mvc/core/internal';
import type { HttpRequest, Principal } from '../../../http/request/request.js';
import { dispatchOf } from '../../dispatch-state.js';
import { DEFAULT_THEME } from '../../i18n/fixed-theme-resolver.js';
import type { ModelMap } from '../view.js';

/** One rendering of a view. Templates know it as `@page`. */
export class Page {
  /** The layout that the template being rendered has asked for. `false` is none. */
  layout: string | false | undefined;
  layoutValues: ModelMap | undefined;
  /** Markup that templates have left for their layouts. */
  sections: Map<string, string> | undefined;
  /** The model attribute of the enclosing `form` block. */
  formName: string | undefined;
  #messages: MessageSource | undefined;
  #locale: string | undefined;

  constructor(
    readonly model: ModelMap,
    readonly request: HttpRequest,
    readonly context: ApplicationContext | undefined,
    readonly timeZone: string,
  ) {}

  get locale(): string {
    return (this.#locale ??= this.request.locale);
  }

  get theme(): string {
    return dispatchOf(this.request)?.strategies.themeResolver.resolveThemeName(this.request) ?? DEFAULT_THEME;
  }

  get path(): string {
    return this.request.path;
  }

  get contextPath(): string {
    return this.request.contextPath;
  }

  get principal(): Principal | undefined {
    return this.request.principal;
  }

  get messages(): MessageSource {
    return (this.#messages ??= (this.context as ApplicationContext).getBean(MessageSource));
  }

  /** Makes a date among a message's arguments show in the zone of the views. */
  inZone(argument: unknown): unknown {
    return isDate(argument) ? toZonedDate(argument, this.timeZone) : argument;
  }
}

/** What a built-in helper is called with, besides its positional arguments. */
export interface BuiltInCall {
  readonly page: Page;
  readonly hash: Readonly<Record<string, unknown>>;
  /** Renders the helper's block, if it has one. */
  readonly block: (() => string) | undefined;
}

export type BuiltInHelper = (args: readonly unknown[], call: BuiltInCall) => unknown;
