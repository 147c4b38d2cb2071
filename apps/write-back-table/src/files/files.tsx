import "./files.css";
import type { Dataset } from "@trexkit/contract";
import { Button } from "@trexkit/ui";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import type { TableEditor } from "../editing/table-editor";
import { focusGrid } from "../grid/grid";
import { ExportPanel } from "./export-panel";
import { ImportPanel } from "./import-panel";
import { t } from "./texts";

export type Panel = "import" | "export";

interface Choice {
  open: Panel | undefined;
  onOpen(panel: Panel | undefined): void;
}

export function FileButtons({ open, onOpen, readOnly }: Choice & { readOnly: boolean }): ReactElement {
  const panels: Panel[] = readOnly ? ["export"] : ["import", "export"];
  return (
    <div className="tk-actions">
      {panels.map((panel) => (
        <Button
          key={panel}
          variant="link"
          aria-expanded={open === panel}
          onClick={() => onOpen(open === panel ? undefined : panel)}
        >
          {t(panel)}
        </Button>
      ))}
    </div>
  );
}

export function FilePanel({
  open,
  onOpen,
  editor,
  dataset,
}: Choice & { editor: TableEditor; dataset: Dataset }): ReactElement | null {
  const session = useStore(editor.state, (state) => state.session);
  if (!open || !session) return null;
  const close = (): void => {
    onOpen(undefined);
    focusGrid();
  };
  return (
    <section key={session.username} className="table-files tk-stack" aria-label={t(open)}>
      <div className="tk-actions">
        <h2>{t(open)}</h2>
        <Button variant="link" onClick={close}>
          {t("close")}
        </Button>
      </div>
      {open === "import" ? (
        <ImportPanel editor={editor} session={session} dataset={dataset} onDone={close} />
      ) : (
        <ExportPanel editor={editor} session={session} />
      )}
    </section>
  );
}
