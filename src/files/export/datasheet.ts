import type { PeriodResult, RatedExchanger } from '../../engine/model/rated-network.js';
import { periodShares } from '../../engine/model/sides.js';
import { kelvinPerDegree } from '../../engine/model/units.js';
import type { Design } from './design.js';
import { FORMATS, header, labelled, note, title, type Field, type Page, type PageRow } from './page.js';
import { periodFields } from './period-fields.js';

const { fine, money, ratio, share } = FORMATS;

const SERVICES = { process: 'Process exchanger', heater: 'Heater', cooler: 'Cooler' } as const;

/** What the case says about the two sides, and the approach at each end. */
function sideFields({ hot, cold }: RatedExchanger, { heatCase }: Design): Field<PeriodResult>[] {
  const film = (name: string) => (result: PeriodResult) => {
    const period = heatCase.periods.find((each) => each.name === result.period);
    const sides = result.duty > 0 && period ? [...period.streams, ...period.utilities] : [];
    return sides.find((side) => side.name === name)?.h;
  };
  const approach = (high: number | null, low: number | null) =>
    high === null || low === null ? null : (high - low) * kelvinPerDegree(heatCase.temperatureUnit);
  return [
    ['Approach at hot end (K)', ({ hotIn, coldOut }) => approach(hotIn, coldOut), fine],
    ['Approach at cold end (K)', ({ hotOut, coldIn }) => approach(hotOut, coldIn), fine],
    ['Hot film coefficient (kW/m²K)', film(hot), ratio],
    ['Cold film coefficient (kW/m²K)', film(cold), ratio],
  ];
}

function periodRows(exchanger: RatedExchanger, design: Design): PageRow[] {
  const figures = periodFields(design.network.temperatureUnit);
  const at = figures.findIndex(([heading]) => heading.startsWith('U ('));
  const fields = figures.toSpliced(at, 0, ...sideFields(exchanger, design));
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
    labelled('Capital cost (per year)', { value: exchanger.capitalCost, format: money }),
    labelled('Utility cost (per year)', { value: exchanger.operatingCost, format: money }),
    [],
    ...periodRows(exchanger, design),
    [],
    note('Required area = duty / (U × LMTD × FT), with FT at the shells built.'),
    note('The shaded figures set the size. A bypass leads flow round the spare area.'),
  ];
  return { name: `Datasheet ${name}`, rows, landscape: periods.length > 4, alignValues: true };
}
