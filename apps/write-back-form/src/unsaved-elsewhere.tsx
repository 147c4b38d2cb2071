import { Button, Notice } from "@trexkit/ui";
import { editingText } from "@trexkit/ui/core";
import type { ReactElement } from "react";
import { markNamer } from "./mark-names";
import { t } from "./texts";
import type { ViewProps } from "./view-props";

const NAMED = 3;

/** What was typed stays with its marks, so this leads back to it once others are selected. */
export function UnsavedElsewhere({ editor, dataset }: ViewProps): ReactElement | null {
  const keys = editor.keysNotShown();
  if (keys.length === 0) return null;
  const names = keys.slice(0, NAMED).map(markNamer(dataset, []));
  const marks = [...new Set(names), ...(keys.length > NAMED ? ["…"] : [])].filter(Boolean).join(", ");
  return (
    <div className="form-elsewhere">
      <Notice tone="warning">
        <p>
          {t("unsavedElsewhere", { count: keys.length })} {marks && <strong>{marks}</strong>}
        </p>
        <div className="tk-actions">
          <Button
            variant="link"
            onClick={() => editor.open(dataset.mode === "many" ? keys.slice(0, 1) : keys)}
          >
            {editingText("show")}
          </Button>
          <Button variant="link" onClick={() => void editor.discard(keys)}>
            {editingText("discardThese")}
          </Button>
        </div>
      </Notice>
    </div>
  );
}
