export { rankingText as t } from "@trexkit/ui/core";
