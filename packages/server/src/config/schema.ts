import { z } from "zod";
import { configuredAction, procedureName } from "./actions";
import { signInSchema } from "./sign-in";

/** Flags and environment variables arrive as text. */
const fromText = (value: unknown): unknown =>
  typeof value === "string" && value.trim() !== "" ? Number(value) : value;
const fromCommas = (value: unknown): unknown =>
  typeof value === "string" ? value.split(/[\s,]+/).filter(Boolean) : value;
/** For items that may hold spaces. */
const fromList = (value: unknown): unknown =>
  typeof value === "string"
    ? value
        .trim()
        .split(/\s*,\s*/)
        .filter(Boolean)
    : value;

function webAddress(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const plain =
    url && /^https?:$/.test(url.protocol) && !(url.username || url.password || url.search || url.hash);
  return plain && !url.host.includes("*") ? url : undefined;
}

const text = (advice: string): z.ZodString => z.string(advice).min(1, advice);

const publicUrl = z
  .string()
  .refine(webAddress, "Give an http or https address with no query, such as https://trexkit.example.com")
  .transform((address) => new URL(address).href.replace(/\/+$/, ""));

const origin = z
  .string()
  .refine(
    (address) => webAddress(address)?.pathname === "/",
    "Give each origin in full, with no path or wildcard, such as https://extensions.example.com",
  )
  .transform((address) => new URL(address).origin);

const proxyAddress = z.union(
  [z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()],
  "Give the proxies' addresses or ranges, such as 127.0.0.1 or 10.0.0.0/8",
);

const PORT = "Give a port from 1 to 65535, or 0 for any free one";
const HOURS = "Give a number of hours above 0 and at most 8760";

/** Every setting. A key here is the key in trexkit.yml, and `publicUrl` is also read from TREXKIT_PUBLIC_URL. */
export const configSchema = z.strictObject({
  host: text("Give an address to listen on, such as 127.0.0.1").default("127.0.0.1"),
  port: z.preprocess(fromText, z.int(PORT).min(0, PORT).max(65_535, PORT)).default(8765),
  dataDir: text("Give the path of a folder").optional(),
  database: text("Give a database URL, such as sqlite:/srv/trexkit.db").optional(),
  publicUrl: publicUrl.optional(),
  tlsCert: text("Give the path of a PEM certificate").optional(),
  tlsKey: text("Give the path of a PEM key").optional(),
  trustProxy: z.preprocess(fromCommas, z.array(proxyAddress)).default([]),
  metricsToken: z
    .string()
    .regex(/^\S{16,}$/, "Give at least 16 characters, without spaces")
    .optional(),
  allowOrigins: z.preprocess(fromCommas, z.array(origin)).default([]),
  sessionHours: z.preprocess(fromText, z.number(HOURS).positive(HOURS).max(8_760, HOURS)).default(12),
  signIn: signInSchema.optional(),
  hyperdPath: text("Give the path of Tableau's hyperd program").optional(),
  allowFolders: z.preprocess(fromList, z.array(text("Give the path of a folder"))).default([]),
  allowWebhookOrigins: z.preprocess(fromCommas, z.array(origin)).default([]),
  allowProcedures: z.preprocess(fromList, z.array(procedureName)).default([]),
  actions: z.array(configuredAction, "List the actions in the settings file").default([]),
  tableauServer: publicUrl.optional(),
  tableauSite: z.string("Give the site's name as it stands in its address").optional(),
  tableauTokenName: text("Give the name of a personal access token").optional(),
  tableauTokenSecret: text("Give the secret of a personal access token").optional(),
  logLevel: z.enum(["debug", "info", "warn", "error", "silent"]).default("warn"),
});

export type Config = z.output<typeof configSchema>;
