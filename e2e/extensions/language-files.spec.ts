import { insideSandbox } from "../support/sandbox";
import { expect, NAME, test } from "./released";

const LANGUAGE_FILE = /\/([a-z]{2})-index-[^/]*\.js$/;
const chartNamed = (frame, name) => frame.locator(`[aria-label^="${name}"]`);

test("a page loads Tableau's language alone, in the sandbox too, and is English if that fails", async ({
  released,
  workbench,
  sandbox,
  page,
}) => {
  const loaded = [];
  page.on("request", (request) => loaded.push(...(LANGUAGE_FILE.exec(request.url())?.slice(1) ?? [])));
  const workbook = await released.load("waterfall");
  const sheet = workbook.sheets.find(({ extension }) => extension);
  sheet.extension.url = (await sandbox("waterfall")).url;
  await workbench.open(workbook, { locale: "de-DE", language: "fr" });
  const frame = insideSandbox(workbench.extension(NAME));
  await expect(chartNamed(frame, "Graphique en cascade")).toHaveAccessibleName(/, \d barres\./);
  expect(loaded).toEqual(["fr"]);

  await page.route(LANGUAGE_FILE, (route) => route.abort());
  await workbench.reload({ language: "ja" });
  await expect(chartNamed(frame, "Waterfall chart")).toHaveAccessibleName(/, \d bars\./);
  await expect(frame.locator("html")).toHaveAttribute("lang", "en");
});

test("plurals are worded in Chromium 87", async ({ released, workbench87, chromium87 }) => {
  await workbench87.open(await released.load("waterfall"), { locale: "es-ES" });
  const frame = await workbench87.extension(NAME);
  const label = await frame.waitFor(() => document.querySelector("[aria-label^=Gráfico]")?.ariaLabel);
  expect(label).toMatch(/, \d barras\./);
  expect(chromium87.errors).toEqual([]);
});
