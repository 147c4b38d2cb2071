import { sheetNames } from "@trexkit/api-client/tableau";
import { Button, Checkbox, Choices, Notice, type Option, Select } from "@trexkit/ui";
import { explainFailure, explanationText } from "@trexkit/ui/core";
import type { ReactElement } from "react";
import type { Setup } from "./use-setup";

/** The names as options, after the chosen one if it is no longer among them. */
function optionsWith(names: readonly string[], chosen: string): Option[] {
  const options = names.map((name) => ({ value: name, label: name }));
  if (names.includes(chosen)) return options;
  return [{ value: chosen, label: chosen === "" ? "Choose…" : `${chosen} (missing)` }, ...options];
}

export function SheetPicker({ setup, hint }: { setup: Setup; hint: string }): ReactElement {
  const { sheet, setSheet, columns, retryColumns } = setup;
  const present = sheetNames().includes(sheet);
  const absence =
    sheet === ""
      ? "Add a sheet to this dashboard first."
      : `"${sheet}" is not on this dashboard. Choose another sheet.`;
  return (
    <>
      <Select
        label="Sheet"
        hint={hint}
        value={sheet}
        onChange={setSheet}
        options={optionsWith(sheetNames(), sheet)}
        error={present ? undefined : absence}
      />
      {present && columns.status === "failed" && (
        <Notice tone="error">
          {explanationText(explainFailure(columns.error))}{" "}
          <Button variant="link" onClick={retryColumns}>
            Try again
          </Button>
        </Notice>
      )}
      {columns.status === "ok" && columns.value.length === 0 && (
        <Notice tone="info">
          This sheet shows no data now, so its fields can't be listed. Saved keys are kept.
        </Notice>
      )}
    </>
  );
}

export function RefreshPicker({ setup }: { setup: Setup }): ReactElement {
  const { refreshSheets, setRefreshSheets } = setup;
  return (
    <>
      <Choices
        label="After a save, refresh"
        hint="Tick the sheets that show the dataset. Each data source is refreshed once."
        inline
      >
        {sheetNames().map((name) => (
          <Checkbox
            key={name}
            label={name}
            checked={refreshSheets.includes(name)}
            onChange={(ticked) =>
              setRefreshSheets(
                ticked ? [...refreshSheets, name] : refreshSheets.filter((other) => other !== name),
              )
            }
          />
        ))}
      </Choices>
      {refreshSheets.length > 0 && (
        <Checkbox
          label="Also refresh after other people's saves, at most every 30 seconds"
          checked={setup.refreshOnOthersSaves}
          onChange={setup.setRefreshOnOthersSaves}
        />
      )}
    </>
  );
}
