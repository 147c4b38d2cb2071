export function ownValue<T>(values: Readonly<Record<string, T>>, name: string): T | undefined {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: Chromium 87 has no Object.hasOwn
  return Object.prototype.hasOwnProperty.call(values, name) ? values[name] : undefined;
}
