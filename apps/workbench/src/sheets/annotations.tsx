import { summaryColumns, type View } from "@trexkit/host";
import type { ReactElement } from "react";
import { useWorkbench } from "../state/store";

/** The notes that extensions have put on a sheet's marks, listed beneath it. */
export function Annotations({ view }: { view: View }): ReactElement | null {
  const { host, environment } = useWorkbench();
  const notes = host.session.annotations.flatMap((note) => {
    const mark = note.sheet === view.sheet.name && view.marks.find(({ key }) => key === note.mark);
    return mark ? [{ ...note, mark }] : [];
  });
  if (notes.length === 0) return null;
  const dimensions = summaryColumns(view, environment).slice(0, view.dimensions.length);
  return (
    <ul className="annotations" aria-label={`Annotations of ${view.sheet.name}`}>
      {notes.map(({ id, mark, text }) => (
        <li key={id}>
          <strong>{dimensions.map(({ label }) => label(mark)).join(", ")}</strong> {text}
        </li>
      ))}
    </ul>
  );
}
