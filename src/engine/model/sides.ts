import type { Case, Kind, Period, Stream } from './case.js';
import { sum } from './lists.js';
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
  /** kW per degree of the case's unit, so that no temperature is converted; infinite if isothermal */
  flow: number;
  /** kW/(m² K) */
  h: number | undefined;
  /** Per kW and year; 0 for a stream */
  cost: number | undefined;
}

export function streamKind({ kind, supply, target }: Pick<Stream, 'kind' | 'supply' | 'target'>): Kind {
  return kind ?? (supply > target ? 'hot' : 'cold');
}

/** A stream that is switched off may give equal temperatures and no kind. */
export const showsKind = ({ kind, supply, target }: Pick<Stream, 'kind' | 'supply' | 'target'>): boolean =>
  kind !== undefined || supply !== target;

/** kW */
export function streamDuty(stream: Stream, unit: TemperatureUnit): number {
  const span = Math.abs(stream.supply - stream.target) * kelvinPerDegree(unit);
  return stream.duty ?? span * (stream.heatCapacityFlow ?? 0);
}

/** The streams that flow in a period: one with no duty counts as absent. */
export function streamSides(period: Period, unit: TemperatureUnit): Side[] {
  return period.streams.flatMap((stream) => {
    const { name, supply, target, h } = stream;
    const duty = streamDuty(stream, unit);
    if (duty === 0) return [];
    const flow = duty / Math.abs(supply - target);
    return [{ name, kind: streamKind(stream), isUtility: false, supply, target, duty, flow, h, cost: 0 }];
  });
}

export function utilitySides(period: Period): Side[] {
  return period.utilities.map(({ name, kind, supply, target, h, cost }) => {
    return { name, kind, isUtility: true, supply, target, duty: Infinity, flow: Infinity, h, cost };
  });
}

export function sidesByName(period: Period, unit: TemperatureUnit): Map<string, Side> {
  return new Map([...streamSides(period, unit), ...utilitySides(period)].map((side) => [side.name, side]));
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

export function forbiddenTest({ forbiddenMatches }: Case): (hot: string, cold: string) => boolean {
  const pairs = new Set(forbiddenMatches.map(({ hot, cold }) => `${hot}\0${cold}`));
  return (hot, cold) => pairs.size > 0 && pairs.has(`${hot}\0${cold}`);
}
