/** Where one server is, and how to log in to it. */
export interface RedisAddress {
  readonly host: string;
  readonly port: number;
  readonly username: string | undefined;
  readonly password: string | undefined;
  readonly database: number;
  /** The names of the URL's parameters that have no effect. */
  readonly unused: readonly string[];
  /** Present for a connection over TLS. */
  readonly tls: object | undefined;
}

const DEFAULT_PORT = 6379;

/** Reads URLs, of which one text may hold several with commas between. Gives `undefined` when any is malformed. */
export function parseAddresses(url: string | readonly string[], tls: object | undefined): RedisAddress[] | undefined {
  try {
    const addresses = [url]
      .flat()
      .flatMap((text) => text.split(/\s*,\s*(?=rediss?:\/\/)/))
      .map((each) => parseAddress(each, tls));
    return addresses.length > 0 ? addresses : undefined;
  } catch {
    return undefined;
  }
}

export function nameOf({ host, port }: Pick<RedisAddress, 'host' | 'port'>): string {
  return `${host}:${port}`;
}

function parseAddress(text: string, tls: object | undefined): RedisAddress {
  const { protocol, hostname, port, username, password, pathname, searchParams } = new URL(text);
  if (!/^rediss?:$/.test(protocol) || hostname === '' || !/^\/?\d*$/.test(pathname)) {
    throw new TypeError('No Redis URL.');
  }
  const [first = '', ...others] = new Set([pathname.slice(1), ...searchParams.getAll('db')].filter(Boolean));
  const isClear = others.length === 0 && /^\d*$/.test(first);
  return {
    host: hostname.replace(/^\[|\]$/g, ''),
    port: port ? Number(port) : DEFAULT_PORT,
    username: decodeURIComponent(username) || undefined,
    password: decodeURIComponent(password) || undefined,
    database: Number(isClear ? first : pathname.slice(1)),
    unused: [...searchParams.keys()].filter((name) => name !== 'db' || !isClear),
    tls: tls ?? (protocol === 'rediss:' ? {} : undefined),
  };
}
