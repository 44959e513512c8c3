import { enumType } from '../../graphql/fields.js';

export const FileFormatEnum = enumType('FileFormat', 'The format of a download.', {
  XLSX: ['xlsx', 'A workbook. That of a revision has a datasheet for each exchanger.'],
  CSV: ['csv', "A case's tables, or a revision's exchangers by period."],
  JSON: ['json', 'The case file, or the network file.'],
});
