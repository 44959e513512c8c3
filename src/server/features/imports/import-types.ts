import { Float, Int, ObjectType } from 'type-graphql';
import type { FaultCode } from '../../../engine/model/fault.js';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import type { ColumnMeaning } from '../../../files/import/meanings.js';
import type { TablePreview } from '../../../files/import/result.js';
import { Has, MayHave } from '../../graphql/fields.js';
import { UserErrorCodeEnum } from '../../graphql/payload.js';
import { TemperatureUnitEnum } from '../cases/enum-types.js';
import { CURRENCY } from '../cases/optional-data.js';
import { CostsType, MatchDataType, MatchType, PeriodType } from '../cases/period-types.js';
import { ColumnMeaningEnum, TableContentEnum } from './enum-types.js';

@ObjectType('ImportRemark', { description: 'Something that the importer says about the files.' })
export class ImportRemarkType {
  @Has(() => String, 'The cause, in words, without the place.') message!: string;
  @Has(() => String, 'The place in words; empty where it concerns no one file.') location!: string;
  @MayHave(() => String, 'The name of the file.') file?: string;
  @MayHave(() => String, 'The name of the sheet, in a workbook.') sheet?: string;
  @MayHave(() => Int, 'From 1. In a JSON file, the line.') row?: number;
  @MayHave(() => String, "A column's letters, or the position in a line of JSON.") column?: string;
  @MayHave(() => String, 'The field of `ImportOptionsInput` that settles or overrides it.') option?: string;
  @MayHave(() => String, 'What to name in that option: a stream, a utility or a column.') subject?: string;
  @MayHave(() => String, 'The `sheet` to give with such a column, where it needs one.') subjectSheet?: string;
  @Has(() => [String], 'The enum values which that option may take here; empty where they are not few.')
  choices!: string[];
}

@ObjectType('ImportFault', { description: 'A fault of the files, or a question that they leave open.' })
export class ImportFaultType extends ImportRemarkType {
  @Has(() => UserErrorCodeEnum, 'The kind of fault.') code!: FaultCode;
}

@ObjectType('ImportColumn', { description: 'How one column was understood.' })
class ImportColumnType {
  @Has(() => String, 'Its letters.') column!: string;
  @Has(() => String, 'Names it alone on its sheet in `ColumnInput`, such as `@H2`.') address!: string;
  @Has(() => String, 'The text above it.') header!: string;
  @Has(() => ColumnMeaningEnum, 'What it was read as.') meaning!: ColumnMeaning;
  @MayHave(() => String, 'The unit in which its numbers were read.') unit!: string | null;
  @MayHave(() => String, 'Its period, where periods are groups of columns.') period!: string | null;
  @Has(() => [String], 'Its first three cells.') samples!: string[];
}

@ObjectType('ImportTable', { description: 'A table that was found in the files.' })
class ImportTableType {
  @Has(() => String, 'The name of the file.') file?: string;
  @MayHave(() => String, 'The name of the sheet, in a workbook.') sheet?: string;
  @Has(() => Int, 'The row of its header, from 1.') row?: number;
  @Has(() => TableContentEnum, 'What its rows are.') content!: TablePreview['content'];
  @Has(() => Int, 'How many rows of data it has.') rowCount!: number;
  @Has(() => [ImportColumnType], 'From left to right.') columns!: ImportColumnType[];
}

@ObjectType('ImportedCase', { description: 'The data that an import gives, before they are stored.' })
export class ImportedCaseType {
  @Has(() => String, 'What the case is called.') name!: string;
  @MayHave(() => String, 'Where the data come from.') source?: string;
  @Has(() => TemperatureUnitEnum, 'Of every temperature in the case.') temperatureUnit!: TemperatureUnit;
  @Has(() => Float, 'A temperature difference, in that unit.') minApproach!: number;
  @Has(() => [PeriodType], 'In the order of the files.') periods!: Omit<PeriodType, 'id'>[];
  @MayHave(() => CostsType, 'The cost law of exchangers.') costs?: CostsType;
  @Has(() => [MatchType], 'Pairs that must not exchange heat.') forbiddenMatches!: MatchType[];
  @Has(() => [MatchDataType], 'Pairs with an overall coefficient or a piping cost of their own.')
  matches!: MatchDataType[];
  @MayHave(() => String, CURRENCY) currency?: string;
}

@ObjectType('CaseImportPreview', { description: 'How some files are understood as a case.' })
export class CaseImportPreviewType {
  @MayHave(() => ImportedCaseType, 'Null where there are faults.') case!: ImportedCaseType | null;
  @Has(() => [ImportTableType], 'As far as the files could be read. A case file has none.')
  tables!: ImportTableType[];
  @Has(() => [ImportRemarkType], 'Everything that was taken for granted or left out.')
  assumptions!: ImportRemarkType[];
  @Has(() => [ImportRemarkType], 'What the case lacks for synthesis. Targets need none of it.')
  missingForSynthesis!: ImportRemarkType[];
  @Has(() => [ImportFaultType], 'Why the files cannot be imported as they are.') faults!: ImportFaultType[];
}
