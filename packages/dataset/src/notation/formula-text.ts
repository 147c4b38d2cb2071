/** The text of `="00123"`, a formula that programs write so that a spreadsheet keeps the zeros. */
export function formulaText(cell: string): string | undefined {
  if (cell.length < 3 || !cell.startsWith('="') || !cell.endsWith('"')) return undefined;
  const inner = cell.slice(2, -1);
  // A lone quote would end the text, as in ="a"&"b".
  return inner.replaceAll('""', "").includes('"') ? undefined : inner.replaceAll('""', '"');
}
