import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { serveFolder } from "./serve";

const parent = mkdtempSync(join(tmpdir(), "trexkit-folder-"));
mkdirSync(join(parent, "site/Pages"), { recursive: true });
for (const file of ["outside.txt", "site/.env", "site/index.html", "site/Pages/ü 1%.html"]) {
  writeFileSync(join(parent, file), file);
}
const site = await serveFolder(join(parent, "site"), { mount: "/mine" });

afterAll(async () => {
  await site.close();
  rmSync(parent, { recursive: true });
});

/** Unlike fetch, this sends the path and the host as they are written. */
function read(path, host = "localhost", headers = {}) {
  const { port } = new URL(site.url);
  return new Promise((resolve) => {
    get({ host: "127.0.0.1", port, path, headers: { host, ...headers } }, async (response) => {
      const body = (await response.toArray()).join("");
      resolve(response.statusCode === 200 ? body : response.statusCode);
    });
  });
}

test.each([
  ["/mine/?a=b", "site/index.html"],
  ["/mine/pages/%C3%9C%201%25.HTML", "site/Pages/ü 1%.html"],
  ["/index.html", 404],
  ["/mine/index.html/more", 404],
  ["/mine/.env", 404],
  ["/mine/../outside.txt", 404],
  ["/mine/..%2Foutside.txt", 404],
  ["/mine/%E0", 404],
])("%s gives %s", async (path, expected) => {
  expect(await read(path)).toBe(expected);
});

test.each([
  ["\uFEFF<!-- é -->\n<!DOCTYPE html>", "\n<p>ü</p>"],
  ["", "<p>No doctype</p>"],
])("a page in a frame gets the storage script after %j, and is otherwise as it was", async (start, rest) => {
  writeFileSync(join(parent, "site/frame.html"), start + rest);
  const framed = await read("/mine/frame.html", "localhost", { "sec-fetch-dest": "iframe" });
  expect(framed.split(/<script>.*localStorage.*<\/script>/)).toEqual([start, rest]);
  expect(await read("/mine/frame.html")).toBe(start + rest);
});

test("a name that is not this machine's own is refused", async () => {
  expect(await read("/mine/", "localhost.example.com")).toBe(403);
});
