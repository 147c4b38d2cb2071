import { useSyncExternalStore } from "react";

/** Pages are told apart by the fragment, so the console needs one file and no knowledge of its own path. */
export const linkTo = (...steps: string[]): string => `#/${steps.join("/")}`;

function subscribe(onChange: () => void): () => void {
  window.addEventListener("hashchange", onChange);
  return () => window.removeEventListener("hashchange", onChange);
}

/** Each step is a page's name or an id, so none needs encoding. */
export function useRoute(): string[] {
  return useSyncExternalStore(subscribe, () => location.hash)
    .split("/")
    .slice(1)
    .filter(Boolean);
}
