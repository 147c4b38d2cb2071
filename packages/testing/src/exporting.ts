interface Extensions {
  environment: object;
  initializeAsync(...args: unknown[]): Promise<unknown>;
  reportExtensionRenderComplete?(image?: ArrayBuffer): Promise<void>;
}

interface Answer {
  commandGuid?: string;
  error?: { message: string };
}

/**
 * Library 1.17 adds `environment.isExporting` and `reportExtensionRenderComplete`. This adds the two to an
 * older one, and sends what 1.17 sends. It runs in every frame before its own scripts, and is sent as text.
 */
export function addExportMembers(canReport: boolean): void {
  if (window === window.top) return;
  let tableau: { extensions?: Extensions } | undefined;
  let extended = false;

  function extend(extensions: Extensions): void {
    extended = true;
    if (extensions.reportExtensionRenderComplete) return;
    const initialize = extensions.initializeAsync.bind(extensions);
    extensions.initializeAsync = async (...args) => {
      const result = await initialize(...args);
      Object.defineProperty(extensions.environment, "isExporting", { value: true });
      return result;
    };
    if (!canReport) return;
    let sent = 0;
    extensions.reportExtensionRenderComplete = (image) =>
      new Promise((resolve, reject) => {
        const msgGuid = `00000000-0000-4000-9000-${String(++sent).padStart(12, "0")}`;
        const verbId = "report-extension-render-complete";
        const parameters = {
          "function-name": verbId,
          "has-extension-rendering-timed-out": false,
          ...(image && { "extension-media-blob": image }),
        };
        addEventListener("message", ({ data }: MessageEvent<Answer | null>) => {
          if (data?.commandGuid !== msgGuid) return;
          if (data.error) reject(new Error(`internal-error: ${data.error.message}`));
          else resolve();
        });
        parent.postMessage({ msgGuid, msgType: "command", verbId, parameters }, "*");
      });
  }

  Object.defineProperty(window, "tableau", {
    configurable: true,
    set(value) {
      tableau = value;
    },
    get() {
      if (!extended && tableau?.extensions) extend(tableau.extensions);
      return tableau;
    },
  });
}
