import type { Period, Stream, Utility } from '../../engine/model/case.js';
import { showsKind, streamKind } from '../../engine/model/sides.js';
import { differenceSymbol, temperatureSymbol, type TemperatureUnit } from '../../engine/model/units.js';
import { tableOf, usedFields, type Field, type PageRow } from './page.js';

interface SideRow extends Stream {
  period: string;
  type: string;
  /** From 1, on the rows of segments, which follow that of their stream */
  segment?: number;
}

/** "Hot stream" in full says that the case names the kind itself. */
function typeOf(stream: Stream): string {
  if (!showsKind(stream)) return 'Process';
  return (streamKind(stream) === 'hot' ? 'Hot' : 'Cold') + (stream.kind ? ' stream' : '');
}

function rowsOf(stream: Stream, period: string): SideRow[] {
  const { name, segments = [] } = stream;
  const type = typeOf(stream);
  return [
    { ...stream, period, type },
    ...segments.map((segment, at) => ({
      ...{ ...segment, period, name, type, segment: at + 1 },
      supply: at ? segments[at - 1].target : stream.supply,
    })),
  ];
}

function leadingFields(unit: TemperatureUnit): Field<SideRow>[] {
  const degrees = temperatureSymbol(unit);
  return [
    ['Period', ({ period }) => period],
    ['Name', ({ name }) => name],
    ['Type', ({ type }) => type],
    [`Supply temperature (${degrees})`, ({ supply }) => supply],
    [`Target temperature (${degrees})`, ({ target }) => target],
  ];
}

const FILM_FIELD: Field<SideRow> = ['Film coefficient (kW/m²K)', ({ h }) => h];

const propertyFields = (unit: TemperatureUnit): Field<SideRow>[] => [
  [`Approach contribution (${differenceSymbol(unit)})`, ({ approachContribution }) => approachContribution],
  ['Fouling (m²K/kW)', ({ fouling }) => fouling],
  ['Cost factor', ({ costFactor }) => costFactor],
];

/** A blank table offers every column; a filled one has only the optional ones that it uses. */
const tableWith = <Row>(plain: Field<Row>[], optional: Field<Row>[], rows: Row[]): PageRow[] =>
  tableOf([...plain, ...(rows.length ? usedFields(optional, rows) : optional)], rows);

export function streamTable(periods: Period[], unit: TemperatureUnit): PageRow[] {
  return tableWith<SideRow>(
    [
      ...leadingFields(unit),
      ['Heat capacity flow (kW/K)', ({ heatCapacityFlow }) => heatCapacityFlow],
      ['Duty (kW)', ({ duty }) => duty],
      FILM_FIELD,
    ],
    [
      ['Segment', ({ segment }) => segment],
      ['Zone', ({ zone }) => zone],
      ['Soft target', ({ softTarget }) => (softTarget === undefined ? null : softTarget ? 'yes' : 'no')],
      ...propertyFields(unit),
    ],
    periods.flatMap(({ name, streams }) => streams.flatMap((stream) => rowsOf(stream, name))),
  );
}

export function utilityTable(periods: Period[], unit: TemperatureUnit): PageRow[] {
  return tableWith<SideRow & Utility>(
    [...leadingFields(unit), FILM_FIELD, ['Price (per kW year)', ({ cost }) => cost]],
    [
      ['Maximum duty (kW)', ({ maxDuty }) => maxDuty],
      ['Emissions (t/kW year)', ({ emissions }) => emissions],
      ...propertyFields(unit),
    ],
    periods.flatMap(({ name: period, utilities }) =>
      utilities.map((each) => ({
        ...each,
        period,
        type: each.kind === 'hot' ? 'Hot utility' : 'Cold utility',
      })),
    ),
  );
}
