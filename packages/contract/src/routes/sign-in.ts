import { z } from "zod";
import { Credentials, HandOver, HandOverProgress, Identity, Session, SignInOptions } from "../wire";
import type { Routes } from "./route";

const secret = HandOver.pick({ secret: true });

export const SIGN_IN_ROUTES = {
  "GET /auth/options": { summary: "List the ways to sign in", access: "public", answer: SignInOptions },
  "POST /api/v1/login": {
    summary: "Sign in with a password",
    access: "public",
    body: Credentials,
    answer: Session,
  },
  "POST /api/v1/logout": { summary: "Revoke the token in use", access: "any-token" },
  "GET /api/v1/me": { summary: "Read who the token belongs to", access: "any-token", answer: Identity },
  "POST /auth/hand-overs": {
    summary: "Begin a sign-in in another window",
    access: "public",
    answer: HandOver,
  },
  "POST /auth/hand-overs/progress": {
    summary: "Read how far the window has come",
    access: "public",
    body: secret,
    answer: HandOverProgress,
  },
  "POST /auth/hand-overs/confirm": {
    summary: "Exchange the secret and the window's code for a token",
    access: "public",
    body: secret.extend({ code: z.string().max(100) }),
    answer: Session,
  },
  "POST /auth/demo": { summary: "Sign in as the demo user", access: "public", answer: Session },
} satisfies Routes;
