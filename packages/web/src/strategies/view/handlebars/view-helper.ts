import type { SafeHtml } from '../../../http/text/html.js';
import type { HttpRequest } from '../../../http/request/request.js';

/** What a {@link ViewHelper} is called with, besides its positional arguments. */
export interface ViewHelperCall {
  /** The `name=value` arguments. */
  readonly hash: Readonly<Record<string, unknown>>;
  /** The request that the page is rendered for. */
  readonly request: HttpRequest;
  /** The page's locale, as a BCP 47 tag. */
  readonly locale: string;
  /** Renders the block of `{{#name}}…{{/name}}`, with the current context unless another is given. */
  block(context?: unknown): SafeHtml;
  /** Renders the part after `{{else}}`. */
  inverse(context?: unknown): SafeHtml;
}

/** A bean that templates call by its `name`. */
export abstract class ViewHelper {
  /** The name that templates use: `price` for `{{price book.cost}}`. */
  abstract readonly name: string;
  /**
   * Returns what the template shows. It must be synchronous. The result is escaped, even that of a block, unless it is
   * `SafeHtml`.
   */
  abstract invoke(args: readonly unknown[], call: ViewHelperCall): unknown;
}
