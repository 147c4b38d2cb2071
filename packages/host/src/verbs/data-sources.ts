import { SINCE } from "../environment";
import type { Command, Verbs } from "../protocol/command";
import { fieldKnownAs } from "../protocol/wire";
import { captionOf } from "../query/captions";
import { isAggregate, requireField, roleOf, type ShelfField, sourceId } from "../query/fields";
import type { DataSource } from "../workbook/format";
import { sourceFields } from "../workbook/source-fields";

export function describeField({ host, language }: Command, field: ShelfField): object {
  const role = isAggregate(field) ? "measure" : field.level ? "dimension" : roleOf(field);
  const byDefault = field.calculation ? "user" : role === "measure" ? "sum" : "none";
  return {
    id: field.id,
    name: captionOf(field, language),
    role,
    dataType: field.type,
    aggregation: field.aggregation?.name ?? field.level?.aggregation ?? byDefault,
    columnType: role === "measure" ? "continuous" : "discrete",
    isCalculatedField: Boolean(field.calculation),
    isCombinedField: false,
    isGenerated: Boolean(field.generated),
    isHidden: false,
    ...(host.hasApi(SINCE.fieldRoles) && { semanticRole: field.semanticRole, dataRole: field.dataRole }),
  };
}

function describeSource(command: Command, source: DataSource): object {
  const refs = [
    ...sourceFields(source).map(({ name }) => name),
    ...(source.calculations ?? []).map(({ name }) => `AGG(${name})`),
  ];
  return {
    id: sourceId(source),
    name: source.name,
    isExtract: Boolean(source.extract),
    isPublished: false,
    fields: refs
      .map((ref) => requireField(source, ref))
      .map((field) => describeField(command, { ...field, name: field.base, id: `[${field.base}]` })),
  };
}

function schema(command: Command, sources: DataSource[], sheets: string[]): object {
  const usedBy = (sheet: string): object => {
    const id = sourceId(command.session.table(sheet).source);
    return { primaryDataSource: id, referencedDataSourceList: [id] };
  };
  return {
    dataSources: Object.fromEntries(
      sources.map((source) => [sourceId(source), describeSource(command, source)]),
    ),
    worksheetDataSchemaMap: Object.fromEntries(sheets.map((sheet) => [sheet, usedBy(sheet)])),
  };
}

export const dataSourceVerbs: Verbs = {
  "get-data-sources": (command) =>
    schema(command, [command.session.table(command.sheet).source], [command.sheet]),
  "get-all-data-sources": (command) => {
    const { dataSources, sheets } = command.session.workbook;
    const names = sheets.map(({ name }) => name);
    return schema(command, dataSources, names);
  },
  "get-field-and-datasource": (command) => {
    const { session } = command;
    const id = command.text("field-id");
    for (const sheet of command.frame.extension.sheets) {
      const field = fieldKnownAs(session, sheet, id, command.language);
      if (field)
        return {
          field: describeField(command, field),
          "data-source": describeSource(command, session.table(sheet).source),
        };
    }
    throw new Error(`No sheet on the dashboard uses the field ${id}.`);
  },
  "refresh-data-source": async (command) => {
    const { session } = command;
    const id = command.text("data-source-id", "");
    const sources = session.workbook.dataSources.filter((source) => !id || sourceId(source) === id);
    if (sources.length === 0) throw new Error(`There is no data source ${id}.`);
    await Promise.all(sources.map((source) => session.refresh(source)));
  },
};
