export { filesText as t } from "@trexkit/ui/core";
