import { Section } from "@trexkit/ui";
import type { ReactElement } from "react";
import type { Chart } from "../chart/chart";
import { manualOrders, orderedGroups } from "../model/order";
import { MAX_DECIMALS, MAX_TOP_N } from "../settings";
import { Choice, Color, Count, type Draft, Flag, Words } from "./controls";
import { ManualOrder } from "./manual-order";

export function ChartSection({ draft }: { draft: Draft }): ReactElement {
  const waterfall = draft.settings.layout === "waterfall";
  return (
    <Section title="Chart">
      <div className="tk-grid">
        <Choice
          draft={draft}
          name="layout"
          label="Layout"
          options={{ waterfall: "Waterfall", bars: "Plain bars" }}
        />
        <Choice
          draft={draft}
          name="orientation"
          label="Orientation"
          options={{ auto: "Automatic", vertical: "Vertical", horizontal: "Horizontal" }}
        />
      </div>
      <div>
        <Flag draft={draft} name="valueLabels" label="Value labels" />
        <Flag draft={draft} name="percentChange" label="Percent change" />
        <Flag draft={draft} name="axis" label="Axis and grid lines" />
        {waterfall && <Flag draft={draft} name="connectors" label="Connectors" />}
        {waterfall && (
          <Flag draft={draft} name="axisBreak" label="Break the axis under a large opening total" />
        )}
      </div>
    </Section>
  );
}

export function TotalsSection({ draft, chart }: { draft: Draft; chart: Chart }): ReactElement {
  const { baseline, total: field, value } = chart.series.names;
  const waterfall = draft.settings.layout === "waterfall";
  const bridge = waterfall && baseline !== undefined;
  const methods = {
    auto: "Automatic",
    sum: waterfall ? "Running sum" : "Sum",
    average: "Average",
    min: "Minimum",
    max: "Maximum",
    last: "Last",
    field: `Sum of ${field ?? "the Total field"}`,
    weighted: `Average weighted by ${field ?? "the Total field"}`,
  };
  const closing = bridge && !chart.series.severalMeasures ? value : "Total";
  return (
    <Section title="Totals">
      <div className="tk-grid">
        <Choice draft={draft} name="total" label="Grand total" options={{ ...methods, none: "None" }} />
        <Words draft={draft} name="totalName" label="Total name" placeholder={closing} />
        <Choice
          draft={draft}
          name="subtotal"
          label="Subtotals"
          options={{ ...methods, group: "Sum of the group", none: "None" }}
        />
        <Words draft={draft} name="subtotalName" label="Subtotal name" placeholder="Subtotal" />
        {bridge && <Words draft={draft} name="openingName" label="Opening name" placeholder={baseline} />}
      </div>
      <p className="tk-hint">
        Automatic sums the field on the Total tile, or else the steps. Subtotals need two fields on Step.
      </p>
    </Section>
  );
}

const ORDERS = {
  auto: "Automatic",
  label: "By label",
  descending: "By value, highest first",
  ascending: "By value, lowest first",
  detail: "By the number or date on Detail",
  data: "As in the data",
  reversed: "The data reversed",
  manual: "Manual",
};

export function OrderSection(props: {
  draft: Draft;
  chart: Chart;
  locale: string;
  isSample: boolean;
}): ReactElement {
  const { draft, chart, locale, isSample } = props;
  const { settings, change } = draft;
  const groups =
    settings.order === "manual" && !isSample ? orderedGroups(chart.series, settings, locale) : [];
  const stored = manualOrders(chart.series, settings);
  const outer = groups.flatMap(({ member }) => member ?? []);
  return (
    <Section title="Steps">
      <Choice draft={draft} name="order" label="Order" options={ORDERS} />
      {settings.order === "detail" && !chart.series.steps.some(({ rank }) => rank !== undefined) && (
        <p className="tk-hint">Put a number or a date on Detail. Until then the order is automatic.</p>
      )}
      {outer.length > 0 && (
        <ManualOrder
          label="Order of the groups"
          members={outer}
          stored={stored.manualGroups}
          onChange={(manualGroups) => change({ manualGroups })}
        />
      )}
      {groups.length > 0 && (
        <ManualOrder
          label="Order of the steps"
          members={groups.flatMap(({ steps }) => steps.map(({ member }) => member))}
          stored={stored.manualSteps}
          onChange={(manualSteps) => change({ manualSteps })}
        />
      )}
      <div className="tk-grid">
        <Count draft={draft} name="topN" label="Top N steps" most={MAX_TOP_N} placeholder="All" />
        <Words draft={draft} name="otherName" label="Name for the rest" placeholder="Other" />
      </div>
    </Section>
  );
}

export function ColorsSection({ draft }: { draft: Draft }): ReactElement {
  const palettes = {
    safe: "Blue and orange (colour-blind safe)",
    classic: "Green and red",
    custom: "Custom",
  };
  return (
    <Section title="Colours">
      <Choice draft={draft} name="palette" label="Palette" options={palettes} />
      {draft.settings.palette === "custom" && (
        <div className="wf-colors">
          <Color draft={draft} name="goodColor" label="Good" />
          <Color draft={draft} name="badColor" label="Bad" />
          <Color draft={draft} name="totalColor" label="Totals" />
        </div>
      )}
      <Flag draft={draft} name="increaseIsBad" label="An increase is bad, as for costs" />
    </Section>
  );
}

export function NumbersSection({ draft }: { draft: Draft }): ReactElement {
  const { numberStyle } = draft.settings;
  const styles = { sheet: "As on the sheet", number: "Number", percent: "Percentage" };
  const units = {
    none: "None",
    thousands: "Thousands (K)",
    millions: "Millions (M)",
    billions: "Billions (B)",
  };
  return (
    <Section title="Numbers">
      <Choice draft={draft} name="numberStyle" label="Number format" options={styles} />
      {numberStyle !== "sheet" && (
        <div className="tk-grid">
          <Words draft={draft} name="prefix" label="Prefix" />
          <Words draft={draft} name="suffix" label="Suffix" />
          <Count draft={draft} name="decimals" label="Decimal places" most={MAX_DECIMALS} placeholder="0" />
          {numberStyle === "number" && <Choice draft={draft} name="units" label="Units" options={units} />}
        </div>
      )}
    </Section>
  );
}
