export { Authentication, CurrentUser } from './authentication.js';
export { Authenticator, type AuthenticatorFactory } from './authenticator.js';
export { Authorize } from './authorize.js';
export {
  AccessDeniedException,
  AuthenticationException,
  LoginThrottledException,
  RateLimitExceededException,
} from './exceptions.js';
export { httpBasic, type HttpBasicOptions } from './http-basic.js';
export { type BearerJwt, bearerJwt } from './jwt/bearer-jwt.js';
export type { BearerJwtOptions, TokenContent } from './jwt/jwt-options.js';
export type { RateLimitOptions } from './limits/limit.js';
export { RateLimit } from './limits/rate-limit.js';
export type { LoginHook } from './logins/endpoint.js';
export { formLogin, type FormLoginOptions } from './logins/form-login.js';
export { logIn } from './logins/logins.js';
export { OidcLoginException } from './oidc/login-failure.js';
export { oidcLogin } from './oidc/oidc-login.js';
export type { OidcClaims, OidcLoginOptions } from './oidc/oidc-options.js';
export { AuthenticationManager } from './passwords/authentication-manager.js';
export { LoginThrottle, type ThrottleOptions } from './passwords/login-throttle.js';
export { PasswordEncoder, type ScryptOptions } from './passwords/password-encoder.js';
export { type UserDetails, UserDetailsService } from './passwords/user-details.js';
export { anyOf, authenticated, hasRole, permitAll, type Rule, type RuleFunction } from './rules.js';
export { runAs } from './run-as.js';
export { security } from './security.js';
export { cspNonce, securityHeaders, type SecurityHeadersOptions } from './security-headers.js';
export type { SecurityOptions } from './setup.js';
export type { TenantResolver } from './tenants.js';
