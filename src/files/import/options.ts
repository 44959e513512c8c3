import iconv from 'iconv-lite';
import { z } from 'zod';
import { utilityShape } from '../../engine/model/case-shape.js';
import { LIMITS } from '../../engine/model/limits.js';
import { amountShape, nameShape, numberShape, parseShape, textShape } from '../../engine/model/shape.js';
import { TEMPERATURE_UNITS } from '../../engine/model/units.js';
import { FILE_LIMITS } from '../input-file.js';
import { COLUMN_MEANINGS } from './meanings.js';

export const DECIMAL_SEPARATORS = ['point', 'comma'] as const;
export type DecimalSeparator = (typeof DECIMAL_SEPARATORS)[number];

export const SHEET_ROLES = ['periods', 'parts'] as const;

export const ROW_JOININGS = ['auto', 'all', 'none'] as const;

export const ROW_ROLES = ['stream', 'utility'] as const;

export const HOURS_IN_LEAP_YEAR = 8784;

const positiveShape = amountShape.positive();

const MOST_NAMES = LIMITS.streams + LIMITS.utilities;

const costLawShape = z.strictObject({
  fixed: amountShape.optional(),
  areaCoefficient: amountShape.optional(),
  areaExponent: positiveShape.optional(),
});

const optionsShape = z
  .strictObject({
    name: nameShape,
    /** For temperatures that have no unit in the files */
    temperatureUnit: z.enum(TEMPERATURE_UNITS),
    /** A difference, in the case's unit. It replaces what the files say. */
    minApproach: amountShape,
    /** One for each period, in their order. They replace what the files say. */
    durations: z.array(amountShape).max(LIMITS.periods),
    /** kW/(m² K), for every stream and utility that has none */
    filmCoefficient: positiveShape,
    /** kW/(m² K), by name. They replace what the files say. */
    filmCoefficients: z.array(z.strictObject({ name: nameShape, h: positiveShape })).max(MOST_NAMES),
    /** Added to every period, in place of any utility of the same name */
    utilities: z.array(z.strictObject(utilityShape.shape)).max(LIMITS.utilities),
    /** Per kW and year, by name; a credit is negative. They replace what the files say. */
    prices: z.array(z.strictObject({ name: nameShape, cost: numberShape })).max(LIMITS.utilities),
    /** Each figure replaces the one in the files. */
    costs: costLawShape.extend({
      annualisationFactor: amountShape.optional(),
      basis: z.enum(['shell', 'exchanger']).optional(),
      heater: costLawShape.optional(),
      cooler: costLawShape.optional(),
      crossZone: amountShape.optional(),
      carbonPrice: amountShape.optional(),
    }),
    currency: nameShape.max(LIMITS.currencyLength),
    /** Hours a year, for prices per MWh or GJ */
    operatingHours: z.number().positive().max(HOURS_IN_LEAP_YEAR),
    decimalSeparator: z.enum(DECIMAL_SEPARATORS),
    encoding: z.string().refine(isEncoding, 'is no known encoding, such as utf-8 or windows-1250'),
    /** `column` is a header, a column's letters, or an address such as @H or @H2; `sheet` is a sheet's or a file's name. */
    columns: z
      .array(
        z.strictObject({
          column: textShape(LIMITS.nameLength),
          sheet: textShape(LIMITS.sourceLength).optional(),
          meaning: z.enum(COLUMN_MEANINGS).optional(),
          unit: textShape(LIMITS.nameLength).optional(),
        }),
      )
      .max(FILE_LIMITS.columns),
    /** The only sheets to read */
    sheets: z.array(textShape(LIMITS.nameLength)).max(FILE_LIMITS.columns),
    /** Whether separate stream tables are periods, or parts of one plant */
    sheetsAs: z.enum(SHEET_ROLES),
    /** Which rows that continue one another become one stream with segments */
    joinRows: z.enum(ROW_JOININGS),
    /** Whether the rows of a name are a process stream or a utility, whatever the files suggest */
    roles: z.array(z.strictObject({ name: nameShape, role: z.enum(ROW_ROLES) })).max(MOST_NAMES),
  })
  .partial();

function isEncoding(name: string): boolean {
  return iconv.encodingExists(name) && !/^(hex|base64|binary)$/i.test(name.replace(/\W|_/g, ''));
}

/** What the files do not say, or say ambiguously. */
export type ImportOptions = z.output<typeof optionsShape>;

export type PartialCosts = NonNullable<ImportOptions['costs']>;

/** Null counts as not given. Throws an `InputError` with every fault. */
export const parseImportOptions = (input: unknown): ImportOptions => parseShape(optionsShape, input);
