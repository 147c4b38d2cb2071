import "./control.css";
import { closeDialog } from "@trexkit/api-client/tableau";
import { Button, mountDialog } from "@trexkit/ui";
import { commonText, followWorkbook } from "@trexkit/ui/core";
import { type ReactElement, useEffect, useState } from "react";
import { ALL_DATES, type Range } from "../range/rule";
import { DEFAULT_SETTINGS, type Settings, settingsFormat } from "../settings";
import { t } from "../texts";
import { decodeRange, encodeRange } from "./calendar-dialog";
import { DateInputs, MESSAGE_ID, useTyping } from "./date-inputs";
import { TwoMonths } from "./two-months";

function CalendarDialog({ settings, initial }: { settings: Settings; initial: Range }): ReactElement {
  const [{ range, picks }, setState] = useState({ range: initial, picks: 0 });
  const pick = (picked: Range): void => setState({ range: picked, picks: picks + 1 });
  const [{ typed, typings }, setTyped] = useState<{ typed?: Range; typings: number }>({ typings: 0 });
  const typing = useTyping(range, picks, (chosen) => {
    setTyped({ typed: chosen, typings: typings + 1 });
    pick(chosen);
  });

  useEffect(() => {
    const closeOnEscape = ({ key, isComposing, repeat }: KeyboardEvent): void => {
      if (key === "Escape" && !isComposing && !repeat) closeDialog();
    };
    window.addEventListener("keydown", closeOnEscape);
    // Keys reach this page only once it has the focus.
    document.querySelector<HTMLElement>('.day[tabindex="0"]')?.focus();
    return () => window.removeEventListener("keydown", closeOnEscape);
  }, []);

  function apply(): void {
    const chosen = typing.commit();
    if (chosen) closeDialog(encodeRange(chosen));
  }

  return (
    <div className="tk-dialog">
      <div className="control control-dialog">
        <DateInputs range={range} dateStyle={settings.dateStyle} typing={typing} />
        <TwoMonths
          range={range}
          calendar={settings}
          generation={typings}
          typed={typed}
          onRange={pick}
          onFirstDay={(day) => pick({ start: day, end: day })}
        />
      </div>
      <div className="tk-dialog-footer">
        <div className="tk-actions">
          <p
            className={`${typing.error ? "tk-field-error" : "tk-hint"} dialog-message`}
            id={MESSAGE_ID}
            role="alert"
          >
            {typing.error?.message ?? typing.note}
          </p>
          <Button onClick={() => closeDialog()}>{commonText("cancel")}</Button>
          <Button variant="primary" onClick={apply}>
            {t("apply")}
          </Button>
        </div>
      </div>
    </div>
  );
}

void mountDialog(settingsFormat, async (settings, environment) => {
  // Unlike Configure, this dialog is for viewers.
  await followWorkbook(environment);
  return (
    <CalendarDialog
      settings={settings ?? DEFAULT_SETTINGS}
      initial={decodeRange(environment.payload) ?? ALL_DATES}
    />
  );
});
