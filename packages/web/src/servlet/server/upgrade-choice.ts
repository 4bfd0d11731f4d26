import type { IncomingMessage, Server } from 'node:http';

type Choice = (request: IncomingMessage) => boolean;

/** The private parts of a connection that are used, where Node has no `shouldUpgradeCallback`. That came in 22.21 and 24.9. */
interface Parsed {
  readonly parser?: { onIncoming(request: IncomingMessage & { upgrade: boolean }, ...rest: unknown[]): unknown } | null;
}

/**
 * Once a server has a listener for upgrades, Node stops parsing at every request that offers one, such as a Java client's
 * `POST` with `Upgrade: h2c`. With this, only the chosen ones count, and the others are read as if nothing listened.
 */
export function chooseUpgrades(
  server: Server & { shouldUpgradeCallback?: Choice },
  isWanted: (request: IncomingMessage, byDefault: Choice) => boolean,
): void {
  const byDefault = server.shouldUpgradeCallback?.bind(server);
  if (byDefault) {
    server.shouldUpgradeCallback = (request) => isWanted(request, byDefault);
    return;
  }
  const watch = ({ parser }: Parsed): void => {
    if (!parser) return;
    const { onIncoming } = parser;
    parser.onIncoming = (request, ...rest) => {
      if (request.upgrade && request.method !== 'CONNECT') request.upgrade = isWanted(request, () => true);
      return onIncoming.call(parser, request, ...rest);
    };
  };
  server.on('connection', watch as () => void).on('secureConnection', watch);
}
