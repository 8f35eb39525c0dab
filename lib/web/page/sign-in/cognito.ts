import type { SignInConfig } from './config';

export interface Tokens {
  access_token: string;
  refresh_token?: string;
  /** Seconds. */
  expires_in: number;
}

/** What a tab must remember while it is away at the sign-in page. */
export interface Attempt {
  state: string;
  verifier: string;
  /** The `#view?name=value` address that was asked for. */
  hash: string;
}

/** The one address that Cognito may send people back to. */
const home = (): string => `${location.origin}/`;

const base64Url = (bytes: Uint8Array): string =>
  btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

const random = (): string => base64Url(crypto.getRandomValues(new Uint8Array(32)));

export const newAttempt = (): Attempt => ({ state: random(), verifier: random(), hash: location.hash });

/** The code flow with PKCE (RFC 7636). */
export async function signInAddress({ url, client_id, scope }: SignInConfig, attempt: Attempt): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(attempt.verifier));
  const query = new URLSearchParams({
    response_type: 'code',
    client_id,
    scope,
    redirect_uri: home(),
    state: attempt.state,
    code_challenge: base64Url(new Uint8Array(digest)),
    code_challenge_method: 'S256',
  });
  return `${url}/oauth2/authorize?${query}`;
}

export const signOutAddress = ({ url, client_id }: SignInConfig): string =>
  `${url}/logout?${new URLSearchParams({ client_id, logout_uri: home() })}`;

/** With `keepalive`, so that a revocation outlives the page. */
const post = ({ url, client_id }: SignInConfig, endpoint: string, fields: object): Promise<Response> =>
  fetch(`${url}/oauth2/${endpoint}`, {
    method: 'POST',
    body: new URLSearchParams({ client_id, ...fields }),
    keepalive: true,
  });

/** Null for a grant that is expired, used or revoked. */
async function requestTokens(config: SignInConfig, grant: object): Promise<Tokens | null> {
  const response = await post(config, 'token', grant);
  if (response.ok) return response.json();
  const { error = `status ${response.status}` } = await response.json().catch(() => ({}));
  if (error === 'invalid_grant') return null;
  throw new Error(`The sign-in service failed (${error}). Try again.`);
}

export const redeem = (config: SignInConfig, code: string, { verifier }: Attempt): Promise<Tokens | null> =>
  requestTokens(config, { grant_type: 'authorization_code', code, code_verifier: verifier, redirect_uri: home() });

export const refresh = (config: SignInConfig, refresh_token: string): Promise<Tokens | null> =>
  requestTokens(config, { grant_type: 'refresh_token', refresh_token });

export const revoke = (config: SignInConfig, token: string): Promise<Response> => post(config, 'revoke', { token });
