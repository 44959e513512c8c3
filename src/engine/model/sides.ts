import type { Case, Kind, Period, Stream } from './case.js';
import { sum } from './lists.js';
import { segmentDuties, straightLengths, type Length } from './segments.js';
import { kelvinPerDegree, type TemperatureUnit } from './units.js';

/** A stream or a utility in one period, in the form that calculations use. */
export interface Side {
  name: string;
  kind: Kind;
  isUtility: boolean;
  supply: number;
  target: number;
  /** kW; infinite for a utility */
  duty: number;
  /** In the order of flow; one unless the stream has segments that differ */
  lengths: Length[];
  /** Whether the case gives it in segments, alike or not */
  isSegmented: boolean;
  /** Whether it may stop short of its target */
  isSoft: boolean;
  /** Per kW and year, with its CO₂ at the carbon price; 0 for a stream */
  cost: number | undefined;
  /** kW; infinite unless a utility is limited */
  maxDuty: number;
}

/** What a side takes from its case. Whoever needs only temperatures and duties may leave out the approach. */
export type SideContext = Pick<Case, 'temperatureUnit' | 'costs'> & { minApproach?: number };

export function streamKind({ kind, supply, target }: Pick<Stream, 'kind' | 'supply' | 'target'>): Kind {
  return kind ?? (supply > target ? 'hot' : 'cold');
}

/** A stream that is switched off may give equal temperatures and no kind. */
export const showsKind = ({ kind, supply, target }: Pick<Stream, 'kind' | 'supply' | 'target'>): boolean =>
  kind !== undefined || supply !== target;

/** kW, over all its segments */
export function streamDuty(stream: Stream, unit: TemperatureUnit): number {
  return sum(segmentDuties(stream, unit));
}

/** kW/K, as given or from supply to target; null where the two are equal. */
export function meanFlow(stream: Stream, unit: TemperatureUnit): number | null {
  const span = Math.abs(stream.supply - stream.target) * kelvinPerDegree(unit);
  if (span === 0) return null;
  return (stream.segments ? undefined : stream.heatCapacityFlow) ?? streamDuty(stream, unit) / span;
}

/** The streams that flow in a period: one with no duty counts as absent. */
export function streamSides(period: Period, { temperatureUnit, minApproach = NaN }: SideContext): Side[] {
  return period.streams.flatMap((stream): Side[] => {
    const { name, supply, target } = stream;
    const duties = segmentDuties(stream, temperatureUnit);
    const duty = sum(duties);
    if (duty === 0) return [];
    return [
      {
        ...{ name, kind: streamKind(stream), isUtility: false, supply, target, duty },
        lengths: straightLengths(stream, duties, minApproach),
        isSegmented: stream.segments !== undefined,
        isSoft: stream.softTarget ?? false,
        cost: 0,
        maxDuty: Infinity,
      },
    ];
  });
}

export function utilitySides(period: Period, { minApproach = NaN, costs }: SideContext): Side[] {
  return period.utilities.map((utility) => {
    const { name, kind, supply, target, cost, emissions = 0, maxDuty = Infinity } = utility;
    return {
      ...{ name, kind, isUtility: true, supply, target, duty: Infinity },
      lengths: straightLengths(utility, [Infinity], minApproach),
      isSegmented: false,
      isSoft: false,
      cost: cost === undefined ? undefined : cost + emissions * (costs?.carbonPrice ?? 0),
      maxDuty,
    };
  });
}

/** The streams that flow in a period, then its utilities. */
export const periodSides = (period: Period, context: SideContext): Side[] => [
  ...streamSides(period, context),
  ...utilitySides(period, context),
];

export function sidesByName(period: Period, context: SideContext): Map<string, Side> {
  return new Map(periodSides(period, context).map((side) => [side.name, side]));
}

export type SideIdentity = Pick<Side, 'name' | 'kind' | 'isUtility'>;

/** Every stream and utility that any period names, streams first, in order of first mention. */
export function sideIdentities({ periods }: Pick<Case, 'periods'>): Map<string, SideIdentity> {
  const identities = new Map<string, SideIdentity>();
  for (const stream of periods.flatMap((period) => period.streams)) {
    if (identities.has(stream.name) && !showsKind(stream)) continue;
    identities.set(stream.name, { name: stream.name, kind: streamKind(stream), isUtility: false });
  }
  for (const { name, kind } of periods.flatMap((period) => period.utilities)) {
    identities.set(name, { name, kind, isUtility: true });
  }
  return identities;
}

/** Each period's share of the year, in the case's order. */
export function periodShares({ periods }: Pick<Case, 'periods'>): number[] {
  // Summed in sorted order, so that the order of the periods cannot change the last digit.
  const total = sum(periods.map((period) => period.duration).sort((a, b) => a - b));
  return periods.map((period) => period.duration / total);
}
