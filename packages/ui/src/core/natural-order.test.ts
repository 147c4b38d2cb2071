import { expect, test } from "vitest";
import { naturalOrder } from "./natural-order";

test.each([
  ["en-US", ["January", "Feb", "April", "December"]],
  ["de-DE", ["Januar", "März", "May", "Dez."]],
  ["en-US", ["Monday", "Friday", "Sunday"]],
  ["en-US", ["Nov 2026", "Dec 2026", "Jan 2027"]],
  ["en-US", ["Q4 2026", "Q1 2027"]],
  ["en-US", ["Nov 99", "Dec '99", "Jan 00", "Feb-00"]],
  ["en-US", ["Q4 FY99", "2000 Q1", "Q2 00"]],
  ["en-PH", ["01/02/2026", "02/01/2026", "12/31/2026"]],
  ["en-GB", ["02/01/2026", "01/02/2026", "31/12/2026"]],
  ["de-DE", ["31.12.99", "01.01.00"]],
  ["de-DE", ["01/02/2026", "01/13/2026", "02/01/2026"]],
  ["en-US", ["12/2025", "01/2026", "2026-02"]],
  ["en-US", ["April 30, 2026", "May 1, 2026 9:00 AM", "May 1, 2026 1:00 PM"]],
  ["en-US", ["Februar 2026", "März 2026", "Dezember 2026"]],
  ["es-ES", ["diciembre de 2025", "enero de 2026", "T2 2026"]],
  ["ja-JP", ["2025年12月", "2026年2月", "2026年 第2四半期"]],
  ["ja-JP", ["月曜日", "火曜日", "金曜日"]],
  ["de-DE", ["1.2.10", "2.1.10"]],
  ["en-US", ["Ann", "May", "Zoe"]],
  ["en-US", ["apple", "Item 2", "Item 10"]],
])("%s orders %j", (locale, labels) => {
  expect([...labels].reverse().sort(naturalOrder(labels, locale))).toEqual(labels);
});
