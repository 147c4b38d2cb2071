const LINE_ELEMENTS = /^(?:P|DIV|LI)$/;

/** The text as a browser shows it. The document is never drawn, so `innerText` cannot tell. */
function shownText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return (node.nodeValue ?? "").replace(/[ \t\r\n]+/g, " ");
  if (node.nodeName === "BR") return "\n";
  if (node.nodeName === "STYLE" || node.nodeName === "SCRIPT") return "";
  const text = Array.from(node.childNodes, shownText).join("");
  return LINE_ELEMENTS.test(node.nodeName) ? `${text.trim()}\n` : text;
}

function cellText(cell: Element): string {
  // Spreadsheets write the spaces that they mean as non-breaking ones.
  const lines = shownText(cell).split("\n");
  const text = lines.map((line) => line.replace(/^ +| +$/g, "")).join("\n");
  return text.replace(/^\n+|\n+$/g, "").replaceAll("\u00a0", " ");
}

/** The cells of the HTML that spreadsheets copy beside their text. Undefined unless it is one table and nothing else. */
export function readHtmlTable(html: string): string[][] | undefined {
  // A parsed document runs no script and loads nothing.
  const { body } = new DOMParser().parseFromString(html, "text/html");
  const [table, another] = Array.from(body.querySelectorAll("table"));
  table?.remove();
  if (!table || another || shownText(body).trim() !== "") return undefined;
  // Excel may end with an empty, hidden row that only holds the columns' widths.
  const rows = Array.from(table.rows).filter(
    (row) => row.style.display !== "none" || row.textContent?.trim(),
  );
  const block = rows.map((): string[] => []);
  for (const [top, row] of rows.entries()) {
    let left = 0;
    for (const cell of Array.from(row.cells)) {
      while (block[top]?.[left] !== undefined) left++;
      // A merged cell stands in its first place, as it does in the text.
      for (const [down, covered] of block.slice(top, top + (cell.rowSpan || 1)).entries()) {
        for (let across = 0; across < cell.colSpan; across++) {
          covered[left + across] = down + across === 0 ? cellText(cell) : "";
        }
      }
    }
  }
  return block.length > 0 ? block.map((row) => Array.from(row, (cell = "") => cell)) : undefined;
}
