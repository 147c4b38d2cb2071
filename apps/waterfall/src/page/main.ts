import "./page.css";
import { start } from "@trexkit/api-client/tableau";
import { awaitLanguage, explainFailure, followLanguage, reportWhenDrawn } from "@trexkit/ui/core";
import { loadingFace, messageFace } from "./faces";
import { Screen } from "./screen";
import { WaterfallPage } from "./waterfall-page";

async function run(): Promise<void> {
  awaitLanguage();
  const screen = new Screen();
  screen.show(loadingFace());
  let page: WaterfallPage | undefined;
  try {
    const environment = await start(() => page?.format());
    await followLanguage(environment);
    void reportWhenDrawn();
    page = new WaterfallPage(screen, environment);
  } catch (error) {
    await followLanguage();
    // The library remembers a failed start, so only a reload can try again.
    screen.show(messageFace(explainFailure(error), () => location.reload()));
  }
}

void run();
