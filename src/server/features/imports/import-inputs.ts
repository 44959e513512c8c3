import { Float, ID, InputType, Int } from 'type-graphql';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import type { ColumnMeaning } from '../../../files/import/meanings.js';
import type { ImportOptions } from '../../../files/import/options.js';
import { Has, MayHave } from '../../graphql/fields.js';
import { FileInput } from '../../graphql/upload.js';
import { CostsInput, UtilityInput } from '../cases/case-inputs.js';
import { TemperatureUnitEnum } from '../cases/enum-types.js';
import {
  ColumnMeaningEnum,
  DecimalSeparatorEnum,
  RowJoiningEnum,
  RowRoleEnum,
  SheetRoleEnum,
} from './enum-types.js';

@InputType({ description: 'The film coefficient of one stream or utility.' })
class FilmCoefficientInput {
  @Has(() => String, 'The stream or utility.') name!: string;
  @Has(() => Float, 'kW/(m² K).') h!: number;
}

@InputType({ description: 'The price of one utility.' })
class PriceInput {
  @Has(() => String, 'The utility.') name!: string;
  @Has(() => Float, 'Per kW and year; a credit is negative.') cost!: number;
}

@InputType({ description: 'Whether the rows of one name are a process stream or a utility.' })
class RowRoleInput {
  @Has(() => String, 'As the files write it.') name!: string;
  @Has(() => RowRoleEnum, 'What they are.') role!: 'stream' | 'utility';
}

@InputType({ description: 'How to read one column.' })
class ColumnInput {
  @Has(() => String, 'Its header, its letters, or its `address`.') column!: string;
  @MayHave(() => String, 'The name of its sheet or file; every table if not given.') sheet?: string;
  @MayHave(() => ColumnMeaningEnum, 'What it holds; as its header says if not given.')
  meaning?: ColumnMeaning;
  @MayHave(() => String, 'The unit of its numbers, such as `MW` or `t/h`.') unit?: string;
}

@InputType({ description: 'What the files do not say, or say ambiguously.' })
export class ImportOptionsInput {
  @MayHave(() => String, "The name of the case; by default what the files say, or the first file's name.")
  name?: string;
  @MayHave(() => TemperatureUnitEnum, 'Of temperatures that have no unit in the files.')
  temperatureUnit?: TemperatureUnit;
  @MayHave(() => Float, "A difference in the case's unit. It replaces the files' own.") minApproach?: number;
  @MayHave(() => [Float], "One for each period, in their order. They replace the files' own.")
  durations?: number[];
  @MayHave(() => Float, 'kW/(m² K), for every stream and utility that has none.') filmCoefficient?: number;
  @MayHave(() => [FilmCoefficientInput], "By name. They replace the files' own.")
  filmCoefficients?: FilmCoefficientInput[];
  @MayHave(() => [UtilityInput], 'Added to every period, in place of any of the same name.')
  utilities?: ImportOptions['utilities'];
  @MayHave(() => [PriceInput], "By name. They replace the files' own.") prices?: PriceInput[];
  @MayHave(() => CostsInput, "The cost law of exchangers. Each figure replaces the files' own.")
  costs?: ImportOptions['costs'];
  @MayHave(() => Float, 'Hours a year, for prices per MWh or GJ.') operatingHours?: number;
  @MayHave(() => DecimalSeparatorEnum, 'For numbers that can be read either way.')
  decimalSeparator?: ImportOptions['decimalSeparator'];
  @MayHave(() => String, 'Of text files, such as `windows-1250`.') encoding?: string;
  @MayHave(() => [ColumnInput], 'For columns that were misunderstood.') columns?: ColumnInput[];
  @MayHave(() => [String], 'The only sheets to read; by default all that are not hidden.') sheets?: string[];
  @MayHave(() => SheetRoleEnum, 'For several tables of streams that name no periods.')
  sheetsAs?: ImportOptions['sheetsAs'];
  @MayHave(() => RowJoiningEnum, 'Which rows become segments of one stream; AUTO if not given.')
  joinRows?: ImportOptions['joinRows'];
  @MayHave(() => [RowRoleInput], 'For rows that were, or may be, taken for the wrong thing.')
  roles?: RowRoleInput[];
  @MayHave(() => String, "A label, such as `EUR`. It replaces the files' own.") currency?: string;
}

@InputType({ description: 'Files to read as a case.' })
export class CaseImportPreviewInput {
  @Has(() => [FileInput], 'One case file, or any number of CSV, TSV, xlsx, xlsb and ods files.')
  files!: FileInput[];
  @MayHave(() => ImportOptionsInput, 'What the files do not say.') options?: ImportOptionsInput | null;
}

@InputType({ description: 'Files to store as a new case (`teamId`), or as a new version of one (`caseId`).' })
export class CaseImportInput extends CaseImportPreviewInput {
  @MayHave(() => ID, 'The team that gets a new case.') teamId?: string | null;
  @MayHave(() => ID, 'The case that gets a new version. It keeps its name unless the options give one.')
  caseId?: string | null;
  @MayHave(() => Int, 'With `caseId`: the number of its current version. CONFLICT if it no longer is.')
  expectedVersion?: number | null;
  @MayHave(() => String, 'A note on the version; by default, the names of the files.') message?:
    string | null;
}
