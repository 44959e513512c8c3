function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

const folded = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');

/** The known word that `word` may be a slip for. */
export function nearMatch(word: string, known: Iterable<string>): string | undefined {
  const typed = folded(word);
  const slips = Math.min(2, Math.floor(typed.length / 4));
  const close = (other: string) =>
    Math.abs(other.length - typed.length) <= slips && editDistance(typed, other) <= slips;
  return [...known].find((other) => close(folded(other)));
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const match = nearMatch(word, known);
  return match === undefined ? '' : ` Did you mean "${match}"?`;
}
