import { once } from "node:events";
import { get } from "node:http";
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import { extensionDirs, readExtension } from "@trexkit/tooling/extensions";
import { expect, test } from "../support";

const LANGUAGE_FILE = /\/[a-z]{2}-index-/;

/** Asked for again, because budgets are in gzipped bytes and the browser gets Brotli. */
async function gzippedSize(url) {
  const [response] = await once(get(url, { headers: { "accept-encoding": "gzip" } }), "response");
  expect(response.statusCode, url).toBe(200);
  expect(["gzip", undefined], url).toContain(response.headers["content-encoding"]);
  return (await buffer(response)).length;
}

// Outside Tableau a page follows the browser's language.
test.use({ locale: "de-DE" });

for (const dir of extensionDirs()) {
  test(`${basename(dir)} loads within its budget, from its own server alone`, async ({ page, server }) => {
    const { app, budgetKb } = readExtension(dir);
    const urls = [];
    page.on("request", (request) => urls.push(request.url()));
    await page.goto(`${server.url}/extensions/${app}/index.html`, { waitUntil: "networkidle" });
    await expect(page.locator("html")).toHaveAttribute("lang", "de");

    expect(urls.filter((url) => new URL(url).origin !== server.url)).toEqual([]);
    expect(urls).toContainEqual(expect.stringMatching(/\/tableau\.extensions\.[\d.]+\.min\.js$/));

    const languageFiles = urls.filter((url) => LANGUAGE_FILE.test(url));
    expect(languageFiles).toEqual([expect.stringContaining("/de-index-")]);

    // The budget holds for the language whose file is largest.
    const inEach = ["de", "fr", "es", "ja"].map((language) =>
      languageFiles[0].replace(LANGUAGE_FILE, `/${language}-index-`),
    );
    let bytes = Math.max(...(await Promise.all(inEach.map(gzippedSize))));
    for (const url of urls) if (!LANGUAGE_FILE.test(url)) bytes += await gzippedSize(url);
    console.log(`${app} transfers ${(bytes / 1000).toFixed(1)} kB of its ${budgetKb} kB budget.`);
    expect(bytes, "Tableau's library alone is larger, so something went uncounted").toBeGreaterThan(50_000);
    expect(bytes).toBeLessThanOrEqual(budgetKb * 1000);
  });
}
