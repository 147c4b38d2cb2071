export { dateRangeText as t } from "@trexkit/ui/core";
