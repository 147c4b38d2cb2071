import type { Option } from "@trexkit/ui";

/**
 * The layout names keys and fields by their ids, which differ from one dataset to the next. This finds, among `options`,
 * each of `ids` or else the one of the same name. `names` has the name of every id that the dialog has shown.
 */
export function matchIds(
  ids: readonly string[],
  options: readonly Option[],
  names: ReadonlyMap<string, string>,
): string[] {
  return ids.flatMap((id) => {
    const match =
      options.find(({ value }) => value === id) ?? options.find(({ label }) => label === names.get(id));
    return match?.value ?? [];
  });
}
