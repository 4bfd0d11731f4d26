import type { JsonWebKey, KeyObject } from 'node:crypto';
import { ErrorResponseException, type HttpRequest } from '@mvc/web';
import { errors, jwtVerify, type JWTVerifyOptions, SignJWT } from 'jose';
import { Authentication } from '../authentication.js';
import { Authenticator, type AuthenticatorFactory, credentialsOf } from '../authenticator.js';
import { AuthenticationException } from '../exceptions.js';
import { badSetting, requireKnownOptions, requireWhole } from '../options.js';
import { frozen, readClaim, rolesIn, withClaim } from './claims.js';
import { type Keys, pairKeys, remoteKeys, secretKeys } from './keys.js';
import { VerifiedTokens } from './verified-tokens.js';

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
  /** What a token's `aud` must have, or a list of which it must have one. */
  readonly audience?: string | readonly string[];
  /**
   * The algorithms to accept. Default: HS256 for a secret, the usual one for a key, and RS256 and ES256 for a
   * `jwksUrl`.
   */
  readonly algorithms?: readonly string[];
  /** The claim that has the user's name. Default `sub`. */
  readonly nameClaim?: string | readonly string[];
  /** The claim that has the user's roles, such as `scope` or `realm_access.roles`. Default `roles`. */
  readonly rolesClaim?: string | readonly string[];
  /** Milliseconds by which the issuer's clock may differ, up to 300,000. Default 0. */
  readonly clockTolerance?: number;
}

/** Who a token is for. */
export interface TokenContent {
  /** The user's name. It goes in the `nameClaim`. */
  readonly name: string;
  /** They go in the `rolesClaim`. Default: none. */
  readonly roles?: readonly string[];
  /** Further claims. */
  readonly claims?: Readonly<Record<string, unknown>>;
}

/** What {@link bearerJwt} gives. */
export interface BearerJwt extends AuthenticatorFactory {
  /** Makes a token that this accepts. `expiresIn` is in milliseconds, from 1,000. Default: 15 minutes. */
  sign(content: TokenContent, options?: { readonly expiresIn?: number }): Promise<string>;
}

const OPTIONS = [
  'secret',
  'key',
  'jwksUrl',
  'issuer',
  'audience',
  'algorithms',
  'nameClaim',
  'rolesClaim',
  'clockTolerance',
];
const YEAR = 366 * 86_400_000;

/**
 * Knows users by a JSON Web Token in `Authorization: Bearer`. A token needs an expiry and a name.
 *
 * @example
 * ```ts
 * bearerJwt({ jwksUrl: 'https://id.example/jwks', issuer: 'https://id.example', audience: 'library' });
 * ```
 */
export function bearerJwt(options: BearerJwtOptions): BearerJwt {
  let authenticator: JwtAuthenticator | undefined;
  const create = (): JwtAuthenticator => (authenticator ??= new JwtAuthenticator(options));
  return { create, sign: async (content, { expiresIn = 900_000 } = {}) => create().sign(content, expiresIn) };
}

class JwtAuthenticator extends Authenticator {
  override readonly challenge = 'Bearer';
  override readonly securitySchemes = { bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' } };
  readonly #options: BearerJwtOptions;
  readonly #keys: Keys;
  readonly #checks: JWTVerifyOptions;
  readonly #verified = new VerifiedTokens();

  constructor(options: BearerJwtOptions) {
    super();
    requireKnownOptions('bearerJwt', options, OPTIONS);
    const { issuer, audience, clockTolerance = 0 } = options;
    // One that is read from a variable which is not set would turn its check off.
    const blank = (['issuer', 'audience'] as const).find((name) => name in options && !options[name]?.length);
    if (blank) throw badSetting(`bearerJwt's ${blank} is empty. Give it a value, or leave it out.`);
    this.#options = options;
    this.#keys = keysFor(options);
    this.#checks = {
      algorithms: this.#keys.algorithms,
      issuer,
      audience: audience && [audience].flat(),
      requiredClaims: ['exp'],
      clockTolerance: requireWhole('clockTolerance', clockTolerance, 0, 300_000) / 1000,
    };
  }

  authenticate(request: HttpRequest): Promise<Authentication> | undefined {
    const token = credentialsOf(request, 'bearer');
    return token === undefined ? undefined : this.#verify(token);
  }

  sign({ name, roles = [], claims = {} }: TokenContent, expiresIn: number): Promise<string> {
    const { issuer, audience, nameClaim = 'sub', rolesClaim = 'roles' } = this.#options;
    const { signing, algorithms } = this.#keys;
    if (!signing) throw badSetting('bearerJwt can sign only with a secret or a private key.');
    const user = new Authentication(name, roles);
    const iat = Math.floor(Date.now() / 1000);
    const exp = iat + Math.ceil(requireWhole('expiresIn', expiresIn, 1000, YEAR) / 1000);
    const own = withClaim(withClaim(claims, nameClaim, user.name), rolesClaim, user.roles);
    const payload = { ...own, ...(issuer && { iss: issuer }), ...(audience && { aud: audience as string }), iat, exp };
    return new SignJWT(payload).setProtectedHeader({ alg: algorithms[0] as string }).sign(signing);
  }

  async #verify(token: string): Promise<Authentication> {
    const { nameClaim = 'sub', rolesClaim = 'roles' } = this.#options;
    let claims;
    try {
      const key = await this.#keys.keyFor(token);
      claims = this.#verified.claimsOf(token, key);
      if (!claims) {
        claims = frozen((await jwtVerify(token, key, this.#checks)).payload);
        this.#verified.offer(token, key, claims);
      }
    } catch (error) {
      // jose's error holds the token's claims, so it is not kept as a cause.
      throw error instanceof ErrorResponseException ? error : invalidToken(reasonOf(error));
    }
    const name = readClaim(claims, nameClaim);
    const roles = rolesIn(readClaim(claims, rolesClaim));
    if ((typeof name !== 'string' || name === '') && !Number.isSafeInteger(name)) {
      throw invalidToken('The token names no user.');
    }
    if (!roles) throw invalidToken('The roles of the token are malformed.');
    return new Authentication(String(name), roles, claims);
  }
}

function keysFor({ secret, key, jwksUrl, issuer, audience, algorithms }: BearerJwtOptions): Keys {
  if ([secret, key, jwksUrl].filter((each) => each !== undefined && each !== null).length !== 1) {
    throw badSetting('bearerJwt needs exactly one of secret, key and jwksUrl. Look for a variable that is not set.');
  }
  if (jwksUrl && !(issuer && audience)) {
    throw badSetting(
      "With a jwksUrl, bearerJwt needs issuer and audience, or the provider's tokens for other apps would pass.",
    );
  }
  if (jwksUrl) return remoteKeys(jwksUrl, algorithms);
  return key ? pairKeys(key, algorithms) : secretKeys(secret ?? '', algorithms);
}

/** Claims are checked after the signature, so only someone who has a real token learns which one is wrong. */
function reasonOf(error: unknown): string {
  if (error instanceof errors.JWTExpired) return 'The token has expired.';
  if (error instanceof errors.JWTClaimValidationFailed) {
    return `The ${error.claim} claim of the token is missing or wrong.`;
  }
  return 'The token is not valid.';
}

function invalidToken(reason: string): AuthenticationException {
  return new AuthenticationException(reason, {
    challenge: `Bearer error="invalid_token", error_description="${reason}"`,
  });
}
