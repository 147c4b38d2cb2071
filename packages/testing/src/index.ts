import { test as base } from "@playwright/test";
import type { Profile } from "@trexkit/host";
import { Workbench } from "./workbench";

export { expect } from "@playwright/test";
export type {
  Call,
  Controls,
  Environment,
  Fault,
  FilterChange,
  MarkName,
  Notice,
  Profile,
  Quirk,
  Quirks,
  Settings,
  SheetChange,
  ZoneChange,
} from "@trexkit/host";
export type * from "@trexkit/host/format";
export { type ControlCall, runControl } from "./control";
export type { DialogHandle, ExtensionHandle } from "./extension";
export { frameScripts } from "./frame-scripts";
export * from "./serve";
export type { SheetHandle } from "./sheet";
export { type FaultOptions, type OpenOptions, Workbench } from "./workbench";

/**
 * Playwright turns storage partitioning off, and Chromium then denies cross-site frames all storage, unlike
 * a person's browser. This switch replaces Playwright's own, and keeps the entries that steady a test.
 */
const KEEP_PARTITIONED_STORAGE =
  "--disable-features=AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,PaintHolding,AvoidCorsURLLoaderRestartOnRedirect,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch";

/** For `test.use`, or a project's `use`. */
export interface WorkbenchOptions {
  /** The profile of each `open` that names none. Default: `kind`. */
  workbenchProfile: Profile;
}

export const test = base.extend<WorkbenchOptions & { workbench: Workbench }>({
  workbenchProfile: ["kind", { option: true }],
  launchOptions: [
    async ({ launchOptions, browserName }, use) => {
      const ours = browserName === "chromium" ? [KEEP_PARTITIONED_STORAGE] : [];
      await use({ ...launchOptions, args: [...ours, ...(launchOptions.args ?? [])] });
    },
    { scope: "worker" },
  ],
  workbench: async ({ page, workbenchProfile }, use) => {
    const workbench = new Workbench(page, workbenchProfile);
    await use(workbench);
    await workbench.close();
  },
});
