import type { Store } from "@trexkit/store";
import type { Config } from "../config/schema";
import type { Providers } from "./providers/load";
import type { Throttle } from "./throttle";

/** What signing in needs. */
export interface SignInContext {
  store: Store;
  config: Config;
  throttle: Throttle;
  providers: Providers;
}
