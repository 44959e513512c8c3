// What the importer must recognise in the workbooks that Heatloom writes.

export const CASE_SHEETS = {
  settings: 'Case',
  periods: 'Periods',
  streams: 'Streams',
  utilities: 'Utilities',
  forbiddenMatches: 'Forbidden matches',
  matches: 'Matches',
} as const;

/** The first cell of a design's workbook, whose other sheets are results. */
export const REPORT_TITLE = 'Heatloom network design';

/** The first cell of the template's guide, which holds no data. */
export const GUIDE_TITLE = 'Heatloom case template';
