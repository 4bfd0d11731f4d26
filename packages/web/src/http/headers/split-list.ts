/** Splits a setting at its commas, but not at those in `[80,81]` or `{a,b}`. */
export function splitList(text: string): string[] {
  const items = text.match(/(?:\[[^\]]*\]|\{[^}]*\}|[^,])+/g) ?? [];
  return items.map((item) => item.trim()).filter(Boolean);
}
