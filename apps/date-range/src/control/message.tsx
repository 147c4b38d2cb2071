import { Button, RemedyButton } from "@trexkit/ui";
import { type Explanation, explanationText } from "@trexkit/ui/core";
import type { ReactElement, ReactNode } from "react";
import { type Range, sameRange } from "../range/rule";
import type { Disagreement } from "../sync/disagreement";
import { t } from "../texts";
import { rangeText } from "../words";
import { MESSAGE_ID } from "./date-inputs";

function Line({ text, children }: { text: string; children: ReactNode }): ReactElement {
  return (
    <div className="message">
      <p id={MESSAGE_ID} role="alert" title={text}>
        {text}
      </p>
      {children}
    </div>
  );
}

export function ProblemMessage({
  problem,
  onRetry,
}: {
  problem: Explanation;
  onRetry(): void;
}): ReactElement {
  return (
    <Line text={explanationText(problem)}>
      <RemedyButton link remedy={problem.remedy} onRetry={onRetry} />
    </Line>
  );
}

interface DisagreementProps {
  disagreement: Disagreement;
  /** The range that the viewer can see in the control. The button names any other. */
  visible: Range | undefined;
  onApply(range: Range): void;
}

export function DisagreementMessage({ disagreement, visible, onApply }: DisagreementProps): ReactElement {
  const { offer } = disagreement;
  const named = t("applyRangeToAll", { range: rangeText(offer) });
  return (
    <Line text={explanationText(disagreement)}>
      <Button variant="link" title={named} onClick={() => onApply(offer)}>
        {visible && sameRange(visible, offer) ? t("applyToAll") : named}
      </Button>
    </Line>
  );
}
