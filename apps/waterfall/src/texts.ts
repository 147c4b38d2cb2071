export { waterfallText as text } from "@trexkit/ui/core";
