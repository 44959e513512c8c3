import { pairExchangers, type Layout } from './pair-exchangers.js';

/** An exchanger on one side of a diff. */
interface ExchangerLabel {
  /** Its position in that side's list of exchangers */
  index: number;
  name: string;
  stage: number;
}

/** Which exchanger a row of a diff is about. */
export interface PairedLabels {
  hot: string;
  cold: string;
  from: ExchangerLabel | null;
  to: ExchangerLabel | null;
}

type Named = Layout['exchangers'][number] & { name: string };

/** One row for each pair of exchangers, with the figures that `compare` gives for it. */
export function comparePairs<Item extends Named, Figures>(
  from: Layout & { exchangers: Item[] },
  to: Layout & { exchangers: Item[] },
  compare: (from: Item | undefined, to: Item | undefined) => Figures,
): (PairedLabels & Figures)[] {
  const find = (items: Item[], index: number | null) => (index === null ? undefined : items[index]);
  const label = (items: Item[], index: number | null) =>
    index === null ? null : { index, name: items[index].name, stage: items[index].stage };
  return pairExchangers(from, to).map((pair) => {
    const { hot, cold } = find(to.exchangers, pair.to) ?? from.exchangers[pair.from ?? 0];
    return {
      hot,
      cold,
      from: label(from.exchangers, pair.from),
      to: label(to.exchangers, pair.to),
      ...compare(find(from.exchangers, pair.from), find(to.exchangers, pair.to)),
    };
  });
}

/** `E4 (H2–C1)`, by its newer name */
export function describePair({ from, to, hot, cold }: PairedLabels): string {
  return `${(to ?? from)?.name} (${hot}–${cold})`;
}
