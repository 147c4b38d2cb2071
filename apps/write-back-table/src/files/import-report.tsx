// biome-ignore-all lint/suspicious/noArrayIndexKey: a report's lists never change.
import type { BadCell, Dataset, ImportReport } from "@trexkit/contract";
import { ownValue } from "@trexkit/dataset";
import { Notice } from "@trexkit/ui";
import { problemText, valueText } from "@trexkit/write-back-ui";
import type { ReactElement } from "react";
import { remarkText } from "./remarks";
import { t } from "./texts";

export function countsText({ inserted, updated, unchanged }: ImportReport): string {
  return t("counts", { inserted, updated, unchanged });
}

/** In the viewer's language where the fault came as data. */
function badCellText(dataset: Dataset, { row, column, field: name, problem, message }: BadCell): string {
  const field = [...dataset.keys, ...dataset.fields].find((candidate) => candidate.name === name);
  if (!field || !problem || !column) return message;
  return `${t("badCell", { row: String(row), column, field: field.name })} ${problemText(field, problem)}`;
}

export function BadCells({
  dataset,
  cells,
  count,
}: {
  dataset: Dataset;
  cells: BadCell[];
  count: number;
}): ReactElement {
  return (
    <Notice tone="error">
      <p>{t("badCells", { count })}</p>
      <ul>
        {cells.map((cell, index) => (
          <li key={index}>{badCellText(dataset, cell)}</li>
        ))}
      </ul>
    </Notice>
  );
}

export function Preview({ dataset, report }: { dataset: Dataset; report: ImportReport }): ReactElement {
  const filled = [...dataset.keys, ...dataset.fields].filter(({ name }) =>
    report.columns.some(({ field }) => field === name),
  );
  return (
    <>
      {report.remarks.map((remark, index) => (
        <Notice key={index} tone="info">
          {remarkText(remark)}
        </Notice>
      ))}
      <table>
        <caption>{t("firstRecords")}</caption>
        <thead>
          <tr>
            {filled.map(({ id, name }) => (
              <th key={id}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {report.sample.map((values, index) => (
            <tr key={index}>
              {filled.map((field) => (
                <td key={field.id}>{valueText(field, ownValue(values, field.name)).slice(0, 200)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
