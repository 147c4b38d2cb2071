import type { Dataset, DatasetDefinition, Values } from "@trexkit/contract";
import type { Dashboard, ExtensionZone, Workbook, WriteBack } from "@trexkit/host/format";
import type { Order } from "./orders";

/** What a file in dashboards/ is given. */
export interface Demo {
  /** The local date, as ISO text. */
  today: string;
  /** The rows of the data source "Orders", which any sheet may use. */
  orders: Order[];
  /** The dataset of that name. Only if there is none yet is it created, with these first records. */
  dataset(definition: DatasetDefinition, records?: Values[]): Promise<Dataset>;
  /** Lets a data source or a join read a dataset. */
  writeBack(dataset: Dataset): WriteBack;
  /** An extension's zone without its name and place. `settings` is the value that its dialog would save. */
  extension(app: string, settings?: unknown): Pick<ExtensionZone, "type" | "manifest" | "settings">;
}

/** A dashboard and what it adds to the workbook. Names are workbook-wide, and a filter should list its `sheets`. */
export interface Part extends Partial<Pick<Workbook, "dataSources" | "sheets" | "filters" | "parameters">> {
  dashboard: Dashboard;
}

export type PartBuilder = (demo: Demo) => Part | Promise<Part>;
