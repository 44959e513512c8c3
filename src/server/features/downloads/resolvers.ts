import { CaseVersionDownload, RevisionDownload, TemplateDownload } from './download-fields.js';

export const downloadResolvers = [CaseVersionDownload, RevisionDownload, TemplateDownload];
