import type { Stream } from '../../engine/model/case.js';
import { sum } from '../../engine/model/lists.js';
import type { PeriodResult, RatedExchanger, RatedPiece } from '../../engine/model/rated-network.js';
import { periodShares } from '../../engine/model/sides.js';
import { kelvinPerDegree } from '../../engine/model/units.js';
import { approachIn } from '../../engine/thermal/margins.js';
import type { Design } from './design.js';
import {
  FORMATS,
  header,
  labelled,
  note,
  tableOf,
  title,
  usedFields,
  type Field,
  type Page,
  type PageRow,
  type Value,
} from './page.js';
import { EMISSIONS, periodFields, terminalFields } from './period-fields.js';

const { amount, fine, money, ratio, share } = FORMATS;

const SERVICES = { process: 'Process exchanger', heater: 'Heater', cooler: 'Cooler' } as const;

const inKelvin = (difference: number | null, { heatCase }: Design): number | null =>
  difference === null ? null : difference * kelvinPerDegree(heatCase.temperatureUnit);

/** The approach at each end; and inside, and the rule, where the ends and the case do not say them. */
function approachFields({ periods }: RatedExchanger, design: Design): Field<PeriodResult>[] {
  const between = (high: number | null, low: number | null) =>
    high === null || low === null ? null : inKelvin(high - low, design);
  const fields: Field<PeriodResult>[] = [
    ['Approach at hot end (K)', ({ hotIn, coldOut }) => between(hotIn, coldOut), fine],
    ['Approach at cold end (K)', ({ hotOut, coldIn }) => between(hotOut, coldIn), fine],
  ];
  if (periods.some(({ pieces }) => pieces.length))
    fields.push(['Closest approach (K)', (result) => inKelvin(approachIn(result), design), fine]);
  if (periods.some(({ minApproach }) => minApproach !== null && minApproach !== design.heatCase.minApproach))
    fields.push(['Minimum approach (K)', ({ minApproach }) => inKelvin(minApproach, design), fine]);
  return fields;
}

/** What the case says about the two sides, unless it gives their match its U outright. */
function sideFields({ hot, cold, periods }: RatedExchanger, { heatCase }: Design): Field<PeriodResult>[] {
  const match = heatCase.matches?.find((each) => each.hot === hot && each.cold === cold);
  if (match?.overallCoefficient !== undefined) return [];
  const of = (name: string, figure: (side: Stream) => Value) => (result: PeriodResult) => {
    const period = heatCase.periods.find((each) => each.name === result.period);
    const sides = result.duty > 0 && period ? [...period.streams, ...period.utilities] : [];
    const side = sides.find((each) => each.name === name);
    return side && figure(side);
  };
  const film = ({ h, segments }: Stream) => (segments?.some((each) => each.h) ? 'by segment' : h);
  const foulings: Field<PeriodResult>[] = [
    ['Hot fouling (m²K/kW)', of(hot, ({ fouling }) => fouling), ratio],
    ['Cold fouling (m²K/kW)', of(cold, ({ fouling }) => fouling), ratio],
  ];
  return [
    ['Hot film coefficient (kW/m²K)', of(hot, film), ratio],
    ['Cold film coefficient (kW/m²K)', of(cold, film), ratio],
    ...usedFields(foulings, periods),
  ];
}

/** Its part, by duty, of the CO₂ of its utility in a period; null where that states none. */
function emissionsIn({ period, duty }: PeriodResult, { hot, cold }: RatedExchanger, { network }: Design) {
  const utility = network.utilities.find(({ name }) => name === hot || name === cold);
  const use = utility?.periods.find((each) => each.period === period);
  return !use || use.emissions === null ? null : duty && (use.emissions * duty) / use.duty;
}

function pieceRows({ periods }: RatedExchanger, design: Design): PageRow[] {
  const pieces = periods.flatMap(({ period, pieces: own }) =>
    own.map((piece, at) => ({ ...piece, period, number: at + 1 })),
  );
  if (!pieces.length) return [];
  const fields: Field<RatedPiece & { period: string; number: number }>[] = [
    ['Pieces, from the hot end', ({ period, number }) => `${period}, piece ${number}`],
    ...terminalFields(design.network.temperatureUnit),
    ['Minimum approach (K)', ({ minApproach }) => inKelvin(minApproach, design), fine],
    ['U (kW/m²K)', ({ u }) => u, ratio],
    ['LMTD (K)', ({ lmtdKelvin }) => lmtdKelvin, fine],
    ['Required area (m²)', ({ requiredArea }) => requiredArea, fine],
  ];
  return [
    ...tableOf(fields, pieces),
    [],
    note("The pieces' areas add up to the required area, and U and LMTD above are their weighted means."),
    note('FT and the shells come from the four terminal temperatures, and hold for every piece.'),
  ];
}

function periodRows(exchanger: RatedExchanger, design: Design): PageRow[] {
  const figures = periodFields(design.network.temperatureUnit);
  const at = figures.findIndex(([heading]) => heading.startsWith('U ('));
  const emissions: Field<PeriodResult> = [
    EMISSIONS,
    (result) => emissionsIn(result, exchanger, design),
    amount,
  ];
  const fields = [
    ...figures.toSpliced(at, 0, ...approachFields(exchanger, design), ...sideFields(exchanger, design)),
    ...usedFields([emissions], exchanger.periods),
  ];
  const governs = (heading: string, { period }: PeriodResult) =>
    (heading.startsWith('Required area') && period === exchanger.areaPeriod) ||
    (heading === 'Required shells' && period === exchanger.shellsPeriod);
  return [
    header(
      'Period',
      ...exchanger.periods.map(({ period, duty }) => (duty > 0 ? period : `${period} (idle)`)),
    ),
    labelled(
      'Share of the year',
      ...periodShares(design.heatCase).map((value) => ({ value, format: share })),
    ),
    ...fields.map(([heading, get, format]) =>
      labelled(
        heading,
        ...exchanger.periods.map((result) => ({
          value: get(result),
          format,
          style: governs(heading, result) ? ('governing' as const) : undefined,
        })),
      ),
    ),
  ];
}

/** One exchanger as it is to be built, and how it runs in each period. */
export function datasheetPage(exchanger: RatedExchanger, design: Design): Page {
  const { name, area, shells, periods } = exchanger;
  const { currency } = design.network;
  const emissions = periods.flatMap((result) => emissionsIn(result, exchanger, design) ?? []);
  const pieces = pieceRows(exchanger, design);
  const rows = [
    title(`Exchanger ${name}`),
    note(
      [
        'Case ' + design.heatCase.name,
        ...(design.about?.slice(0, 1).map((line) => line.join(' ')) ?? []),
      ].join(', '),
    ),
    [],
    labelled('Service', SERVICES[exchanger.role]),
    labelled('Hot side', exchanger.hot),
    labelled('Cold side', exchanger.cold),
    labelled('Stage', exchanger.stage),
    labelled('Configuration', design.network.configuration),
    labelled('Shells in series', shells),
    labelled('Area of all shells (m²)', { value: area, format: fine }),
    labelled('Area of one shell (m²)', { value: area / shells, format: fine }),
    labelled('XP', exchanger.xp),
    labelled('Period that sets the area', exchanger.areaPeriod),
    labelled('Period that sets the shells', exchanger.shellsPeriod),
    ...(currency ? [labelled('Currency', currency)] : []),
    labelled('Capital cost (per year)', { value: exchanger.capitalCost, format: money }),
    labelled('Utility cost (per year)', { value: exchanger.operatingCost, format: money }),
    ...(emissions.length ? [labelled(EMISSIONS, { value: sum(emissions), format: amount })] : []),
    [],
    ...periodRows(exchanger, design),
    [],
    ...pieces,
    note('Required area = duty / (U × LMTD × FT), with FT at the shells built.'),
    note('The shaded figures set the size. A bypass leads flow round the spare area.'),
  ];
  return {
    name: `Datasheet ${name}`,
    rows,
    landscape: periods.length > 4 || pieces.length > 0,
    alignValues: true,
  };
}
