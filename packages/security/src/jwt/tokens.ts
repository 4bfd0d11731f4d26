import { requireWholeNumber } from '@mvc/core';
import type { HttpRequest } from '@mvc/web';
import { errors, type JWTPayload, jwtVerify, type JWTVerifyOptions, SignJWT } from 'jose';
import { Authentication } from '../authentication.js';
import { AuthenticationException } from '../exceptions.js';
import { badSetting } from '../options.js';
import { tenantIdIn } from '../tenants.js';
import { frozen, readClaim, rolesIn, withClaim } from './claims.js';
import { type BearerJwtOptions, checkJwtOptions, type TokenContent } from './jwt-options.js';
import { type Keys, pairKeys, secretKeys, type VerifyingKey } from './keys.js';
import { type KeyLogger, RemoteKeys } from './remote-keys.js';
import { VerifiedTokens } from './verified-tokens.js';

const YEAR = 366 * 86_400_000;

/** Claims are checked after the signature, so this is all that someone with no real token learns. */
export const NOT_VALID = 'The token is not valid.';

/** Signs and verifies the tokens of one `bearerJwt`. */
export class Tokens {
  readonly issuer: string | undefined;
  readonly scheme: string;
  /** That of the context, once there is one. */
  logger: KeyLogger = console;
  readonly #options: BearerJwtOptions;
  readonly #keys: Keys;
  readonly #checks: JWTVerifyOptions;
  readonly #verified = new VerifiedTokens();

  constructor(options: BearerJwtOptions) {
    checkJwtOptions(options);
    const { secret, key, jwksUrl, algorithms, issuer, audience, scheme = 'Bearer', clockTolerance = 0 } = options;
    this.issuer = issuer;
    this.scheme = scheme;
    this.#options = options;
    if (jwksUrl) this.#keys = new RemoteKeys(jwksUrl, algorithms, () => this.logger);
    else this.#keys = key ? pairKeys(key, algorithms) : secretKeys(secret ?? '', algorithms);
    this.#checks = {
      algorithms: this.#keys.algorithms,
      issuer,
      audience: audience ? [audience].flat() : undefined,
      requiredClaims: ['exp'],
      clockTolerance: requireWholeNumber('clockTolerance', clockTolerance, 0, 300_000) / 1000,
    };
  }

  sign({ name, roles = [], tenant, claims = {} }: TokenContent, expiresIn: number): Promise<string> {
    const { issuer, audience, nameClaim = 'sub', rolesClaim = 'roles', tenantClaim = 'tenant' } = this.#options;
    const { signing, algorithms } = this.#keys;
    if (!signing) throw badSetting('bearerJwt can sign only with a secret or a private key.');
    const user = new Authentication(name, roles);
    const iat = Math.floor(Date.now() / 1000);
    const exp = iat + Math.ceil(requireWholeNumber('expiresIn', expiresIn, 1000, YEAR) / 1000);
    const given = tenantIdIn(tenant) === undefined ? claims : withClaim(claims, tenantClaim, tenant);
    const own = withClaim(withClaim(given, nameClaim, user.name), rolesClaim, user.roles);
    const payload = { ...own, ...(issuer && { iss: issuer }), ...(audience && { aud: audience as string }), iat, exp };
    return new SignJWT(payload).setProtectedHeader({ alg: algorithms[0] as string }).sign(signing);
  }

  /**
   * Only the signature and the standard claims are remembered. What the app's own functions throw is passed on. For a
   * request, the token must name its tenant, and an app with no tenants takes that claim for one like any other.
   */
  async verify(token: string, request?: Pick<HttpRequest, 'tenant'>): Promise<Authentication> {
    const { nameClaim = 'sub', rolesClaim = 'roles', tenantClaim = 'tenant', validate, roles: rolesOf } = this.#options;
    if (typeof token !== 'string') throw this.refusal(NOT_VALID);
    const tried = await this.#keys.keysFor(token);
    const claims = (await this.#claimsOf(token, tried)) ?? (await this.#claimsByNewKey(token, tried));
    if (!claims) throw this.refusal(NOT_VALID);
    const tenant = request && request.tenant === undefined ? undefined : tenantIdIn(readClaim(claims, tenantClaim));
    if (request && tenant !== request.tenant) throw this.refusal('The token is not for this tenant.');
    if (validate && (await validate(claims)) !== true) throw this.refusal('The token is not accepted here.');

    const name = readClaim(claims, nameClaim);
    if ((typeof name !== 'string' || name === '') && !Number.isSafeInteger(name)) {
      throw this.refusal('The token names no user.');
    }
    const roles = rolesIn(rolesOf ? await rolesOf(claims) : readClaim(claims, rolesClaim));
    if (!roles) throw this.refusal('The roles of the token are malformed.');
    return new Authentication(String(name), roles, claims, tenant);
  }

  refusal(detail: string): AuthenticationException {
    return new AuthenticationException(detail, {
      challenge: `${this.scheme} error="invalid_token", error_description="${detail}"`,
    });
  }

  /** Gives `undefined` when none of the keys has signed the token. */
  async #claimsOf(token: string, keys: readonly VerifyingKey[]): Promise<JWTPayload | undefined> {
    for (const key of keys) {
      const known = this.#verified.claimsOf(token, key);
      if (known) return known;
    }
    for (const key of keys) {
      try {
        const claims = frozen((await jwtVerify(token, key, this.#checks)).payload);
        this.#verified.offer(token, key, claims);
        return claims;
      } catch (error) {
        // jose's error holds the token's claims, so it is not kept as a cause.
        if (error instanceof errors.JWTExpired) throw this.refusal('The token has expired.');
        if (error instanceof errors.JWTClaimValidationFailed) {
          throw this.refusal(`The ${error.claim} claim of the token is missing or wrong.`);
        }
      }
    }
    return undefined;
  }

  async #claimsByNewKey(token: string, tried: readonly VerifyingKey[]): Promise<JWTPayload | undefined> {
    const keys = (await this.#keys.newKeysFor?.(token)) ?? [];
    return this.#claimsOf(
      token,
      keys.filter((key) => !tried.includes(key)),
    );
  }
}
