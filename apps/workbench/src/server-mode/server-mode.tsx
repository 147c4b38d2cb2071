import { type ReactNode, useEffect, useState } from "react";
import { useWorkbench } from "../state/store";

const STAND_IN = "vqlweb.js";

const scripts = new Map<string, Promise<boolean>>();

/** Resolves with whether it loaded. */
function runOnce(src: string): Promise<boolean> {
  const loaded =
    scripts.get(src) ??
    new Promise<boolean>((resolve) => {
      const onload = (): void => resolve(true);
      const onerror = (): void => resolve(false);
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });
  scripts.set(src, loaded);
  return loaded;
}

/** Holds a dashboard in Server mode back until its vqlweb.js has run, as Tableau starts no extension before that. */
export function ServerMode({ children }: { children: ReactNode }): ReactNode {
  const { serverMode } = useWorkbench((state) => state.dashboard);
  const { context } = useWorkbench((state) => state.environment);
  // Only a Tableau Server's file can be patched.
  const src = serverMode && ((context === "server" && serverMode.vqlweb) || STAND_IN);
  const [loaded, setLoaded] = useState<boolean>();

  useEffect(() => {
    if (src) void runOnce(src).then(setLoaded);
  }, [src]);

  if (!src || loaded) return children;
  if (loaded === undefined) return null;
  return (
    <main className="start-failure">
      <p role="alert">{src} did not load. Correct the dashboard's "serverMode", then reload.</p>
    </main>
  );
}
