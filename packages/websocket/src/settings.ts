import { DataSize, Duration, Int, requireWholeNumber, token, type ValueType } from '@mvc/core';

/** The defaults of the properties under `websocket`, which win over these. Sizes are in bytes, and times in milliseconds. */
export interface WebSocketOptions {
  /** How many sockets one process has open. A further handshake gets 503. Default 10,000. */
  readonly maxSockets?: number;
  /** The size of a message from a client. A larger one closes the socket with 1009. Default 1 MiB. */
  readonly maxMessageSize?: number;
  /** How much may wait for a handler to read it. Beyond that, the client has to wait. Default 1 MiB. */
  readonly maxUnreadBytes?: number;
  /** How much may wait for a client to read it. A further `send` closes the socket with 1013. Default 4 MiB. */
  readonly maxUnsentBytes?: number;
  /** How long either side may keep the other waiting, before the socket is closed with 1013. Default 30,000. */
  readonly slowTimeout?: number;
  /** The time between pings. A client that has sent nothing by the next one is dropped. Default 25,000. */
  readonly pingInterval?: number;
}

export type Settings = Required<WebSocketOptions>;
export const Settings = token<Settings>('Settings');
export const GivenSettings = token<WebSocketOptions>('GivenSettings');

export const TYPES: Record<keyof WebSocketOptions, ValueType> = {
  maxSockets: Int,
  maxMessageSize: DataSize,
  maxUnreadBytes: DataSize,
  maxUnsentBytes: DataSize,
  slowTimeout: Duration,
  pingInterval: Duration,
};

const MIB = 1024 * 1024;
const DAY = 86_400_000;

export function checkedSettings(given: WebSocketOptions): Settings {
  const whole = (name: keyof WebSocketOptions, usual: number, most: number): number =>
    requireWholeNumber(`websocket.${name}`, given[name] ?? usual, 1, most);
  return {
    maxSockets: whole('maxSockets', 10_000, 10_000_000),
    maxMessageSize: whole('maxMessageSize', MIB, 256 * MIB),
    maxUnreadBytes: whole('maxUnreadBytes', MIB, 1024 * MIB),
    maxUnsentBytes: whole('maxUnsentBytes', 4 * MIB, 1024 * MIB),
    slowTimeout: whole('slowTimeout', 30_000, DAY),
    pingInterval: whole('pingInterval', 25_000, DAY),
  };
}
