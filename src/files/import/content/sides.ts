import type { Segment, SideProperties, Stream } from '../../../engine/model/case.js';
import { figure } from '../../../engine/model/fault.js';
import { streamDuty } from '../../../engine/model/sides.js';
import { kelvinPerDegree } from '../../../engine/model/units.js';
import { quote } from '../../file-fault.js';
import { placeIn } from '../../sheets/sheet.js';
import { hasColumn, type Table } from '../layout/table.js';
import { quantityOf } from '../vocabulary/quantities.js';
import type { Approach } from './approach.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import type { YearlyFigures } from './prices.js';
import { standardValue, type Reading, type Readings } from './readings.js';
import { sizeOf } from './roles.js';
import { exceedsRounding, loadOf, type SignConvention } from './stream-load.js';
import type { Temperatures } from './temperatures.js';

/** What turning an entry into a stream or a utility needs to know of the whole case. */
export interface SideContext extends Context {
  temperatures: Temperatures;
  approach: Approach;
  yearly: YearlyFigures;
  signed: SignConvention;
  hasZones: boolean;
  tablesOfStreams: Set<Table>;
  /** For entries that have none */
  defaults: Pick<Readings, 'filmCoefficient' | 'fouling'>;
}

export function endOf(
  end: 'supply' | 'target',
  entry: Entry,
  name: string,
  { temperatures, findings }: SideContext,
): number {
  const reading = entry.readings[end];
  if (reading) return temperatures.absolute(reading);
  const header = placeIn(entry.table.sheet, entry.table.headerRow);
  if (hasColumn(entry.group, end))
    findings.fault(entry.placeOf(end), `${quote(name)} has no ${end} temperature.`, {}, 'MISSING');
  else findings.ask(header, `No column holds the ${end} temperature.`, { option: 'columns' });
  return NaN;
}

function filmOf(
  { readings }: Entry,
  name: string,
  usual: Reading | undefined,
  { findings, options }: SideContext,
): number | undefined {
  const reading = readings.filmCoefficient ?? usual;
  if (options.filmCoefficients?.some((given) => given.name === name)) return undefined;
  return reading && standardValue('filmCoefficient', reading, findings);
}

/** What streams and utilities have alike. */
export function propertiesOf(entry: Entry, name: string, context: SideContext): SideProperties {
  const { findings, approach, defaults, verbatim } = context;
  const { fouling = defaults.fouling, costFactor } = entry.readings;
  const unlessNeutral = (value: number | undefined, neutral: number) =>
    value === neutral && !verbatim ? undefined : value;
  return {
    h: filmOf(entry, name, defaults.filmCoefficient, context),
    fouling: unlessNeutral(fouling && standardValue('fouling', fouling, findings), 0),
    approachContribution: approach.contributionOf(entry),
    costFactor: unlessNeutral(costFactor?.value, 1),
  };
}

/** Temperatures as close as this differ by a spreadsheet's rounding. */
const SAME_TEMPERATURE = 2e-6;

function segmentsOf(rows: Entry[], name: string, supply: number, context: SideContext): Segment[] {
  const { findings, temperatures, approach, signed, verbatim } = context;
  let reached = supply;
  return rows.map((row) => {
    const start = row.readings.supply ? endOf('supply', row, name, context) : reached;
    if (Math.abs(start - reached) > SAME_TEMPERATURE) {
      const message = `This segment of ${quote(name)} starts at ${figure(start)}, but the stream is at ${figure(reached)} there.`;
      findings.fault(row.placeOf('supply'), message);
    }
    const end = endOf('target', row, name, context);
    const span = Math.abs(end - start) < SAME_TEMPERATURE && !verbatim ? 0 : Math.abs(end - start);
    if (span !== 0) reached = end;
    return {
      target: reached,
      ...loadOf(row, name, span * kelvinPerDegree(temperatures.unit), signed, context),
      h: filmOf(row, name, undefined, context),
      approachContribution: row.readings.approachContribution && approach.contributionOf(row),
    };
  });
}

/** What all the segments have is said once, of the stream. */
function withSharedProperties(stream: Stream, segments: Segment[]): Stream {
  const shared = (['h', 'approachContribution'] as const).filter((field) =>
    segments.every((segment) => segment[field] !== undefined && segment[field] === segments[0][field]),
  );
  const only = (value: (field: (typeof shared)[number]) => number | undefined) =>
    Object.fromEntries(shared.map((field) => [field, value(field)]));
  return {
    ...stream,
    ...only((field) => segments[0][field]),
    segments: segments.map((segment) => ({ ...segment, ...only(() => undefined) })),
  };
}

function reportOddities(entry: Entry, name: string, { findings, verbatim }: SideContext): void {
  for (const quantity of ['price', 'credit', 'maxDuty', 'emissions'] as const) {
    if (!entry.readings[quantity]?.value) continue;
    const message = `${quote(name)} was read as a process stream, so its ${quantityOf(quantity).noun} was left out.`;
    const remedy = { option: 'roles', subject: { name: entry.name ?? '' }, choices: ['utility'] } as const;
    findings.assume(entry.placeOf(quantity), message, entry.name === undefined ? {} : remedy);
  }
  if (/^(#\D|\/\/)/.test(name) && !verbatim) {
    findings.assume(entry.placeOf('name'), `${quote(name)} was read as a stream, not as a comment.`);
  }
  const size = sizeOf(entry);
  if (size?.isFormula && size.value === 0) {
    findings.assume(size.place, `${quote(name)} is off, since the stored result of this formula is 0.`);
  }
}

export function streamsOf(entry: Entry, name: string, context: SideContext): Stream[] {
  const { temperatures, signed, verbatim } = context;
  const [supply, target] = [endOf('supply', entry, name, context), endOf('target', entry, name, context)];
  const span = Math.abs(supply - target) * kelvinPerDegree(temperatures.unit);
  const load = entry.segments && !sizeOf(entry) ? {} : loadOf(entry, name, span, signed, context);
  reportOddities(entry, name, context);
  // A kind that the temperatures already show is dropped; one that contradicts them is kept, to be refused.
  const said = entry.kind === 'both' ? undefined : entry.kind;
  const isEvident = said === 'hot' ? supply > target : supply < target;
  const kind = isEvident && !(verbatim && entry.kindInFull) ? undefined : said;
  const properties = propertiesOf(entry, name, context);
  // Spreadsheets fill the row of an idle stream with zeros.
  if ((load.duty ?? load.heatCapacityFlow) === 0) {
    for (const field of ['h', 'costFactor'] as const) properties[field] ||= undefined;
  }
  const zone = context.hasZones ? entry.zone : undefined;
  const stream = { name, supply, target, ...load, kind, ...properties, softTarget: entry.softTarget, zone };
  if (!entry.segments) return [stream];

  const segments = segmentsOf(entry.segments, name, supply, context);
  if (verbatim && entry.segments[0].isSegment) return [{ ...stream, segments }];
  const whole = streamDuty({ ...stream, segments }, temperatures.unit);
  const statesOther = exceedsRounding(streamDuty(stream, temperatures.unit) || whole, whole);
  const ends =
    Math.abs(target - segments[segments.length - 1].target) < SAME_TEMPERATURE
      ? segments[segments.length - 1].target
      : target;
  return [
    withSharedProperties(
      { ...stream, target: ends, ...(!statesOther && { duty: undefined, heatCapacityFlow: undefined }) },
      segments,
    ),
  ];
}
