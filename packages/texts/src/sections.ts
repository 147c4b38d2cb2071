import * as en from "./catalogues/en";
import { translator } from "./translator";

// The build drops the sections that a page does not use, from its script and from its language files.
export const commonText = /* @__PURE__ */ translator("common", en.common);
export const dateRangeText = /* @__PURE__ */ translator("dateRange", en.dateRange);
export const editingText = /* @__PURE__ */ translator("editing", en.editing);
export const fieldNameText = /* @__PURE__ */ translator("fieldName", en.fieldName);
export const fileRemarkText = /* @__PURE__ */ translator("fileRemark", en.fileRemark);
export const filesText = /* @__PURE__ */ translator("files", en.files);
export const formText = /* @__PURE__ */ translator("form", en.form);
export const historyText = /* @__PURE__ */ translator("history", en.history);
export const presetText = /* @__PURE__ */ translator("preset", en.preset);
export const rankingText = /* @__PURE__ */ translator("ranking", en.ranking);
export const readOnlyReasonText = /* @__PURE__ */ translator("readOnlyReason", en.readOnlyReason);
export const refreshText = /* @__PURE__ */ translator("refresh", en.refresh);
export const serverErrorText = /* @__PURE__ */ translator("serverError", en.serverError);
export const signInText = /* @__PURE__ */ translator("signIn", en.signIn);
export const signInFailureText = /* @__PURE__ */ translator("signInFailure", en.signInFailure);
export const syncScrollbarText = /* @__PURE__ */ translator("syncScrollbar", en.syncScrollbar);
export const tableText = /* @__PURE__ */ translator("table", en.table);
export const fieldValueText = /* @__PURE__ */ translator("fieldValue", en.fieldValue);
export const waterfallText = /* @__PURE__ */ translator("waterfall", en.waterfall);
