import type { Command, Verbs } from "../protocol/command";
import { parameterId, type WireValue } from "../protocol/wire";
import { labeller } from "../query/labels";
import { isDateType, requireValue } from "../query/values";
import type { Parameter, Value } from "../workbook/format";
import { requireSummaryData } from "./permissions";

function describeParameter(parameter: Parameter, locale: string): object {
  const { name, type, range } = parameter;
  const list = parameter.list ?? (type === "bool" ? [true, false] : undefined);
  const label = labeller(parameter, locale);
  function cell(input: Value | undefined): WireValue | undefined {
    const value = requireValue(input, parameter);
    // A parameter's values travel as text, whatever its type.
    return value === null ? undefined : { value: String(value), formattedValue: label(value) };
  }
  return {
    name,
    fieldName: parameterId(parameter),
    dataType: type,
    currentValue: cell(parameter.value) ?? { value: "%null%", formattedValue: label(null) },
    allowableValuesType: list ? "list" : range ? "range" : "all",
    allowableValues: list?.map(cell),
    minValue: cell(range?.min),
    maxValue: cell(range?.max),
    stepSize: range?.step,
    dateStepPeriod: range?.step && isDateType(type) ? "days" : undefined,
  };
}

function parameterIn({ session, parameters }: Command): Parameter | undefined {
  // The library misspells "parameter-caption".
  return session.parameters.find(
    (each) =>
      each.name === parameters["paremeter-caption"] ||
      parameterId(each) === parameters["parameter-field-name"],
  );
}

export const parameterVerbs: Verbs = {
  "get-parameters-for-sheet": (command) => {
    requireSummaryData(command);
    return command.session.parameters.map((parameter) => describeParameter(parameter, command.locale));
  },
  "find-parameter": (command) => {
    requireSummaryData(command);
    const parameter = parameterIn(command);
    return parameter ? describeParameter(parameter, command.locale) : {};
  },
  "change-parameter-value": (command) => {
    const parameter = parameterIn(command);
    if (!parameter) throw new Error(`There is no parameter ${command.text("parameter-field-name")}.`);
    command.session.setParameter(parameter.name, command.text("parameter-value"));
    return describeParameter(parameter, command.locale);
  },
};
