export { syncScrollbarText as text } from "@trexkit/ui/core";
