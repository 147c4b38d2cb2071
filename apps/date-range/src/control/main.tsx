import "./control.css";
import { Face, Loading, mountExtension } from "@trexkit/ui";
import { type ReactNode, useEffect, useMemo } from "react";
import { useStore } from "zustand";
import { type Settings, settingsFormat } from "../settings";
import { Controller } from "../sync/controller";
import { t } from "../texts";
import { rangeText } from "../words";
import { Control } from "./control";

function DateRange({ settings, authoring }: { settings: Settings; authoring: boolean }): ReactNode {
  const controller = useMemo(() => new Controller(settings), [settings]);
  const { shown, problem, pending } = useStore(controller.store);
  useEffect(() => {
    controller.start();
    return () => controller.stop();
  }, [controller]);

  const invisible = settings.mode === "invisible";
  if (shown && !invisible) return <Control controller={controller} shown={shown} />;
  if (problem) return <Face {...problem} onRetry={() => controller.retry()} />;
  if (!invisible) return <Loading />;
  // Until the range is applied the other sheets are not ready either, which an export must know.
  if (!authoring) return (pending || !shown) && <div aria-busy="true" />;
  return <Face title={t("invisible")} detail={shown?.range && rangeText(shown.range)} />;
}

void mountExtension({
  format: settingsFormat,
  dialog: { width: 600, height: 700 },
  render: (settings, { authoring }) => <DateRange settings={settings} authoring={authoring} />,
});
