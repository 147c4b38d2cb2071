import { WriteBackError } from "@trexkit/api-client/write-back";
import { SIGN_IN_FAILURES, signInErrorCode } from "@trexkit/contract";
import { explanationText, signInFailureText } from "@trexkit/ui/core";
import { explainServerError } from "../server/server-errors";
import { t } from "./texts";

/** Words a refused password or code for the viewer. */
export function explainRefusal(error: unknown, host: string): string {
  const code = error instanceof WriteBackError ? error.code : undefined;
  if (code === "ERR_WRONG_CODE") return t("wrongCode");
  if (code === "ERR_USER_DISABLED") return signInFailureText("not-allowed");
  const failure = SIGN_IN_FAILURES.find((known) => signInErrorCode(known) === code);
  return failure ? signInFailureText(failure) : explanationText(explainServerError(error, host));
}
