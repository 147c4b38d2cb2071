import { X509Certificate } from "node:crypto";
import { z } from "zod";
import { LOOPBACK_HOST } from "./loopback";

const text = (advice: string): z.ZodString => z.string(advice).min(1, advice);

/** One text stands for a list of one. */
const listOf = (item: z.ZodType<string>): z.ZodType<string[]> =>
  z.preprocess(
    (value) => (Array.isArray(value) ? value : [value]),
    z.array(item).min(1, "Give at least one"),
  );

function isSafeAddress(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, host, username, password } = new URL(address);
  return (
    !username && !password && (protocol === "https:" || (protocol === "http:" && LOOPBACK_HOST.test(host)))
  );
}

const ADDRESS = "Give an https address; http is allowed only for localhost";
const address = z.string(ADDRESS).refine(isSafeAddress, ADDRESS);

const VARIABLE = "Give the name of the environment variable that holds the secret, such as SSO_SECRET";
const variable = z.string(VARIABLE).regex(/^[A-Z_][A-Z\d_]*$/, VARIABLE);

const notInFile = (instead: string): z.ZodOptional<z.ZodNever> =>
  z
    .never(`Keep the secret in an environment variable, and give that variable's name as ${instead}`)
    .optional();

const CERTIFICATE = "Give the provider's signing certificate, as PEM or as the base64 text from its metadata";
const certificate = z.string(CERTIFICATE).transform((pasted, context) => {
  try {
    return new X509Certificate(Buffer.from(pasted.replace(/-----.*?-----/g, ""), "base64")).toString();
  } catch {
    context.addIssue(CERTIFICATE);
    return z.NEVER;
  }
});

const groups = listOf(text("Give a group's name as text")).optional();

const common = {
  label: text("Give the name that people know the provider by").optional(),
  sites: listOf(text("Give a site's name")).default(["default"]),
  allowGroups: groups,
  authorGroups: groups,
  adminGroups: groups,
};

const oidc = z.strictObject({
  type: z.literal("oidc"),
  ...common,
  issuer: address,
  clientId: text("Give the client id from the provider, in quotes if it is a number"),
  clientSecretEnv: variable.optional(),
  clientSecret: notInFile("clientSecretEnv"),
  clientAuth: z.enum(["basic", "post"]).default("post"),
  scopes: listOf(text("Give a scope's name")).default(["profile", "email"]),
  usernameClaim: text("Give a claim's name").optional(),
  groupsClaim: text("Give a claim's name").default("groups"),
});

const saml = z.strictObject({
  type: z.literal("saml"),
  ...common,
  signInUrl: address,
  issuer: text("Give the provider's entity id"),
  certificates: listOf(certificate),
  entityId: text("Give the entity id that the provider knows this server by").optional(),
  usernameAttribute: text("Give an attribute's name").optional(),
  groupsAttribute: text("Give an attribute's name").default("groups"),
});

const tableau = z
  .strictObject({
    type: z.literal("tableau"),
    ...common,
    url: address,
    tableauSite: z.string("Give the site's name as it stands in Tableau's addresses").default(""),
    tokenName: text("Give the name of a site admin's personal access token").optional(),
    tokenSecretEnv: variable.optional(),
    tokenSecret: notInFile("tokenSecretEnv"),
  })
  .refine(
    ({ tokenName, tokenSecretEnv }) => !tokenName === !tokenSecretEnv,
    "Give both tokenName and tokenSecretEnv, or neither",
  )
  .refine(
    ({ tokenName, allowGroups, authorGroups, adminGroups }) =>
      tokenName || !(allowGroups ?? authorGroups ?? adminGroups),
    "Tableau tells only admins a user's groups. Give tokenName and tokenSecretEnv, or name no groups",
  );

const provider = z.discriminatedUnion("type", [oidc, saml, tableau], "Give the type oidc, saml or tableau");

/** TREXKIT_SIGN_IN holds the same settings as JSON. */
function fromJson(value: unknown): unknown {
  try {
    return typeof value === "string" ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

export const signInSchema = z.preprocess(
  fromJson,
  z
    .strictObject({
      password: z.boolean("Give true or false").default(true),
      providers: z
        .record(z.string().regex(/^[a-z][a-z\d-]{0,31}$/), provider, {
          error: "List each provider under an id of up to 32 small letters, digits and hyphens, such as okta",
        })
        .default({}),
    })
    .refine(
      ({ password, providers }) => password || Object.keys(providers).length > 0,
      "Nobody could sign in. Add a provider, or set password to true",
    ),
);

export type OidcSettings = z.output<typeof oidc>;
export type SamlSettings = z.output<typeof saml>;
export type TableauSettings = z.output<typeof tableau>;
export type ProviderSettings = z.output<typeof provider>;
