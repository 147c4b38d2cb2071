import type { ReactElement, ReactNode } from "react";
import { type Explanation, commonText as t } from "../core";
import { Remedy } from "./remedy";

export interface FaceProps extends Explanation {
  onRetry?(): void;
  /** A picture above the title. */
  children?: ReactNode;
}

/** Fills the zone when there is nothing else to show: not set up, empty or failed. */
export function Face({ title, detail, remedy, onRetry, children }: FaceProps): ReactElement {
  return (
    <div className="tk-face" role="status">
      {children}
      <p className="tk-face-title">{title}</p>
      {detail && <p className="tk-hint">{detail}</p>}
      <Remedy remedy={remedy} onRetry={onRetry} />
    </div>
  );
}

export function Loading(): ReactElement {
  return (
    <div className="tk-face" role="status">
      <span className="tk-spinner" aria-hidden="true" />
      <p className="tk-hint">{t("loading")}</p>
    </div>
  );
}
