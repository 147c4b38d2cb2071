import { Button, Notice } from "@trexkit/ui";
import { editingText as t } from "@trexkit/ui/core";
import type { ReactElement, ReactNode } from "react";

const LISTED = 50;

export interface ReviewLine {
  id: string;
  /** Which cell it is. */
  place: string;
  /** What the person entered, and then what stands against it. */
  details: (string | undefined)[];
  actions: [label: string, act: () => void][];
}

interface ReviewListProps<Item> {
  tone: "error" | "warning";
  heading: string;
  items: readonly Item[];
  line(item: Item): ReviewLine;
  /** For all of the items at once. */
  actions?: ReviewLine["actions"];
}

/** The list moves under the pointer, so a press counts only once what it bears on, `about`, has stood still a moment. */
function Actions({ actions, about }: Pick<ReviewLine, "actions"> & { about: string }): ReactNode {
  return (
    <span className="tk-actions">
      {actions.map(([label, act]) => (
        <Button key={label} variant="link" confirms={about} onClick={act}>
          {label}
        </Button>
      ))}
    </span>
  );
}

/** Cells that need a decision, each with the ways to make it. */
export function ReviewList<Item>({
  tone,
  heading,
  items,
  line,
  actions,
}: ReviewListProps<Item>): ReactElement {
  return (
    <div className="wb-review">
      <Notice tone={tone}>
        <p>{heading}</p>
        <ul>
          {items.slice(0, LISTED).map((item) => {
            const { id, place, details, actions } = line(item);
            return (
              <li key={id}>
                <strong>{place}</strong>
                {details.map((detail) => detail && <span key={detail}>{detail}</span>)}
                <Actions actions={actions} about={[id, ...details].join()} />
              </li>
            );
          })}
        </ul>
        {items.length > LISTED && <p>{t("more", { count: items.length - LISTED })}</p>}
        {actions && items.length > 1 && <Actions actions={actions} about={heading} />}
      </Notice>
    </div>
  );
}

interface ConflictListProps<Item> {
  /** Default: that of a save. */
  heading?: string;
  conflicts: readonly Item[];
  describe(conflict: Item): Omit<ReviewLine, "actions">;
  onKeepMine(conflicts: readonly Item[]): void;
  onTakeTheirs(conflicts: readonly Item[]): void;
}

/** Cells that the person and somebody else have both changed. */
export function ConflictList<Item>({
  heading,
  conflicts,
  describe,
  onKeepMine,
  onTakeTheirs,
}: ConflictListProps<Item>): ReactElement {
  return (
    <ReviewList
      tone="warning"
      heading={heading ?? t("conflicts", { count: conflicts.length })}
      items={conflicts}
      line={(conflict) => ({
        ...describe(conflict),
        actions: [
          [t("keepMine"), () => onKeepMine([conflict])],
          [t("takeTheirs"), () => onTakeTheirs([conflict])],
        ],
      })}
      actions={[
        [t("keepAllMine"), () => onKeepMine(conflicts)],
        [t("takeAllTheirs"), () => onTakeTheirs(conflicts)],
      ]}
    />
  );
}
