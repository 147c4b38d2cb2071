import { readColumns, requireFields } from "@trexkit/api-client/tableau";
import type { Dataset } from "@trexkit/contract";
import type { Connection } from "@trexkit/editing";
import { mapKeys } from "./marks";
import type { DatasetLink } from "./server/link";

/** The dataset of a link. Rejects when the sheet lacks a field that supplies one of its keys. */
export async function readLinkedDataset(connection: Connection, link: DatasetLink): Promise<Dataset> {
  const [dataset, columns] = await Promise.all([
    connection.call((client) => client.getDataset(link.datasetId)),
    // Only an early warning. Reading the marks reports whatever is wrong with Tableau's data.
    readColumns(link.sheet).catch(() => []),
  ]);
  requireFields(
    columns,
    mapKeys(dataset.keys, link).map(({ field }) => field),
  );
  return dataset;
}
