import { ConfigureContext } from "@trexkit/ui";
import type { Explanation } from "@trexkit/ui/core";
import { type ReactElement, useContext, useState } from "react";
import { useStore } from "zustand";
import { ALL_DATES, type Range } from "../range/rule";
import { type Choice, canStep } from "../sync/choice";
import type { Controller } from "../sync/controller";
import { explain } from "../sync/problem";
import { t } from "../texts";
import { rangeText } from "../words";
import { askForRange } from "./calendar-dialog";
import { DateInputs, useTyping } from "./date-inputs";
import { IconButton } from "./icon-button";
import { useLayout } from "./layout";
import { DisagreementMessage, ProblemMessage } from "./message";
import { PresetSelect } from "./preset-select";
import { TwoMonths } from "./two-months";

export function Control({ controller, shown }: { controller: Controller; shown: Choice }): ReactElement {
  const { settings, store } = controller;
  const { pending, choices, problem: failure, disagreement } = useStore(store);
  const layout = useLayout();
  const range = shown.range ?? ALL_DATES;
  const choose = (chosen: Range): void => controller.choose({ range: chosen });
  const [typed, setTyped] = useState<Range>();
  const typing = useTyping(range, choices, (chosen) => {
    setTyped(chosen);
    choose(chosen);
  });
  const problem: Explanation | undefined = typing.error ? { title: typing.error.message } : failure;
  const configure = useContext(ConfigureContext);
  const remedy = problem?.remedy === "configure" ? configure : problem?.remedy;
  // A failure without a remedy of its own, such as a range that Tableau adjusted, still comes with the offer.
  const offered = typing.error || remedy ? undefined : disagreement;
  const withButton = Boolean(remedy ?? offered);
  const endless = !canStep(pending ?? shown);

  function openCalendar(): void {
    askForRange(range).then(
      (chosen) => chosen && choose(chosen),
      (error: unknown) => store.setState({ problem: explain(error) }),
    );
  }

  return (
    <section
      className={`control control-${layout}${withButton ? " control-with-button" : ""}`}
      aria-label={t("dateRange")}
      aria-busy={pending !== undefined}
    >
      <div className="bar">
        <div className="choices">
          <PresetSelect settings={settings} shown={shown} onRule={(rule) => controller.choose({ rule })} />
          <IconButton
            icon="back"
            label={t("previous")}
            disabled={endless}
            onClick={() => controller.step(-1)}
          />
          <IconButton
            icon="forward"
            label={t("next")}
            disabled={endless}
            onClick={() => controller.step(1)}
          />
          {layout !== "full" && <IconButton icon="calendar" label={t("calendar")} onClick={openCalendar} />}
          <IconButton icon="reset" label={t("reset")} onClick={() => controller.reset()} />
        </div>
        {layout !== "narrow" && <DateInputs range={range} dateStyle={settings.dateStyle} typing={typing} />}
      </div>
      {problem && !offered && <ProblemMessage problem={problem} onRetry={() => controller.retry()} />}
      {offered && (
        <DisagreementMessage
          disagreement={{ ...offered, ...problem }}
          visible={layout === "narrow" ? undefined : shown.range}
          onApply={choose}
        />
      )}
      <p
        className={layout === "narrow" && !problem && !disagreement ? "words" : "tk-visually-hidden"}
        role="status"
      >
        {shown.range ? rangeText(shown.range) : t("setElsewhere")}
      </p>
      {layout === "full" && (
        <TwoMonths range={range} calendar={settings} generation={choices} typed={typed} onRange={choose} />
      )}
      {/* Last, so that it does not move the calendar under a click that ends the typing. */}
      {typing.note && layout !== "narrow" && !problem && !disagreement && (
        <p className="words" role="alert">
          {typing.note}
        </p>
      )}
    </section>
  );
}
