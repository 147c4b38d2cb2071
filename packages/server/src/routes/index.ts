import { accountRoutes } from "./accounts";
import { actionRoutes } from "./actions";
import { auditRoutes } from "./audit";
import { compatibleRoutes } from "./compatible";
import { consoleRoutes } from "./console";
import type { RouteModule } from "./context";
import { datasetRoutes } from "./datasets";
import { demoRoutes } from "./demo";
import { draftRoutes } from "./drafts";
import { extensionLibRoutes } from "./extension-lib";
import { extensionRoutes } from "./extensions";
import { fileRoutes } from "./files";
import { handOverRoutes } from "./hand-overs";
import { healthRoutes } from "./health";
import { homeRoutes } from "./home";
import { metricsRoutes } from "./metrics";
import { openApiRoutes } from "./openapi";
import { recordRoutes } from "./records";
import { rightsRoutes } from "./rights";
import { sessionRoutes } from "./sessions";
import { signInWindowRoutes } from "./sign-in-window";
import { tokenRoutes } from "./tokens";

/** OpenAPI comes first, since it describes only the routes that are added after it. */
export const ROUTE_MODULES: RouteModule[] = [
  openApiRoutes,
  metricsRoutes,
  healthRoutes,
  homeRoutes,
  extensionRoutes,
  extensionLibRoutes,
  sessionRoutes,
  handOverRoutes,
  signInWindowRoutes,
  demoRoutes,
  accountRoutes,
  tokenRoutes,
  datasetRoutes,
  rightsRoutes,
  recordRoutes,
  draftRoutes,
  fileRoutes,
  actionRoutes,
  auditRoutes,
  consoleRoutes,
  compatibleRoutes,
];
