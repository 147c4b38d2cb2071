import { type StoredSettings, toFailure } from "@trexkit/api-client/tableau";
import { commonText as t } from "@trexkit/texts";

/** What happened and what to do, ready to show. */
export interface Explanation {
  title: string;
  detail?: string;
  /** The button that can help. Only authors get `configure`; viewers are told to ask one. */
  remedy?: "configure" | "retry" | "reload";
}

export function explainFailure(error: unknown): Explanation {
  const { kind, subject, message } = toFailure(error);
  switch (kind) {
    case "outside-tableau":
      return { title: t("outside"), detail: t("outsideHint") };
    case "permission":
      return { title: t("permission"), detail: t("permissionHint"), remedy: "retry" };
    case "missing-sheet":
      return { title: t("missingSheet", { name: subject }), remedy: "configure" };
    case "unlisted-sheet":
      return {
        title: t("unlistedSheet", { name: subject }),
        detail: t("unlistedSheetHint"),
        remedy: "reload",
      };
    case "missing-field":
      return { title: t("missingField", { name: subject }), remedy: "configure" };
    case "too-many-rows":
      return { title: t("tooManyRows", { limit: Number(subject) }), detail: t("tooManyRowsHint") };
    case "not-authoring":
      return { title: message };
    case "call-failed":
      return { title: t("callFailed"), detail: message, remedy: "retry" };
  }
}

export function explainSettings(status: Exclude<StoredSettings<unknown>["status"], "ok">): Explanation {
  if (status === "newer") return { title: t("damagedSettings"), detail: t("newerSettings") };
  return { title: t(status === "empty" ? "notConfigured" : "damagedSettings"), remedy: "configure" };
}

/** An explanation as one run of text. */
export function explanationText({ title, detail }: Explanation): string {
  return detail ? `${title}. ${detail}` : title;
}
