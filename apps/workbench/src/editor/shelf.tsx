import { type DataSource, type FieldRef, messageOf } from "@trexkit/host";
import { type DragEvent, type ReactElement, useState } from "react";
import { Icon } from "../widgets/icons";
import { natureOf, offersOf, type Rule, refusal } from "./shelf-rules";

export const FIELD_DRAG_TYPE = "application/x-trexkit-field";

interface Props {
  source: DataSource;
  name: string;
  hint?: string;
  rule: Rule;
  fields: FieldRef[];
  /** Throws to refuse them. */
  onChange(fields: FieldRef[]): void;
}

/** A shelf or an encoding tile. It takes a field by a drop or from its list, which offers only what fits. */
export function Shelf({ source, name, hint, rule, fields, onChange }: Props): ReactElement {
  const [problem, setProblem] = useState<string>();
  const whyNot = (ref: FieldRef, present = fields): string | undefined =>
    refusal(source, name, rule, present, ref);
  const groups = offersOf(source)
    .map((offer) => ({
      name: offer.name,
      refs: [offer.usual, ...offer.others].filter((ref) => !whyNot(ref)),
    }))
    .filter(({ refs }) => refs.length > 0);
  // A workbook's file can put on a tile what an author could not.
  const misfit = fields.map((ref, position) => whyNot(ref, fields.slice(0, position))).find(Boolean);

  function change(next: FieldRef[]): void {
    try {
      onChange(next);
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    const ref = event.dataTransfer.getData(FIELD_DRAG_TYPE);
    const reason = whyNot(ref);
    if (reason) setProblem(reason);
    else change([...fields, ref]);
  }

  return (
    <fieldset
      className="shelf"
      aria-label={name}
      onDragOver={(event) => event.dataTransfer.types.includes(FIELD_DRAG_TYPE) && event.preventDefault()}
      onDrop={drop}
    >
      <div className="shelf-head" title={hint}>
        <strong>{name}</strong>
        <span>{rule.maxCount !== undefined && `${fields.length} of ${rule.maxCount}`}</span>
        <select
          aria-label={`Add to ${name}`}
          value=""
          disabled={groups.length === 0}
          onChange={(event) => change([...fields, event.target.value])}
        >
          <option value="">Add…</option>
          {groups.map((group) => (
            <optgroup key={group.name} label={group.name}>
              {group.refs.map((ref) => (
                <option key={ref} value={ref}>
                  {ref}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      {fields.map((ref) => (
        <div key={ref} className={`pill ${natureOf(source, ref).roles[0]}`}>
          <span title={ref}>{ref}</span>
          <button
            type="button"
            aria-label={`Remove ${ref} from ${name}`}
            onClick={() => change(fields.filter((each) => each !== ref))}
          >
            <Icon name="close" />
          </button>
        </div>
      ))}
      {(problem ?? misfit) && <p role="alert">{problem ?? misfit}</p>}
    </fieldset>
  );
}
