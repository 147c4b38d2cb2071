export async function fetchText(url: string): Promise<string> {
  const response = await fetch(url, { cache: "no-store" }).catch(() => {
    throw new Error(`No answer from ${url}. Check that its server runs and allows this origin.`);
  });
  const text = await response.text();
  if (response.ok) return text;
  const reason = response.headers.get("content-type")?.startsWith("text/plain") ? text.slice(0, 300) : "";
  throw new Error(`${url} could not be read (HTTP ${response.status}). ${reason}`.trim());
}
