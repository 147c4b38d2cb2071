import { once } from "node:events";
import { createServer } from "node:http";
import { WriteBackClient } from "@trexkit/api-client/write-back";
import { explanationText } from "@trexkit/ui/core";
import { expect, onTestFinished, test } from "vitest";
import { explainServerError } from "./server-errors";

test.each([
  [403, /^The request to plan.test was blocked on the way\. A proxy or firewall refused it with status 403/],
  [401, /was blocked on the way.*status 401/],
  [413, /was blocked on the way.*status 413/],
  [
    502,
    /^The server is not available just now\. The proxy at plan.test got no answer from it \(status 502\)/,
  ],
  [200, /^The answer from plan.test is not Trexkit’s.*status 200/],
  [404, /is not Trexkit’s.*status 404/],
])("a proxy's page with status %i is told for what it is", async (status, text) => {
  const proxy = createServer((_, response) =>
    response.writeHead(status, { "content-type": "text/html" }).end("<h1>No</h1>"),
  );
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  const client = new WriteBackClient({ baseUrl: `http://127.0.0.1:${proxy.address().port}` });
  const error = await client.listDatasets().catch((thrown) => thrown);
  expect(explanationText(explainServerError(error, "plan.test"))).toMatch(text);
});
