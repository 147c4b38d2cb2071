import { awaitsPicture, reportRendered } from "@trexkit/api-client/tableau";

const WORKING = ".tk-spinner, [aria-busy=true]";

function pageChange(): Promise<void> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
  });
}

/**
 * Tells an exporting Tableau, once, that the picture is ready: when the page shows no spinner and nothing in it is
 * `aria-busy`. A message counts as a finished picture too, or the export would go on waiting.
 */
export async function reportWhenDrawn(): Promise<void> {
  if (!awaitsPicture()) return;
  do {
    while (document.querySelector(WORKING)) await pageChange();
    await document.fonts.ready;
    // Lets the page measure itself and draw again. A hidden page gets no animation frames, so this is a timer.
    await new Promise((resolve) => setTimeout(resolve, 100));
  } while (document.querySelector(WORKING));
  // Nobody is there to read a message, and it would spoil the picture.
  await reportRendered().catch((error: unknown) => console.error(error));
}
