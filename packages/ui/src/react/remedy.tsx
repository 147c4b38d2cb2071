import { createContext, type ReactElement, useContext } from "react";
import { type Explanation, commonText as t } from "../core";
import { Button } from "./button";

/** Opens the Configure dialog. Viewers have none. */
export const ConfigureContext = createContext<(() => void) | undefined>(undefined);

export interface RemedyProps extends Pick<Explanation, "remedy"> {
  onRetry?(): void;
  /** Draws the button as a link, to stand in a message. */
  link?: boolean;
}

/** The button that can mend a failure, if this person has one. */
export function RemedyButton({ remedy, onRetry, link }: RemedyProps): ReactElement | null {
  const configure = useContext(ConfigureContext);
  const act = remedy && { configure, retry: onRetry, reload: () => location.reload() }[remedy];
  if (!remedy || !act) return null;
  return (
    <Button variant={link ? "link" : remedy === "retry" ? "outline" : "primary"} onClick={act}>
      {t(remedy)}
    </Button>
  );
}

/** That button, or whom to ask. */
export function Remedy(props: RemedyProps): ReactElement {
  const configure = useContext(ConfigureContext);
  if (props.remedy === "configure" && !configure) return <p className="tk-hint">{t("askAuthor")}</p>;
  return <RemedyButton {...props} />;
}
