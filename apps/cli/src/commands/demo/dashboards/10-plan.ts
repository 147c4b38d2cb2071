import type { DatasetDefinition, Values } from "@trexkit/contract";
import type { DataSource, Sheet, WriteBack, Zone } from "@trexkit/host/format";
import { DOLLARS, monthsBefore, type Order, ordersSource } from "../orders";
import type { Demo, Part } from "../part";

export const SOURCE = "Orders and plan";

export const PLAN: DatasetDefinition = {
  name: "Sales plan",
  mode: "one",
  keys: [
    { name: "Region", type: "text" },
    { name: "Category", type: "text" },
  ],
  fields: [
    { name: "Plan", type: "integer", required: true, min: 0, help: "Sales over 12 months, in dollars" },
    { name: "Confidence", type: "choice", options: ["High", "Medium", "Low"], default: "Medium" },
    { name: "Comment", type: "text", multiline: true, maxLength: 500 },
  ],
};

const SHEETS: Sheet[] = [
  {
    name: "Plan",
    dataSource: SOURCE,
    type: "bar",
    rows: ["Region", "Category"],
    measures: ["SUM(Sales)"],
    reference: "SUM(Plan)",
    tooltip: ["AGG(Gap)"],
  },
  {
    name: "Gap to plan",
    dataSource: SOURCE,
    type: "text",
    rows: ["Region", "Category"],
    measures: ["SUM(Sales)", "SUM(Plan)", "AGG(Gap)"],
  },
  {
    name: "Sales by month",
    dataSource: SOURCE,
    type: "bar",
    columns: ["TRUNC_MONTH(Order Date)"],
    measures: ["SUM(Sales)"],
    colors: ["#76b7b2"],
  },
];

/** Round figures near each mark's sales, some of them met and some missed. */
function firstPlan(orders: Order[]): Values[] {
  const marks = new Map<string, { Region: string; Category: string; sales: number }>();
  for (const [, Region, Category, , , , sales] of orders) {
    const key = `${Region}/${Category}`;
    marks.set(key, { Region, Category, sales: sales + (marks.get(key)?.sales ?? 0) });
  }
  return [...marks.values()].map(({ sales, ...keys }, position) => {
    const ambition = 0.85 + 0.08 * (position % 5);
    return { ...keys, Plan: Math.round((sales * ambition) / 5000) * 5000 };
  });
}

function planSource(orders: Order[], writeBack: WriteBack): DataSource {
  return {
    ...ordersSource(orders),
    name: SOURCE,
    joins: [
      {
        writeBack,
        on: { Region: "Region", Category: "Category" },
        fields: [{ name: "Plan", type: "int", format: DOLLARS }],
      },
    ],
    calculations: [
      { name: "Gap", formula: "SUM(Sales) - SUM(Plan)", format: { ...DOLLARS, signDisplay: "exceptZero" } },
    ],
  };
}

export async function build(demo: Demo): Promise<Part> {
  const firstDay = monthsBefore(demo.today, 11);
  const orders = demo.orders.filter(([date]) => date >= firstDay);
  const dataset = await demo.dataset(PLAN, firstPlan(orders));
  const form = demo.extension("write-back-form", {
    server: "",
    site: "default",
    sheet: "Plan",
    datasetId: dataset.id,
    keys: dataset.keys.map(({ id, name }) => ({ keyId: id, field: name })),
    title: "Adjust the plan",
    refreshSheets: ["Plan"],
  });
  const text = "Sales against plan";
  const subtitle = "The last 12 months. Select a bar, type a new plan and save: its tick and its gap follow.";
  const zones: Zone[] = [
    { type: "title", text, subtitle, x: 0, y: 0, width: 1200, height: 76 },
    {
      type: "sheet",
      sheet: "Plan",
      title: "Sales and plan",
      x: 0,
      y: 76,
      width: 500,
      height: 464,
    },
    { type: "sheet", sheet: "Gap to plan", x: 500, y: 76, width: 400, height: 464 },
    { type: "sheet", sheet: "Sales by month", x: 0, y: 540, width: 900, height: 260 },
    { ...form, name: "Plan form", x: 900, y: 76, width: 300, height: 724 },
  ];
  return {
    dataSources: [planSource(orders, demo.writeBack(dataset))],
    sheets: SHEETS,
    dashboard: { name: "Plan versus actual", zones },
  };
}
