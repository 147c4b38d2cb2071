import { z } from "zod";
import { LIMITS, PASSWORD_LENGTH } from "../constants/limits";
import { SIGN_IN_FAILURES } from "../constants/names";

export const Credentials = z.object({
  username: z.string().max(LIMITS.nameLength),
  password: z.string().max(PASSWORD_LENGTH.max),
  provider: z.string().optional().describe("The id of the provider that checks the password"),
});
export type Credentials = z.infer<typeof Credentials>;

export const Session = z.object({ token: z.string(), expiresAt: z.string() });
export type Session = z.infer<typeof Session>;

export const SignInProvider = z.object({
  id: z.string(),
  label: z.string(),
  method: z
    .enum(["password", "window"])
    .describe("password: name it in POST /api/v1/login. window: sign in through a hand-over"),
});
export type SignInProvider = z.infer<typeof SignInProvider>;

export const SignInOptions = z
  .object({
    password: z.boolean().describe("Whether the server's own accounts can sign in"),
    providers: z.array(SignInProvider),
    demo: z.boolean().describe('Only in "trexkit demo": POST /auth/demo gives a session without credentials'),
  })
  .describe("The ways in that a server offers");
export type SignInOptions = z.infer<typeof SignInOptions>;

export const HandOver = z
  .object({
    id: z.string().describe("Goes into the window's address"),
    secret: z.string().max(100).describe("Never leaves the page"),
  })
  .describe("Ties a sign-in in another window to the page that began it");
export type HandOver = z.infer<typeof HandOver>;

export const SignInFailure = z.enum(SIGN_IN_FAILURES).describe("Why a sign-in through a provider failed");
export type SignInFailure = z.infer<typeof SignInFailure>;

export const HandOverProgress = z
  .discriminatedUnion("status", [
    z.object({ status: z.enum(["none", "pending", "ready"]) }),
    z.object({ status: z.literal("failed"), failure: SignInFailure }),
  ])
  .describe(
    "none: the window has not reached the server, or its time is up. ready: the window shows the code",
  );
export type HandOverProgress = z.infer<typeof HandOverProgress>;
