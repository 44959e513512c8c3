import type { TemperatureUnit } from '../../engine/model/units.js';
import { GUIDE_TITLE } from '../sheets/own-sheets.js';
import { allCasePages } from './case-pages.js';
import { note, title } from './page.js';
import { writeWorkbook } from './write-workbook.js';

const GUIDE = [
  'Fill in the sheet Streams, and the minimum approach on the sheet Case. That is enough for energy targets.',
  'Synthesis also needs film coefficients, utilities with prices, and the exchanger costs on the sheet Case.',
  '',
  'Write one row for each stream in each period. Leave Period blank if there is only one.',
  'Give a stream either a heat capacity flow or a duty. Leave its row out of a period in which it is off.',
  'A stream that condenses or boils has equal temperatures, a duty, and the type Hot or Cold.',
  'The type of a utility is Hot or Cold. A utility with a blank period serves in every period.',
  'The sheet Periods gives each period its duration, in any unit. Without it they are equally long.',
  'To use another unit, change it in the header, for example to °F, MW, Btu/h or $/MWh.',
  'Prices per MWh or GJ need the operating hours on the sheet Case.',
  '',
  'An exchanger costs, each year, annualisation factor × (fixed cost + area coefficient × area ^ area exponent).',
  'The area is in m². On the cost basis shell, the default, each shell is priced by its own area; on exchanger, all as one.',
  'The heater and cooler costs are only for figures that differ from those of process exchangers.',
  '',
  'All else may stay blank: the columns after the film coefficient or the price, the sheet Matches, and the last lines of Case.',
  'Where a heat capacity flow changes along a stream, write a row for each length under one name. They become its segments.',
  'Or write the whole stream without a flow, and below it its segments, numbered under Segment.',
  'The minimum approach of a match is the sum of its two approach contributions. A blank one is half the minimum approach.',
  'A soft target, yes or no, lets a stream stop short of its target. A cost factor multiplies the cost of its exchangers.',
  'A negative price is a credit, as for raising steam. Emissions are tonnes of CO₂, and the carbon price is charged on them.',
  'An exchanger between two zones also costs the cross-zone cost, or the piping cost that the sheet Matches gives its pair.',
];

/** A blank workbook with the tables of a case, and a guide to filling them in. */
export function writeTemplate(temperatureUnit: TemperatureUnit = 'degC'): Promise<Uint8Array> {
  const [settings, ...tables] = allCasePages({ temperatureUnit });
  return writeWorkbook([
    {
      name: 'Guide',
      rows: [title(GUIDE_TITLE), [], ...GUIDE.map((line) => (line ? note(line) : []))],
      landscape: true,
    },
    { ...settings, rows: [...settings.rows, [{ value: 'Operating hours', style: 'label' }, null]] },
    ...tables,
  ]);
}
