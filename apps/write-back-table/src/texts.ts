export { tableText as t } from "@trexkit/ui/core";
