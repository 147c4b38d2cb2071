import { type ExtensionInfo, manifestFor } from "@trexkit/manifest";
import { escapeHtml } from "../http/html";

const STYLE = `
body { margin: 0; background: #f5f5f5; color: #333; font: 15px/1.5 "Benton Sans", system-ui, Arial, sans-serif; }
main { max-width: 760px; margin: 0 auto; padding: 40px 20px; }
h1 { margin: 0; font-size: 28px; font-weight: 600; }
h2 { margin: 32px 0 8px; font-size: 18px; font-weight: 600; }
h3 { margin: 0; font-size: 15px; }
p { margin: 4px 0; }
a { color: #1f5f99; }
code { font-size: 12px; color: #595959; overflow-wrap: anywhere; }
ul { margin: 12px 0; padding: 0; list-style: none; }
li { display: flex; flex-wrap: wrap; gap: 16px; align-items: center; margin-bottom: 8px; padding: 16px; background: #fff; border: 1px solid #ddd; border-radius: 3px; }
li div { flex: 1 1 240px; }
li > a { padding: 6px 14px; border-radius: 2px; background: #1f5f99; color: #fff; text-decoration: none; white-space: nowrap; }
li > a:hover { background: #174a78; }
.warning { padding: 8px 12px; border-left: 3px solid #b26a00; background: #fff6e5; }
`;

function card(extension: ExtensionInfo, baseUrl: string): string {
  const name = escapeHtml(extension.name.en_US ?? extension.app);
  const app = escapeHtml(extension.app);
  const zip = `<p><a href="extensions/${app}/${app}.zip" aria-label="Download .zip: ${name}">Download .zip</a> to put it on any static host. It needs no server.</p>`;
  return `<li>
<img src="data:image/png;base64,${escapeHtml(extension.icon)}" alt="" width="48" height="48">
<div><h3>${name}</h3><p>${escapeHtml(extension.description.en_US ?? "")}</p><code>${escapeHtml(manifestFor(extension, baseUrl).url)}</code>${extension.standalone ? zip : ""}</div>
<a href="manifests/${app}.trex" aria-label="Download .trex: ${name}">Download .trex</a>
</li>`;
}

const NEEDS_HTTPS = `<p class="warning">Tableau loads extensions only over HTTPS or from localhost. Put this server behind
an HTTPS proxy and start it with --public-url before you download a manifest.</p>`;

/** Links are relative, so that the page works under a proxy's sub-path. */
export function homePage(
  extensions: readonly ExtensionInfo[],
  baseUrl: string,
  { demo = false } = {},
): string {
  const { protocol, hostname } = new URL(baseUrl);
  const cards = extensions.map((extension) => card(extension, baseUrl)).join("\n");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Trexkit</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<h1>Trexkit</h1>
<p>Tableau extensions, and the server that stores what people enter in them.</p>
${demo ? '<p><a href="workbench/">Open the demo</a> to try them on sample dashboards.</p>' : ""}
<h2>Extensions</h2>
${protocol === "https:" || hostname === "localhost" ? "" : NEEDS_HTTPS}
<p>Download a manifest, then open it as a local extension in Tableau. On Tableau Server or Cloud, an admin first adds the
address under its name to the site's safe list.</p>
${cards ? `<ul>${cards}</ul>` : '<p class="warning">This build has no extensions.</p>'}
<h2>For admins</h2>
<p>The <a href="console/">console</a> has the users, rights, records and audit trail, and what Tableau needs to connect.</p>
<h2>For scripts and monitoring</h2>
<p><a href="api/v1/openapi.json">OpenAPI document</a> · <a href="readyz">Health check</a></p>
</main>
</body>
</html>
`;
}
