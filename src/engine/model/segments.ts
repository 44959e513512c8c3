import type { Segment, SideProperties, Stream } from './case.js';
import { kelvinPerDegree, type TemperatureUnit } from './units.js';

/** A length of a stream or utility over which nothing changes but its temperature, and that evenly. */
export interface Length {
  /** kW that the side has exchanged since its supply, where this length begins */
  start: number;
  /** kW; infinite for a utility */
  duty: number;
  /** Equal where it condenses or boils */
  from: number;
  to: number;
  /** 1/h and fouling, m² K/kW; NaN where the film coefficient lacks. */
  resistance: number;
  /** Its part of a match's minimum approach */
  contribution: number;
}

type Course = SideProperties & Pick<Stream, 'supply' | 'target' | 'segments'>;

/** Share by which the slopes of two segments may differ through rounding alone */
const SAME_SLOPE = 1e-11;

/** kW. A stream without segments is its own only one. */
export function segmentDuties(stream: Omit<Stream, 'name'>, unit: TemperatureUnit): number[] {
  const segments: Segment[] = stream.segments ?? [stream];
  return segments.map(({ target, duty, heatCapacityFlow = 0 }, at) => {
    const from = at ? segments[at - 1].target : stream.supply;
    return duty ?? Math.abs(from - target) * kelvinPerDegree(unit) * heatCapacityFlow;
  });
}

/** Degrees per kW; negative on a hot side. */
export const slopeOf = ({ from, to, duty }: Length): number => (to - from) / duty;

const continues = (before: Length, length: Length): boolean =>
  Object.is(before.resistance, length.resistance) &&
  before.contribution === length.contribution &&
  Math.abs(slopeOf(before) - slopeOf(length)) <= SAME_SLOPE * Math.abs(slopeOf(before));

/** Segments that differ in nothing are joined, so that cutting a straight stream changes no result. */
export function straightLengths(side: Course, duties: number[], minApproach: number): Length[] {
  const segments: Segment[] = side.segments ?? [{ target: side.target }];
  const lengths: Length[] = [];
  segments.forEach(({ target, h = side.h, approachContribution = side.approachContribution }, at) => {
    const before = lengths.at(-1);
    const length = {
      start: before ? before.start + before.duty : 0,
      duty: duties[at],
      from: before?.to ?? side.supply,
      to: target,
      resistance: 1 / (h ?? NaN) + (side.fouling ?? 0),
      contribution: approachContribution ?? minApproach / 2,
    };
    if (!before || !continues(before, length)) lengths.push(length);
    else Object.assign(before, { to: target, duty: before.duty + length.duty });
  });
  return lengths;
}

/** The length in which a stream is once it has exchanged `heat` kW. The last goes on past the target. */
export const lengthAt = (lengths: readonly Length[], heat: number): Length =>
  lengths.findLast(({ start }) => start <= heat) ?? lengths[0];

export function temperatureAt(lengths: readonly Length[], heat: number): number {
  const length = lengthAt(lengths, heat);
  return length.from + slopeOf(length) * (heat - length.start);
}

/** The kW after which a stream first has a temperature; infinite where it never gets there. */
export function heatAt(lengths: readonly Length[], temperature: number): number {
  const sign = Math.sign(lengths[lengths.length - 1].to - lengths[0].from);
  const length = lengths.find(({ to }) => sign * (to - temperature) >= 0) ?? lengths[lengths.length - 1];
  if (length.from !== length.to) return length.start + (temperature - length.from) / slopeOf(length);
  return sign * (temperature - length.to) > 0 ? Infinity : length.start;
}
