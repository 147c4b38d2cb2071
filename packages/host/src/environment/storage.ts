/** The name that the workbench gives a frame whose storage is to be blocked. */
export const FRAME_WITHOUT_STORAGE = "extension_frame_without_storage";

/**
 * Makes storage throw in a frame of that name, as where a browser blocks third-party cookies. A page cannot do
 * that to a frame of another site, so whoever serves or drives the frame runs this ahead of its own scripts.
 */
export const BLOCK_STORAGE_SCRIPT = `if (window.name === "${FRAME_WITHOUT_STORAGE}") {
  const deny = () => {
    throw new DOMException("Access is denied for this document.", "SecurityError");
  };
  for (const store of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(window, store, { configurable: true, get: deny });
  }
  IDBFactory.prototype.open = deny;
}`;
