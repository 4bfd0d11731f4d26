import type { HttpRequest } from '@mvc/web';
import { decodeJwt } from 'jose';
import type { Authentication } from '../authentication.js';
import { Authenticator, credentialsOf } from '../authenticator.js';
import { AuthenticationException } from '../exceptions.js';
import { NOT_VALID, type Tokens } from './tokens.js';

/** Reads the token of one scheme, for one `bearerJwt` or for several. */
export class TokenAuthenticator extends Authenticator {
  override readonly challenge: string;
  override readonly securitySchemes: Readonly<Record<string, object>>;
  /** In lower case. */
  readonly scheme: string;

  constructor(readonly verifiers: readonly [Tokens, ...Tokens[]]) {
    super();
    this.challenge = verifiers[0].scheme;
    this.scheme = this.challenge.toLowerCase();
    // OpenAPI's tools can send no scheme but Bearer and Basic, so any other is described as a plain header.
    const described =
      this.scheme === 'bearer'
        ? { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' }
        : { type: 'apiKey', in: 'header', name: 'Authorization', description: `${this.challenge}, a space and a JWT.` };
    this.securitySchemes = { [this.scheme]: described };
  }

  authenticate(request: HttpRequest): Promise<Authentication> | undefined {
    const token = credentialsOf(request, this.scheme);
    if (token === undefined) return undefined;
    return this.verifiers.length === 1 ? this.verifiers[0].verify(token, request) : this.#verifyWithAny(token, request);
  }

  /** The unchecked `iss` only chooses whom to ask, so that one provider's outage does not reach another's users. */
  async #verifyWithAny(token: string, request: HttpRequest): Promise<Authentication> {
    const claimed = issuerOf(token);
    const failures: unknown[] = [];
    for (const verifier of this.verifiers.filter(({ issuer }) => issuer === undefined || issuer === claimed)) {
      try {
        return await verifier.verify(token, request);
      } catch (error) {
        failures.push(error);
      }
    }
    const refusals = failures.filter((each) => each instanceof AuthenticationException);
    if (refusals.length < failures.length) throw failures.find((each) => !(each instanceof AuthenticationException));
    throw refusals.find(({ message }) => message !== NOT_VALID) ?? this.verifiers[0].refusal(NOT_VALID);
  }
}

/** The first `bearerJwt` of a scheme would refuse the tokens of the others, so they answer together in its place. */
export function joinTokenAuthenticators(authenticators: readonly Authenticator[]): Authenticator[] {
  const ofTokens = authenticators.filter((each) => each instanceof TokenAuthenticator);
  return [...new Set(authenticators)].flatMap((each) => {
    if (!(each instanceof TokenAuthenticator)) return each;
    const [first, ...others] = ofTokens.filter(({ scheme }) => scheme === each.scheme);
    if (each !== first) return [];
    return new TokenAuthenticator([...each.verifiers, ...others.flatMap(({ verifiers }) => verifiers)]);
  });
}

function issuerOf(token: string): unknown {
  try {
    return decodeJwt(token).iss;
  } catch {
    return undefined;
  }
}
