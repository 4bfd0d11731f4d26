import { matchesAny, type Pattern } from '../http/path/pattern.js';

/** The routes of one servlet that switch to another protocol. */
export class UpgradeRoutes {
  constructor(
    private readonly routes: readonly { readonly protocol: string; readonly patterns: readonly Pattern[] }[],
    private readonly ignoresTrailingSlash: boolean,
  ) {}

  get isEmpty(): boolean {
    return this.routes.length === 0;
  }

  has(protocol: string): boolean {
    return this.routes.some((route) => route.protocol === protocol);
  }

  protocolsAt(segments: readonly string[]): string[] {
    const paths = this.ignoresTrailingSlash && segments.at(-1) === '' ? [segments, segments.slice(0, -1)] : [segments];
    return this.routes
      .filter(({ patterns }) => paths.some((path) => matchesAny(patterns, path)))
      .map(({ protocol }) => protocol);
  }
}
