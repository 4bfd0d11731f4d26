import type { SecureContextOptions } from 'node:tls';

/** Where the app wants to listen. */
export interface Address {
  readonly host: string;
  readonly port: number;
  readonly contextPath: string;
  readonly tls: Pick<SecureContextOptions, 'key' | 'cert' | 'pfx' | 'passphrase'> | undefined;
}

/** The attributes of each session, by its id. */
export type Sessions = Map<string, Map<string, string>>;

/** What the process that holds the port tells the one that runs the app. A connection comes with its socket. */
export type ToRunner =
  | { readonly kind: 'start'; readonly sessions: Sessions }
  | { readonly kind: 'changed'; readonly files: readonly string[] }
  | { readonly kind: 'connection' }
  | { readonly kind: 'stop' };

/** The runner answers each `start` and `changed` with one `ready`, `failed`, `restart` or `unchanged`. */
export type ToSupervisor =
  | { readonly kind: 'waiting' }
  | { readonly kind: 'address'; readonly address: Address }
  | { readonly kind: 'ready' }
  | { readonly kind: 'unchanged' }
  | { readonly kind: 'failed'; readonly report: string }
  | { readonly kind: 'restart' }
  /** Sent before the runner ends, for whatever reason. */
  | { readonly kind: 'leaving'; readonly sessions: Sessions; readonly report: string | undefined };

/** What `mvc run --watch` was given. */
export interface WatchOptions {
  readonly configFile: string;
  readonly profiles: readonly string[] | undefined;
  readonly args: readonly string[];
  readonly port: number | undefined;
}
