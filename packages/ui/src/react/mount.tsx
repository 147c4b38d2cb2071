import {
  type DialogRequest,
  type Environment,
  readSettings,
  type SettingsFormat,
  type StoredSettings,
  start,
  startDialog,
  unlistedSheets,
  watchSettings,
} from "@trexkit/api-client/tableau";
import { Fragment, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import {
  awaitLanguage,
  explainFailure,
  explainSettings,
  explanationText,
  followLanguage,
  followWorkbook,
  reportWhenDrawn,
  setLanguage,
  showDialog,
} from "../core";
import { ErrorBoundary } from "./error-boundary";
import { Face, Loading } from "./face";
import { Notice } from "./notice";
import { ConfigureContext } from "./remedy";

function createScreen(): (content: ReactNode) => void {
  const main = document.body.appendChild(document.createElement("main"));
  main.className = "tk-root";
  const root = createRoot(main);
  // At once, or an export could take the empty page for a finished one.
  flushSync(() => root.render(<Loading />));
  return (content) => root.render(<ErrorBoundary>{content}</ErrorBoundary>);
}

function StartFailure({ error }: { error: unknown }): ReactNode {
  // The library remembers a failed start, so only a reload can try again.
  return <Face {...explainFailure(error)} onRetry={() => location.reload()} />;
}

export interface ExtensionPage<Settings> {
  format: SettingsFormat<Settings>;
  dialog: DialogRequest;
  /** Called again with each change of the settings. */
  render(settings: Settings, environment: Environment): ReactNode;
}

/** Runs an extension's page: start-up, language and theme, the Configure menu, and a face for each early state. */
export async function mountExtension<Settings>({
  format,
  dialog,
  render,
}: ExtensionPage<Settings>): Promise<void> {
  awaitLanguage();
  const show = createScreen();
  let environment: Environment;
  let stored: StoredSettings<Settings>;

  function draw(dialogFailure?: string): void {
    show(
      <ConfigureContext value={environment.authoring ? configure : undefined}>
        {dialogFailure && <Notice tone="error">{dialogFailure}</Notice>}
        {/* New settings arrive before the dialog's list of sheets, which may explain why one was not found. */}
        <Fragment key={unlistedSheets().join()}>
          {stored.status === "ok" ? (
            render(stored.value, environment)
          ) : (
            <Face {...explainSettings(stored.status)} />
          )}
        </Fragment>
      </ConfigureContext>,
    );
  }

  function configure(): void {
    showDialog(dialog).then(
      () => draw(),
      (error: unknown) => draw(explanationText(explainFailure(error))),
    );
  }

  try {
    environment = await start(configure);
  } catch (error) {
    await followLanguage();
    return show(<StartFailure error={error} />);
  }
  await followWorkbook(environment);
  stored = readSettings(format);
  watchSettings(format, (changed) => {
    stored = changed;
    draw();
  });
  draw();
  void reportWhenDrawn();
  if (stored.status === "empty" && environment.authoring) configure();
}

/** Runs a Configure dialog's page. Dialogs are in English, with the author's own numbers and dates. */
export async function mountDialog<Settings>(
  format: SettingsFormat<Settings>,
  render: (
    saved: Settings | undefined,
    environment: Environment & { payload: string },
  ) => ReactNode | Promise<ReactNode>,
): Promise<void> {
  const show = createScreen();
  try {
    const environment = await startDialog();
    setLanguage("en", environment.locale);
    const stored = readSettings(format);
    const content = await render(stored.status === "ok" ? stored.value : undefined, environment);
    show(
      <>
        {stored.status === "newer" && (
          <Notice tone="warning">
            These settings come from a newer version of Trexkit. Saving replaces them.
          </Notice>
        )}
        {content}
      </>,
    );
  } catch (error) {
    show(<StartFailure error={error} />);
  }
}
