import { ThemeResolver } from './theme-resolver.js';

export const DEFAULT_THEME = 'theme';

/** Gives every request the same theme. */
export class FixedThemeResolver extends ThemeResolver {
  constructor(
    /** The theme of every request. Default `theme`. */
    readonly themeName = DEFAULT_THEME,
  ) {
    super();
  }

  resolveThemeName(): string {
    return this.themeName;
  }
}
