import { Notice, Remedy } from "@trexkit/ui";
import { type Explanation, explanationText } from "@trexkit/ui/core";
import type { ReactElement } from "react";

/** A failure that leaves the rest of the page usable. */
export function FailureNotice({
  explanation,
  onRetry,
}: {
  explanation: Explanation;
  onRetry(): void;
}): ReactElement {
  return (
    <Notice tone="error">
      <p>{explanationText(explanation)}</p>
      <Remedy link remedy={explanation.remedy} onRetry={onRetry} />
    </Notice>
  );
}
