import type { JsonWebKey, KeyObject } from 'node:crypto';
import { type Awaitable, requireKnownOptions } from '@mvc/core';
import { badSetting } from '../options.js';

/** Give one of `secret`, `key` and `jwksUrl`. */
export interface BearerJwtOptions {
  /** For HMAC. It needs as many bytes as the algorithm's hash has: 32 for HS256. */
  readonly secret?: string | Uint8Array;
  /** PEM, a JWK or a `KeyObject`. A private key can sign too. */
  readonly key?: string | JsonWebKey | KeyObject;
  /** Where a provider has its keys. It needs `issuer` and `audience`. */
  readonly jwksUrl?: string | URL;
  /** What a token's `iss` must be. Default: it is not checked. */
  readonly issuer?: string;
  /**
   * What a token's `aud` must have, or a list of which it must have one. `false` is for a provider that names the app
   * in another claim, and needs `validate`.
   */
  readonly audience?: string | readonly string[] | false;
  /** Is asked at every request whose token is otherwise good. Only `true` lets it pass. Default: none. */
  readonly validate?: (claims: Readonly<Record<string, unknown>>) => Awaitable<boolean>;
  /**
   * The algorithms to accept. Default: HS256 for a secret, and a key's own `alg`. For a key that names none, it is the
   * usual one of its type or, at a `jwksUrl`, RS256 or ES256.
   */
  readonly algorithms?: readonly string[];
  /** The claim that has the user's name. Default `sub`. */
  readonly nameClaim?: string | readonly string[];
  /** The claim that has the user's roles, such as `scope` or `realm_access.roles`. Default `roles`. */
  readonly rolesClaim?: string | readonly string[];
  /** Works out the user's roles, such as from several claims. Default: they are read from the `rolesClaim`. */
  readonly roles?: (claims: Readonly<Record<string, unknown>>) => Awaitable<readonly string[]>;
  /** The claim that has the user's tenant, which a token needs under `tenantOf`. Default `tenant`. */
  readonly tenantClaim?: string | readonly string[];
  /** The word before the token in the `Authorization` header. Default `Bearer`. */
  readonly scheme?: string;
  /** Milliseconds by which the issuer's clock may differ, up to 300,000. Default 0. */
  readonly clockTolerance?: number;
}

/** Who a token is for. */
export interface TokenContent {
  /** The user's name. It goes in the `nameClaim`. */
  readonly name: string;
  /** They go in the `rolesClaim`. Default: none. */
  readonly roles?: readonly string[];
  /** It goes in the `tenantClaim`. Default: none. */
  readonly tenant?: string | undefined;
  /** Further claims. */
  readonly claims?: Readonly<Record<string, unknown>>;
}

const OPTIONS = Object.keys({
  secret: true,
  key: true,
  jwksUrl: true,
  issuer: true,
  audience: true,
  validate: true,
  algorithms: true,
  nameClaim: true,
  rolesClaim: true,
  roles: true,
  tenantClaim: true,
  scheme: true,
  clockTolerance: true,
} satisfies Record<keyof BearerJwtOptions, true>);

export function checkJwtOptions(options: BearerJwtOptions): void {
  requireKnownOptions('bearerJwt', options, OPTIONS);
  const { secret, key, jwksUrl, issuer, audience, validate, scheme = 'Bearer' } = options;
  // One that is read from a variable which is not set would turn its check off.
  const isBlank = { issuer: !issuer?.length, audience: audience !== false && !audience?.length };
  const blank = (['issuer', 'audience'] as const).find((name) => name in options && isBlank[name]);
  if (blank) throw badSetting(`bearerJwt's ${blank} is empty. Give it a value, or leave it out.`);
  const other = (['validate', 'roles'] as const).find((name) => name in options && typeof options[name] !== 'function');
  if (other) throw badSetting(`bearerJwt's ${other} must be a function of the token's claims.`);
  if ([secret, key, jwksUrl].filter((each) => each !== undefined && each !== null).length !== 1) {
    throw badSetting('bearerJwt needs exactly one of secret, key and jwksUrl. Look for a variable that is not set.');
  }
  if (audience === false && !validate) {
    throw badSetting('With audience: false, bearerJwt needs validate, to check the claim that names your app.');
  }
  if (jwksUrl && (!issuer || audience === undefined)) {
    throw badSetting(
      "With a jwksUrl, bearerJwt needs issuer and audience, or the provider's tokens for other apps would pass.",
    );
  }
  if (typeof scheme !== 'string' || !/^[a-z][\w.-]*$/i.test(scheme)) {
    throw badSetting("bearerJwt's scheme must be one word, such as Token.");
  }
}
