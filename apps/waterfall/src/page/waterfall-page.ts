import {
  type Environment,
  hoverRow,
  matchRows,
  newestWins,
  onSheetEvent,
  readSettings,
  selectRows,
  vizSheetName,
  watchSettings,
  watchVizStyle,
} from "@trexkit/api-client/tableau";
import { explainFailure, explainSettings, explanationText, showDialog } from "@trexkit/ui/core";
import { isDrawable, toChart } from "../chart/chart";
import { previewPayload } from "../chart/preview-data";
import { DEFAULT_THEME } from "../draw/theme";
import { DEFAULT_SETTINGS, settingsFormat } from "../settings";
import { text } from "../texts";
import { ChartView } from "./chart-view";
import { guideFace, loadingFace, messageFace } from "./faces";
import type { Screen } from "./screen";
import { readSelectedRows, readSheet, type SheetData } from "./sheet-data";
import { applyTheme, themeOf } from "./style";

type State = SheetData | { status: "loading" } | { status: "failed"; error: unknown };

const DIALOG_SIZE = { width: 900, height: 560 };

/** Keeps the chart in step with its worksheet. */
export class WaterfallPage {
  private state: State = { status: "loading" };
  private stored = readSettings(settingsFormat);
  private theme = DEFAULT_THEME;
  private selected: ReadonlySet<number> = new Set();
  /** The last failure that leaves the chart standing, until the next action. */
  private trouble: string | undefined;

  private readonly view = new ChartView({
    // A tooltip that fails is not worth a message at every move of the mouse.
    hover: (row, point) => void hoverRow(row, point).catch(() => undefined),
    select: (rows, point) => {
      this.selection.cancel();
      this.screen.setBusy(false);
      this.selected = new Set(rows);
      selectRows(rows, point).then(
        () => this.setTrouble(undefined),
        (error: unknown) => {
          this.setTrouble(error);
          void this.selection.run();
        },
      );
    },
  });

  private readonly data = newestWins(readSheet, {
    onValue: (data) => this.setState(data),
    onError: (error) => this.setState({ status: "failed", error }),
  });

  private readonly selection = newestWins(
    async () => (this.state.status === "ready" ? readSelectedRows(this.state.table) : new Set<number>()),
    {
      onValue: (rows) => {
        this.screen.setBusy(false);
        if (rows.size === 0 && this.selected.size === 0) return;
        this.selected = rows;
        this.view.select(rows);
      },
      onError: (error) => {
        this.screen.setBusy(false);
        this.setTrouble(error);
      },
    },
  );

  constructor(
    private readonly screen: Screen,
    private readonly environment: Environment,
  ) {
    watchVizStyle((style) => {
      this.theme = themeOf(style);
      applyTheme(this.theme);
      this.render();
    });
    watchSettings(settingsFormat, (stored) => {
      this.stored = stored;
      this.render();
    });
    onSheetEvent(vizSheetName(), "data", () => void this.data.run());
    onSheetEvent(vizSheetName(), "selection", () => void this.selection.run());
    void this.data.run();
  }

  format(): void {
    const series = this.state.status === "ready" ? this.state.series : undefined;
    showDialog({ ...DIALOG_SIZE, payload: previewPayload(series, this.theme) }).then(
      () => this.setTrouble(undefined),
      (error: unknown) => this.setTrouble(error),
    );
  }

  private setState(state: State): void {
    // Until Tableau says what is selected now, the same marks stay lit, wherever their rows have moved.
    const before = this.state.status === "ready" ? this.state.table : { columns: [], rows: [] };
    const kept = { ...before, rows: before.rows.filter((_, row) => this.selected.has(row)) };
    this.selected = state.status === "ready" ? matchRows(state.table, [kept]) : new Set();
    this.state = state;
    this.trouble = undefined;
    this.render();
    this.screen.setBusy(true);
    void this.selection.run();
  }

  private setTrouble(error: unknown): void {
    const trouble = error === undefined ? undefined : explanationText(explainFailure(error));
    if (trouble === this.trouble) return;
    this.trouble = trouble;
    this.render();
  }

  private render(): void {
    const { state, stored, screen } = this;
    const notes = this.trouble ? [this.trouble] : [];
    if (state.status !== "ready") {
      screen.show(this.face(state), notes);
      return;
    }

    const settings = stored.status === "ok" ? stored.value : DEFAULT_SETTINGS;
    if (stored.status === "newer" || stored.status === "damaged") {
      notes.push(explanationText(explainSettings(stored.status)));
    }
    const chart = toChart(state.series, settings, this.environment.locale);
    if (!isDrawable(chart)) {
      screen.show(messageFace({ title: text("tooLarge") }));
      return;
    }
    screen.show(this.view.element, [...notes, ...chart.model.notes]);
    this.view.show(chart, this.theme, this.selected);
  }

  private face(state: Exclude<State, { status: "ready" }>): HTMLElement {
    switch (state.status) {
      case "loading":
        return loadingFace();
      case "incomplete":
        return guideFace(state.encodings);
      case "empty":
        return messageFace({ title: text("noRows"), detail: text("noRowsHint") });
      case "failed":
        return messageFace(explainFailure(state.error), () => void this.data.run());
    }
  }
}
