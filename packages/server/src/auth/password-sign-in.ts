import type { Credentials, Session } from "@trexkit/contract";
import { nameKey, type User } from "@trexkit/store";
import type { FastifyRequest } from "fastify";
import { HttpError } from "../http/errors";
import { siteOf } from "./caller";
import type { SignInContext } from "./context";
import { verifyPassword } from "./passwords";
import { admit } from "./providers/admit";
import { type Offered, providersOf } from "./providers/load";
import { type PasswordProvider, SignInError } from "./providers/provider";
import { startSession } from "./sessions";

export const hasLocalAccounts = ({ config }: SignInContext): boolean => config.signIn?.password ?? true;

/** Nothing stands for the server's own accounts. Where those are off, a site's only provider need not be named. */
function chooseProvider(
  context: SignInContext,
  site: string,
  id?: string,
): Offered<PasswordProvider> | undefined {
  if (id === undefined && hasLocalAccounts(context)) return undefined;
  const offered = providersOf(context.providers, site).filter((provider) => provider.method === "password");
  const matches = offered.filter((provider) => id === undefined || provider.id === id);
  if (matches.length === 1) return matches[0];
  const message = offered.length
    ? `Give "provider" as one of: ${offered.map((provider) => provider.id).join(", ")}.`
    : `The site "${site}" takes no password this way. GET /auth/options lists its ways to sign in; a script needs an API token.`;
  throw new HttpError(400, "ERR_INVALID_INPUT", message);
}

async function checkLocally(
  { store }: SignInContext,
  site: string,
  { username, password }: Credentials,
): Promise<User | undefined> {
  const account = await store.users.find(site, username);
  return (await verifyPassword(account?.passwordHash, password)) ? account : undefined;
}

async function checkWith(
  provider: Offered<PasswordProvider>,
  { store }: SignInContext,
  request: FastifyRequest,
  { username, password }: Credentials,
): Promise<User | undefined> {
  try {
    const profile = await provider.check(username, password);
    return profile && (await admit(store, provider, siteOf(request), profile));
  } catch (error) {
    if (error instanceof SignInError) error.report(request, provider.id);
    throw error;
  }
}

export async function signInWithPassword(
  context: SignInContext,
  request: FastifyRequest,
  credentials: Credentials,
): Promise<Session> {
  const { throttle } = context;
  const site = siteOf(request);
  const provider = chooseProvider(context, site, credentials.provider);
  const name = `${request.ip} ${provider?.id ?? ""} ${nameKey(site, credentials.username)}`;
  // The name comes first, so that one person who keeps trying does not shut out the others at their address.
  const user = await throttle.check("name", name, () =>
    throttle.check("address", request.ip, () =>
      provider
        ? checkWith(provider, context, request, credentials)
        : checkLocally(context, site, credentials),
    ),
  );
  if (!user) {
    throw new HttpError(
      401,
      "ERR_LOGIN_FAILED",
      `The user name or password is wrong for the site "${site}".`,
    );
  }
  return startSession(context, user);
}
