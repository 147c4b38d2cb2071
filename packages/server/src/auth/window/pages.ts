import type { SignInFailure } from "@trexkit/contract";
import type { Language } from "@trexkit/texts";
import { textsIn } from "@trexkit/texts/catalogues";
import { escapeHtml } from "../../http/html";

export const PAGE_HEADERS = {
  "Content-Type": "text/html; charset=utf-8",
  "Referrer-Policy": "no-referrer",
} as const;

export const STYLE = `
body { margin: 0; padding: 10vh 16px 16px; background: #f5f5f5; color: #333; font: 15px/1.5 "Benton Sans Book", "Segoe UI", -apple-system, Arial, sans-serif; }
main { box-sizing: border-box; max-width: 440px; margin: auto; padding: 28px; border: 1px solid #e1e1e1; border-top: 3px solid #1d7a5b; background: #fff; overflow-wrap: anywhere; }
main.failure { border-top-color: #b92f3c; }
h1 { margin: 0; font-size: 21px; font-weight: 600; }
p { margin: 12px 0 0; }
.code { margin: 20px 0; padding: 12px; background: #e8f2f6; font-size: 36px; font-weight: 600; letter-spacing: 0.12em; text-align: center; user-select: all; }
.warning { padding: 8px 12px; border-left: 3px solid #b4531f; background: #fdf4ec; font-size: 13px; }
.hint { color: #666; font-size: 13px; }
@media (max-width: 360px) { body { padding: 8px; } main { padding: 16px; } .code { font-size: 28px; } }
`;

/** The style sheet's address is relative, so that it works under a proxy's sub-path. */
function page(language: Language, kind: "success" | "failure", title: string, body: string): string {
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
<title>${title} – Trexkit</title>
</head>
<body>
<main class="${kind}">
<h1>${title}</h1>
${body}
</main>
</body>
</html>
`;
}

export function codePage(language: Language, host: string, username: string, code: string): string {
  const t = textsIn(language, "signInWindow");
  const body = `<p class="hint">${t("account")} <strong>${escapeHtml(username)}</strong></p>
<p>${t("enter", { host: escapeHtml(host) })}</p>
<p class="code" translate="no">${code.slice(0, 3)} ${code.slice(3)}</p>
<p class="warning">${t("warning")}</p>`;
  return page(language, "success", t("success"), body);
}

export function failurePage(language: Language, failure: SignInFailure, requestId: string): string {
  const t = textsIn(language, "signInWindow");
  const failureText = textsIn(language, "signInFailure");
  const body = `<p>${failureText(failure)}</p>
<p>${t("again")}</p>
<p class="hint">${t("reference")} ${escapeHtml(requestId)}</p>`;
  return page(language, "failure", failureText("failed"), body);
}
