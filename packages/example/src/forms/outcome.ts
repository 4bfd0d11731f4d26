import type { RedirectAttributes } from '@mvc/web';

/** What a form has done: the page that comes next, and what that page says. */
export interface Outcome {
  readonly path: string;
  /** A message's code, and its arguments. */
  readonly notice: { readonly code: string; readonly title?: string; readonly due?: string; readonly isWarning?: true };
}

/** The view that leads to an outcome. */
export function leadTo({ path, notice }: Outcome, redirect: RedirectAttributes): string {
  redirect.addFlashAttribute('notice', notice);
  return `redirect:${path}`;
}
