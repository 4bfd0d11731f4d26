import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { MvcError, requireKnownOptions } from '@mvc/core';
import { badSetting } from '../options.js';
import { hashThreads, WorkQueue } from './work-queue.js';

/** The defaults take 32 MiB for a hash, and are among the settings that OWASP recommends. */
export interface ScryptOptions {
  /** The power of two that is scrypt's N. Each step doubles the time and the memory. Default 15. */
  readonly cost?: number;
  /** scrypt's r. Default 8. */
  readonly blockSize?: number;
  /** scrypt's p. Default 3. */
  readonly parallelization?: number;
}

type Parameters = Required<ScryptOptions>;

const SALT_BYTES = 16;
const HASH_BYTES = 32;
const MAX_MEMORY = 2 ** 30;
const FORMAT = /^\$scrypt\$ln=(\d\d?),r=(\d\d?),p=(\d\d?)\$([\w+/]{22})\$([\w+/]{43})$/;

/** One for the process, as the thread pool is. It is long, since a script may hash all its accounts at once. */
const hashing = new WorkQueue(hashThreads(), 100_000);

/** Hashes passwords with scrypt. Declare one as a bean to change its parameters, or a subclass to read older hashes. */
export class PasswordEncoder {
  readonly #parameters: Parameters;

  constructor(options: ScryptOptions = {}) {
    requireKnownOptions('PasswordEncoder', options, ['cost', 'blockSize', 'parallelization']);
    const { cost = 15, blockSize = 8, parallelization = 3 } = options;
    this.#parameters = { cost, blockSize, parallelization };
    if (!areWithinLimits(this.#parameters)) {
      throw badSetting("A PasswordEncoder's options must be whole numbers from 1 to 32, which need at most 1 GiB.");
    }
  }

  /** Gives a text such as `$scrypt$ln=15,r=8,p=3$salt$hash`, with a new salt each time. */
  async encode(password: string): Promise<string> {
    const { cost, blockSize, parallelization } = this.#parameters;
    const salt = randomBytes(SALT_BYTES);
    const hash = await derive(password, salt, this.#parameters);
    const [saltText, hashText] = [salt, hash].map((bytes) => bytes.toString('base64').replaceAll('=', ''));
    return `$scrypt$ln=${cost},r=${blockSize},p=${parallelization}$${saltText}$${hashText}`;
  }

  /** Uses the parameters that the hash names. It throws for a text that is no such hash. */
  async matches(password: string, passwordHash: string): Promise<boolean> {
    const stored = parse(passwordHash);
    if (!stored) {
      throw new MvcError('MVC_BAD_PASSWORD_HASH', 'A stored password is not a hash from PasswordEncoder.encode.');
    }
    return timingSafeEqual(await derive(password, stored.salt, stored), stored.hash);
  }

  /** Whether `encode` would now give a stronger hash. */
  upgradeEncoding(passwordHash: string): boolean {
    const stored = parse(passwordHash);
    return !stored || workOf(stored) < workOf(this.#parameters);
  }
}

function parse(text: string): (Parameters & { readonly salt: Buffer; readonly hash: Buffer }) | undefined {
  const [, cost, blockSize, parallelization, salt = '', hash = ''] = FORMAT.exec(text) ?? [];
  const parameters = { cost: Number(cost), blockSize: Number(blockSize), parallelization: Number(parallelization) };
  return areWithinLimits(parameters)
    ? { ...parameters, salt: Buffer.from(salt, 'base64'), hash: Buffer.from(hash, 'base64') }
    : undefined;
}

function areWithinLimits(parameters: Parameters): boolean {
  const areSmall = Object.values(parameters).every((value) => Number.isInteger(value) && value >= 1 && value <= 32);
  return areSmall && 128 * 2 ** parameters.cost * parameters.blockSize <= MAX_MEMORY;
}

function workOf({ cost, blockSize, parallelization }: Parameters): number {
  return 2 ** cost * blockSize * parallelization;
}

function derive(password: string, salt: Buffer, { cost, blockSize, parallelization }: Parameters): Promise<Buffer> {
  const options = { N: 2 ** cost, r: blockSize, p: parallelization, maxmem: 2 * MAX_MEMORY };
  const hash = (): Promise<Buffer> =>
    new Promise((resolve, reject) => {
      // Keyboards differ in how they send an accented letter.
      scrypt(password.normalize('NFC'), salt, HASH_BYTES, options, (error, bytes) =>
        error ? reject(error) : resolve(bytes),
      );
    });
  return hashing.run(hash);
}
