import type { DatasetDefinition, Values } from "@trexkit/contract";
import type { Sheet, Zone } from "@trexkit/host/format";
import { DOLLARS, monthsBefore, type Order } from "../orders";
import type { Demo, Part } from "../part";

const SOURCE = "Forecast";
const MONTH = "TRUNC_MONTH(Month)";
const MONTHS_AHEAD = 6;

const FORECAST: DatasetDefinition = {
  name: "Monthly forecast",
  mode: "one",
  keys: [
    { name: "Category", type: "text" },
    { name: "Product", type: "text" },
    { name: "Month", type: "date" },
  ],
  fields: [{ name: "Forecast", type: "integer", min: 0, help: "Sales in dollars" }],
};

const SHEETS: Sheet[] = [
  {
    name: "Forecast by product",
    dataSource: SOURCE,
    type: "text",
    rows: ["Category", "Product"],
    columns: [MONTH],
    measures: ["SUM(Last year)"],
  },
  {
    name: "Forecast by month",
    dataSource: SOURCE,
    type: "bar",
    columns: [MONTH],
    measures: ["SUM(Forecast)"],
    reference: "SUM(Last year)",
  },
];

type Line = [category: string, product: string, month: string, lastYear: number];

/** Each product in each coming month, with its sales a year earlier. */
function comingMonths(orders: Order[], today: string): Line[] {
  const lines = new Map<string, Line>();
  const [from, until] = [monthsBefore(today, 11), monthsBefore(today, 11 - MONTHS_AHEAD)];
  for (const [date, , category, product, , , sales] of orders) {
    if (date < from || date >= until) continue;
    const month = monthsBefore(date, -12);
    const key = `${product} ${month}`;
    lines.set(key, [category, product, month, sales + (lines.get(key)?.[3] ?? 0)]);
  }
  return [...lines.values()];
}

function firstForecast([Category, Product, Month, lastYear]: Line): Values {
  return { Category, Product, Month, Forecast: Math.round((lastYear * 1.08) / 100) * 100 };
}

export async function build(demo: Demo): Promise<Part> {
  const lines = comingMonths(demo.orders, demo.today);
  const dataset = await demo.dataset(FORECAST, lines.map(firstForecast));
  const table = demo.extension("write-back-table", {
    server: "",
    site: "default",
    sheet: "Forecast by product",
    datasetId: dataset.id,
    keys: dataset.keys.map(({ id, name }) => ({
      keyId: id,
      field: name === "Month" ? "MONTH(Month)" : name,
    })),
    title: "Forecast by product",
    acrossKeyId: dataset.keys.find(({ name }) => name === "Month")?.id,
    refreshSheets: ["Forecast by month"],
  });
  const text = "Forecast the next six months";
  const subtitle =
    "Type or paste as in a spreadsheet, or type into a total to spread it. Save, and the bars follow.";
  const zones: Zone[] = [
    { type: "title", text, subtitle, x: 0, y: 0, width: 1200, height: 76 },
    { ...table, name: "Forecast table", x: 0, y: 76, width: 1200, height: 470 },
    {
      type: "sheet",
      sheet: "Forecast by month",
      title: "Forecast against last year",
      x: 0,
      y: 546,
      width: 440,
      height: 254,
    },
    {
      type: "sheet",
      sheet: "Forecast by product",
      title: "Sales a year earlier",
      x: 440,
      y: 546,
      width: 760,
      height: 254,
    },
  ];
  return {
    dataSources: [
      {
        name: SOURCE,
        fields: [
          { name: "Category", type: "string" },
          { name: "Product", type: "string" },
          { name: "Month", type: "date" },
          { name: "Last year", type: "float", format: DOLLARS },
        ],
        rows: lines,
        joins: [
          {
            writeBack: demo.writeBack(dataset),
            on: { Category: "Category", Product: "Product", Month: "Month" },
            fields: [{ name: "Forecast", type: "int", format: DOLLARS }],
          },
        ],
      },
    ],
    sheets: SHEETS,
    dashboard: { name: "Forecast", zones },
  };
}
