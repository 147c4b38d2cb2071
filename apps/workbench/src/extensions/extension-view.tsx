import { messageOf, type Placement, runsExtensions } from "@trexkit/host";
import { translate } from "@trexkit/manifest";
import { type ReactElement, useEffect, useState } from "react";
import { useWorkbench } from "../state/store";
import { Popover } from "../widgets/popover";
import { HostedFrame } from "./hosted-frame";
import { type Loaded, loadExtension } from "./load";

function AuthorBar({ manifest, extension, reload }: Loaded & { reload(): void }): ReactElement {
  const { host, environment } = useWorkbench();
  const { name } = extension.zone;
  const frame = host.frameOf(name);
  return (
    <div className="author-bar">
      {manifest.icon && <img alt="" src={`data:image/png;base64,${manifest.icon}`} />}
      <span>{extension.zone.type === "viz" ? translate(manifest.name, environment.locale) : name}</span>
      <Popover className="menu" label={`${name} menu`}>
        {(close) => (
          <>
            {manifest.configureMenu && (
              <button
                type="button"
                disabled={!frame?.initialized || !frame.menuIds.includes("configure")}
                onClick={() => {
                  close();
                  frame?.notify("context-menu-click", { id: "configure" });
                }}
              >
                {extension.zone.type === "viz" ? "Format Extension…" : "Configure…"}
              </button>
            )}
            <button type="button" onClick={reload}>
              Reload
            </button>
            <p>
              <strong>
                {translate(manifest.name, environment.locale)} {manifest.version}
              </strong>
              {translate(manifest.description, environment.locale)}
            </p>
          </>
        )}
      </Popover>
    </div>
  );
}

interface Props {
  zone: Placement;
  /** Shown above a viz extension. */
  title?: string;
}

function LoadedExtension({ zone, title, reload }: Props & { reload(): void }): ReactElement {
  const { host, dashboard, environment } = useWorkbench();
  const [loaded, setLoaded] = useState<Loaded>();
  const [problem, setProblem] = useState<string>();

  useEffect(() => {
    loadExtension(host, dashboard, zone).then(setLoaded, (error: unknown) => setProblem(messageOf(error)));
  }, [host, dashboard, zone]);

  if (problem !== undefined) {
    return (
      <div className="card zone-message">
        <p role="alert" data-problem-of={zone.name}>
          {problem}
        </p>
        <button type="button" onClick={reload}>
          Try again
        </button>
      </div>
    );
  }
  return (
    <div className="card extension">
      {loaded && environment.mode === "authoring" && <AuthorBar {...loaded} reload={reload} />}
      {title && (
        <div className="sheet-title">
          <h2>{title}</h2>
        </div>
      )}
      {loaded && <HostedFrame extension={loaded.extension} />}
    </div>
  );
}

/** An extension learns its environment only as it starts, so any change to that starts it again. */
export function ExtensionView(props: Props): ReactElement {
  const environment = useWorkbench((state) => state.environment);
  const [reloads, setReloads] = useState(0);
  if (!runsExtensions(environment)) {
    return (
      <p className="card zone-message">
        This version of Tableau runs no extension in an export or a subscription, and leaves its zone blank.
      </p>
    );
  }
  return (
    <LoadedExtension
      key={JSON.stringify([environment, reloads])}
      {...props}
      reload={() => setReloads(reloads + 1)}
    />
  );
}
