export { signInText as t } from "@trexkit/ui/core";
