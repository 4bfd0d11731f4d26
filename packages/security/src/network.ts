import { isIPv6 } from 'node:net';

/** What counts as one client. That often has a whole /64 of IPv6 addresses, and an IPv4 address may be written as one. */
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address;
  // A URL has one spelling of each address: in hexadecimal alone, and with no leading zeros.
  const canonical = new URL(`http://[${address.replace(/%.*/, '')}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = canonical.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  const numbers = groups.map((group) => parseInt(group, 16));
  const isIPv4 = groups.slice(0, 6).join(':') === '0:0:0:0:0:ffff';
  return isIPv4
    ? numbers
        .slice(6)
        .flatMap((pair) => [pair >> 8, pair & 255])
        .join('.')
    : numbers.slice(0, 4).join(':');
}
