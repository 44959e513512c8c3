import type { Case, Kind, Period } from '../../engine/model/case.js';
import { sumOf } from '../../engine/model/lists.js';
import { streamZones } from '../../engine/model/matches.js';
import type { PeriodResult, RatedExchanger } from '../../engine/model/rated-network.js';
import { temperatureAt } from '../../engine/model/segments.js';
import { sideIdentities, streamSides, type Side } from '../../engine/model/sides.js';
import { kelvinPerDegree, type TemperatureUnit } from '../../engine/model/units.js';
import { counted } from '../../engine/model/words.js';
import { formatAmount, formatDuty, formatNumber, formatShare, formatTemperature } from '../svg/figures.js';
import { groupByStage } from './lanes.js';
import type { Mark, Scene, SceneEnd, SceneStream, SceneUnit } from './scene.js';
import { MARKS } from './symbols.js';
import { inZones } from './zones.js';

export type GridCase = Pick<Case, 'temperatureUnit' | 'periods'>;

type GridResult = Pick<
  PeriodResult,
  'period' | 'duty' | 'hotOut' | 'coldOut' | 'hotFraction' | 'coldFraction'
>;

export interface GridExchanger extends Pick<
  RatedExchanger,
  'name' | 'hot' | 'cold' | 'stage' | 'shells' | 'area'
> {
  periods: readonly GridResult[];
}

/** The part of a rated network that a grid diagram shows. */
export interface GridNetwork {
  exchangers: readonly GridExchanger[];
}

/** All by the exchanger's name */
export interface Highlights {
  marks?: ReadonlyMap<string, Mark>;
  selected?: string | null;
  /** Open threads */
  badges?: ReadonlyMap<string, number>;
}

/** A smaller share of the flow is the solver's rounding, not a pipe. */
const LEAST_BYPASS = 0.001;

/** Of a soft stream's duty; less is rounding. */
const LEAST_SHORTFALL = 1e-4;

function workIn(exchanger: GridExchanger, period: string): GridResult | undefined {
  return exchanger.periods.find((result) => result.period === period && result.duty > 0);
}

function bypassShare(parallel: GridExchanger[], kind: Kind, period: string): number {
  const shares = parallel.flatMap((exchanger) => workIn(exchanger, period)?.[`${kind}Fraction`] ?? []);
  const rest = shares.reduce((left, share) => left - share, 1);
  return shares.length && rest >= LEAST_BYPASS ? rest : 0;
}

function loadWords(side: Side, unit: TemperatureUnit): string {
  if (side.supply === side.target)
    return `${side.kind === 'hot' ? 'condenses' : 'boils'}, ${formatDuty(side.duty)}`;
  if (side.lengths.length > 1) return `${side.lengths.length} segments, ${formatDuty(side.duty)}`;
  return `${formatAmount(side.duty / Math.abs(side.supply - side.target) / kelvinPerDegree(unit))} kW/K`;
}

/** What stands under a stream's name and at its ends, once it has exchanged that many kW. */
function streamWords(side: Side | undefined, exchanged: number, unit: TemperatureUnit) {
  if (!side) return { detail: 'absent', supply: '', target: '' };
  const [supply, target] = [side.supply, side.target].map((end) => formatTemperature(end, unit));
  if (!side.isSoft) return { detail: loadWords(side, unit), supply, target };
  const stop = formatTemperature(temperatureAt(side.lengths, exchanged), unit);
  // One that stops while it condenses or boils shows no other temperature, so the kW say it.
  const rest = stop === target ? `, ${formatDuty(side.duty - exchanged)} short` : '';
  const stopsShort = exchanged < side.duty * (1 - LEAST_SHORTFALL);
  return {
    detail: `${loadWords(side, unit)}, soft to ${target}`,
    supply,
    target: stopsShort ? `stops at ${stop}${rest}` : target,
  };
}

function sceneStream(name: string, kind: Kind, side: Side | undefined, context: Context): SceneStream {
  const { heatCase, network, period } = context;
  const unit = heatCase.temperatureUnit;
  const stages = groupByStage(
    network.exchangers.filter((exchanger) => exchanger[kind] === name),
    ({ stage }) => stage,
  );
  const mixed = new Map<number, string>();
  const bypasses = new Map<number, string>();
  let exchanged = 0;
  for (const [stage, parallel] of kind === 'hot' ? stages : stages.reverse()) {
    const duty = sumOf(parallel, (exchanger) => workIn(exchanger, period.name)?.duty ?? 0);
    exchanged += duty;
    if (side && duty > 0 && side.supply !== side.target) {
      mixed.set(stage, formatTemperature(temperatureAt(side.lengths, exchanged), unit));
    }
    // A bypass that any period uses is a pipe, and so stands in every period's diagram.
    if (heatCase.periods.some((other) => bypassShare(parallel, kind, other.name))) {
      bypasses.set(stage, `bypass ${formatShare(bypassShare(parallel, kind, period.name))}`);
    }
  }
  const zone = context.zones.get(name);
  return { name, kind, ...streamWords(side, exchanged, unit), absent: !side, zone, mixed, bypasses };
}

interface Context {
  heatCase: GridCase;
  network: GridNetwork;
  period: Period;
  zones: Map<string, string>;
}

function sceneUnit(
  exchanger: GridExchanger,
  streams: Map<string, SceneStream>,
  context: Context,
  highlights: Highlights,
): SceneUnit {
  const { name, stage, shells, area } = exchanger;
  const work = workIn(exchanger, context.period.name);
  const endOn = (kind: Kind): SceneEnd | null => {
    const stream = streams.get(exchanger[kind]);
    if (!stream) return null;
    const temperature = work?.[`${kind}Out`] ?? null;
    const share = work?.[`${kind}Fraction`] ?? null;
    const outlet =
      temperature === null ? '' : formatTemperature(temperature, context.heatCase.temperatureUnit);
    // The target stands at the stream's end already.
    const isRepeated = outlet === stream.target && (share ?? 1) > 1 - LEAST_BYPASS;
    return {
      stream: stream.name,
      outlet: isRepeated ? '' : outlet,
      share: share === null ? '' : formatShare(share),
    };
  };
  const [hot, cold] = [endOn('hot'), endOn('cold')];
  const mark = highlights.marks?.get(name);
  const badge = highlights.badges?.get(name);
  const duty = work ? formatDuty(work.duty) : 'idle';
  const utility = hot && cold ? '' : ` ${hot ? 'to' : 'from'} ${hot ? exchanger.cold : exchanger.hot}`;
  const hardware = `${counted(shells, 'shell')}, ${area < 1 ? formatAmount(area) : formatNumber(area, 1, 1)} m²`;
  const zones = new Set([exchanger.hot, exchanger.cold].flatMap((side) => context.zones.get(side) ?? []));
  const facts = [
    `${exchanger.hot} to ${exchanger.cold}`,
    zones.size > 1 && `from zone ${[...zones].join(' to zone ')}`,
    `stage ${stage}`,
    duty,
    hardware,
    mark,
    badge && counted(badge, 'open thread'),
  ];
  return {
    name,
    stage,
    hot,
    cold,
    caption: mark ? `${MARKS[mark].sign} ${name}` : name,
    figures: [work ? duty + utility : duty + (utility && `,${utility}`), hardware],
    description: `${name}: ${facts.filter(Boolean).join(', ')}`,
    dormant: !work,
    mark,
    selected: highlights.selected === name,
    badge,
  };
}

export function networkScene(
  heatCase: GridCase,
  network: GridNetwork,
  period: Period,
  highlights: Highlights,
): Scene {
  const context = { heatCase, network, period, zones: streamZones(heatCase) };
  // A diagram shows no approach.
  const sides = new Map(
    streamSides(period, { ...heatCase, minApproach: 0 }).map((side) => [side.name, side]),
  );
  const streams = [...sideIdentities(heatCase).values()]
    .filter(({ isUtility }) => !isUtility)
    .map(({ name, kind }) => sceneStream(name, kind, sides.get(name), context));
  const byName = new Map(streams.map((stream) => [stream.name, stream]));
  return {
    streams: inZones(streams),
    units: network.exchangers.map((exchanger) => sceneUnit(exchanger, byName, context, highlights)),
  };
}
