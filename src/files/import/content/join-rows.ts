import { LIMITS } from '../../../engine/model/limits.js';
import { groupBy } from '../../../engine/model/lists.js';
import { quote, quoteList } from '../../file-fault.js';
import { Findings } from '../../findings.js';
import { onlyCounts, stemOf, withoutSpaces } from '../vocabulary/name-stems.js';
import { chainsOf, linksOf, overlap, runsOf, type Link } from './chains.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { namesInMatches } from './matches.js';
import { settleNames } from './names.js';
import type { PeriodEntries } from './periods.js';
import { sizeOf, streamsIn } from './roles.js';
import type { Temperatures } from './temperatures.js';

// One stream taken for two costs an exchanger. Two streams taken for one get an exchanger that cannot be built.
// So rows with names of their own are joined only on more evidence than one temperature.

const KEEP_APART = { option: 'joinRows', choices: ['none'] } as const;

/** One period's rows, under the names that they would have if nothing were joined. */
interface Rows {
  links: Link[];
  names: Map<Entry, string>;
}

const familyOf = ({ name, zone }: Entry, stem = name ?? '') => `${withoutSpaces(stem)}\n${zone}`;

/** Rows of one name, or of names such as "Crude 1" and "Crude 2" that never pass through the same temperatures. */
function kindredChains(links: Link[]): Link[][] {
  const named = links.filter(({ entry }) => !onlyCounts(stemOf(entry.name ?? '')));
  const families = groupBy(named, ({ entry }) => familyOf(entry, stemOf(entry.name ?? '').toLowerCase()));
  return [...families.values()].flatMap((family) =>
    ['hot', 'cold']
      .map((kind) => family.filter((link) => (link.kind ?? kind) === kind))
      .flatMap((alike) => (overlap(alike) ? [] : chainsOf(alike))),
  );
}

/** Coincidence may make two neighbours meet. It hardly makes three, or a phase change at just that temperature. */
function isConvincing(run: Link[]): boolean {
  const areCounted = run.every(({ entry }) => onlyCounts(stemOf(entry.name ?? '')));
  if (areCounted) return run.length > 3 || (run.length === 3 && run[1].from === run[1].to);
  return run.length > 2 || run.some(({ from, to }) => from === to);
}

function commonName(members: Entry[], names: string[], taken: Set<string | undefined>): string {
  const stem = stemOf(members[0].name ?? '');
  const isShared = members.every(({ name = '' }) => stemOf(name).toLowerCase() === stem.toLowerCase());
  const isTelling = !onlyCounts(stem) || stem === members[0].zone;
  if (isShared && isTelling && (!taken.has(stem) || names.includes(stem))) return stem;
  const span = `${names[0]} to ${names.at(-1)}`;
  return span.length <= LIMITS.nameLength && !taken.has(span) ? span : names[0];
}

/** A stream is the same pipe all year, so its rows must form one chain in every period. */
function holdsThroughout(members: string[], periods: Rows[]): boolean {
  const wanted = new Set(members);
  return periods.every(
    ({ links, names }) =>
      chainsOf(links.filter(({ entry }) => wanted.has(names.get(entry) ?? ''))).length < 2,
  );
}

/** For each row with a name of its own that is a piece of a longer stream, the name of that stream. */
function streamNames(
  periods: Rows[],
  mentioned: Set<string>,
  { options, findings }: Context,
): Map<string, string> {
  const taken = new Set(
    periods.flatMap(({ names }) => [...names].flatMap(([entry, name]) => [entry.name, name])),
  );
  const candidates = periods.flatMap(({ links, names }) => {
    const counts = groupBy(links, ({ entry }) => familyOf(entry));
    const single = links.filter(
      ({ entry }) => entry.name === undefined || counts.get(familyOf(entry))?.length === 1,
    );
    const kindred = kindredChains(single).map((chain) => ({ chain, isSure: true }));
    const neighbours = runsOf(single).map((chain) => ({
      chain,
      isSure: options.joinRows === 'all' || isConvincing(chain),
    }));
    return [...kindred, ...neighbours]
      .filter(({ chain }) => chain.length > 1)
      .map(({ chain, isSure }) => ({
        isSure,
        members: chain.map(({ entry }) => entry),
        names: chain.map(({ entry }) => names.get(entry) ?? ''),
        isKindred: kindred.some((each) => each.chain === chain),
      }));
  });
  const joined = new Map<string, string>();
  const rank = ({ isSure, isKindred }: (typeof candidates)[number]) =>
    Number(isSure) + Number(isKindred && options.joinRows !== 'all');
  const tried = new Set<string>();
  for (const { isSure, members, names } of candidates.sort(
    (a, b) => rank(b) - rank(a) || b.names.length - a.names.length,
  )) {
    const key = names.join('\n');
    if (tried.has(key) || names.some((name) => joined.has(name) || mentioned.has(name))) continue;
    tried.add(key);
    if (!holdsThroughout(names, periods)) continue;
    if (isSure) {
      const name = commonName(members, names, taken);
      taken.add(name);
      for (const each of names) joined.set(each, name);
    } else {
      const message = `${quoteList(names)} follow on from each other, but were kept as separate streams.`;
      findings.assume(members[1].placeOf('name'), message, { option: 'joinRows', choices: ['all'] });
    }
  }
  return joined;
}

function streamOf(chain: Link[], name: string): Entry {
  const segments = chain.map(({ entry }) => entry);
  const [first] = segments;
  const { supply, fouling, costFactor, overallCoefficient } = first.readings;
  const readings = {
    supply,
    target: segments[segments.length - 1].readings.target,
    fouling,
    costFactor,
    overallCoefficient,
  };
  return { ...first, name, kind: undefined, kindInFull: false, readings, segments };
}

function joinPeriod(
  period: PeriodEntries,
  { links, names }: Rows,
  joined: Map<string, string>,
  mentioned: Set<string>,
  { findings }: Context,
): Entry[] {
  const sharedName = (entry: Entry) => joined.get(names.get(entry) ?? '');
  const nameOf = (entry: Entry) => sharedName(entry) ?? entry.name;
  // An option or a match that names "Crude (2)" needs that row to stay.
  const isSingledOut = (entry: Entry) =>
    names.get(entry) !== entry.name && mentioned.has(names.get(entry) ?? '');
  const named = links.filter(({ entry }) => nameOf(entry) !== undefined);
  const replaced = new Map<Entry, Entry | null>();
  for (const family of groupBy(named, ({ entry }) => familyOf(entry, nameOf(entry))).values()) {
    if (family.some(({ entry }) => isSingledOut(entry))) continue;
    for (const chain of chainsOf(family).filter(({ length }) => length > 1)) {
      const rows = chain.map(({ entry }) => entry);
      const stream = streamOf(chain, nameOf(rows[0]) ?? '');
      const top = family.find((link) => chain.includes(link))?.entry;
      for (const row of rows) replaced.set(row, row === top ? stream : null);
      const which = sharedName(rows[0])
        ? `The rows ${quoteList(
            rows.map((row) => names.get(row) ?? ''),
            4,
          )}`
        : `${rows.length} rows`;
      const message = `${which} continue one another, and were joined as the segments of ${quote(stream.name ?? '')}.`;
      findings.assume((top ?? stream).placeOf('name'), message, KEEP_APART);
    }
  }
  // A piece that is off in this period is no stream beside the pieces that flow.
  const flowing = new Set(links.map(({ entry }) => entry));
  const present = new Set(links.map(({ entry }) => sharedName(entry)));
  return period.entries.flatMap((entry) => {
    if (replaced.has(entry)) return replaced.get(entry) ?? [];
    const name = entry.isUtility ? undefined : sharedName(entry);
    if (name === undefined) return entry;
    if (!flowing.has(entry) && present.has(name) && sizeOf(entry)?.value === 0) return [];
    present.add(name);
    return { ...entry, name };
  });
}

/** Makes one stream with segments of the rows that continue one another. */
export function joinRows(
  periods: PeriodEntries[],
  temperatures: Temperatures,
  context: Context,
): PeriodEntries[] {
  const { options, verbatim } = context;
  if (options.joinRows === 'none') return periods;
  const apart = settleNames(periods, { ...context, findings: new Findings() });
  const rows = periods.map(({ entries }, at) => ({
    links: linksOf(streamsIn(entries), temperatures.absolute),
    names: apart[at],
  }));
  const mentioned = new Set([
    ...namesInMatches(apart, context),
    ...(options.filmCoefficients ?? []).map(({ name }) => name),
  ]);
  const joined = verbatim ? new Map<string, string>() : streamNames(rows, mentioned, context);
  return periods.map((period, at) => ({
    ...period,
    entries: joinPeriod(period, rows[at], joined, mentioned, context),
  }));
}
