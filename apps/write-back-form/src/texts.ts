export { formText as t } from "@trexkit/ui/core";
