import type { FileFormat } from '../../../files/export/file-formats.js';
import { toGlobalId } from '../../graphql/global-id.js';

export const FOLDERS = {
  CaseVersion: '/downloads/case-versions',
  Revision: '/downloads/revisions',
} as const;

export const TEMPLATE_PATH = '/downloads/template.xlsx';

export const downloadPath = (typeName: keyof typeof FOLDERS, id: string, format: FileFormat): string =>
  `${FOLDERS[typeName]}/${toGlobalId(typeName, id)}.${format}`;
