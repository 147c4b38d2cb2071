import { commonText } from "@trexkit/ui/core";
import type { Status } from "./explain";

export interface Actions {
  /** Viewers have none. */
  configure?(): void;
  retry(): void;
}

function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  className: string,
  textContent = "",
): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent }));
}

const face = add(add(document.body, "main", "tk-root"), "div", "tk-face");
face.setAttribute("role", "status");

export function showLoading(): void {
  face.textContent = "";
  add(face, "span", "tk-spinner").setAttribute("aria-hidden", "true");
  add(face, "p", "tk-hint", commonText("loading"));
}

export function show({ title, detail, notes = [], remedy }: Status, { configure, retry }: Actions): void {
  face.textContent = "";
  add(face, "p", "tk-face-title", title);
  if (detail) add(face, "p", "tk-hint", detail);
  if (configure) for (const note of notes) add(face, "p", "note", note);
  const button = (className: string, label: string, act: () => void): void =>
    add(face, "button", className, label).addEventListener("click", act);
  if (remedy === "retry") button("tk-button", commonText("retry"), retry);
  if (remedy === "reload")
    button("tk-button tk-button-primary", commonText("reload"), () => location.reload());
  if (remedy !== "configure") return;
  if (configure) button("tk-button tk-button-primary", commonText("configure"), configure);
  else add(face, "p", "tk-hint", commonText("askAuthor"));
}
