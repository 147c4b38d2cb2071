/** Runs a test, or a `describe`, under `kind` and again under `harsh`: `test("…", BOTH_PROFILES, async () => {})`. */
export const BOTH_PROFILES = { tag: "@both-profiles" };
