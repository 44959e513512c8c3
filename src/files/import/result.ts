import type { Case } from '../../engine/model/case.js';
import type { Fault } from '../../engine/model/fault.js';
import type { FileFault, OptionName, Place, Remark } from '../file-fault.js';
import type { ColumnMeaning } from './meanings.js';

/** How one column was understood. */
export interface ColumnPreview {
  /** The column's letters; where streams stand side by side, the row's number */
  column: string;
  /** Names it alone on its sheet, in the option `columns` */
  address: string;
  header: string;
  meaning: ColumnMeaning;
  /** The unit in which its numbers were read */
  unit: string | null;
  /** Where periods are groups of columns */
  period: string | null;
  /** Its first few cells */
  samples: string[];
}

export interface TablePreview {
  /** Of the header row */
  place: Place;
  content: 'streams' | 'costs' | 'periods' | 'forbiddenMatches' | 'matches';
  rowCount: number;
  columns: ColumnPreview[];
}

/** Something that synthesis needs and the case lacks, with the option that supplies it. */
export interface Need extends Fault {
  option: OptionName;
}

/** Plain data, so that it crosses threads and prints as JSON. */
export interface CaseImport {
  /** Null where there are faults */
  case: Case | null;
  /** Also where there are faults, as far as the files could be read. A case file has none. */
  tables: TablePreview[];
  assumptions: Remark[];
  missingForSynthesis: Need[];
  faults: FileFault[];
}
