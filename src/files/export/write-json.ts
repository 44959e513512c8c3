/** Characters. A larger document is not indented, which keeps it within the size that can be read back. */
const LARGEST_INDENTED = 1e6;

export function writeJson(document: unknown): string {
  const compact = JSON.stringify(document);
  return `${compact.length > LARGEST_INDENTED ? compact : JSON.stringify(document, null, 2)}\n`;
}
