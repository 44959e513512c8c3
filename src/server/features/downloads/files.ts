import { defineTask } from '../../../compute/task.js';
import { TEMPERATURE_UNITS } from '../../../engine/model/units.js';
import type { exportCase, exportDesign } from '../../../files/export/export-file.js';
import type { FileFormat } from '../../../files/export/file-formats.js';
import type { writeTemplate } from '../../../files/export/template.js';
import type { Context } from '../../graphql/context.js';
import { requireViewer } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import type { Revision } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { caseVersionNode, loadCase, loadVersionRow } from '../cases/load-case.js';
import { loadNetwork } from '../revisions/load-network.js';
import { revisionNode } from '../revisions/load-revision.js';

const caseTask = defineTask<typeof exportCase>('files/export/export-file', 'exportCase');
const designTask = defineTask<typeof exportDesign>('files/export/export-file', 'exportDesign');
const templateTask = defineTask<typeof writeTemplate>('files/export/template', 'writeTemplate');

export interface Download {
  name: string;
  bytes: Uint8Array;
}

const LONGEST_STEM = 50;

/** Letters and digits of any script, so that a case's name can hold no path, quote or hidden character. */
function stemOf(caseName: string): string {
  const words = caseName.match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? ['case'];
  return [...words.join('-')].slice(0, LONGEST_STEM).join('').replace(/-$/, '');
}

export async function caseVersionFile(context: Context, id: string, format: FileFormat): Promise<Download> {
  const version = await caseVersionNode.require(context, id, 'view', []);
  const heatCase = await loadCase(context, version.id);
  const bytes = await context.platform.tasks.run(caseTask, heatCase, format);
  return { name: `${stemOf(heatCase.name)}-version-${version.number}.${format}`, bytes };
}

async function describe(context: Context, revision: Revision): Promise<[string, string][]> {
  const [version, author] = await Promise.all([
    loadVersionRow(context, revision.caseVersionId),
    loadUser.orNull(context, revision.authorId),
  ]);
  const lines: [string, string][] = [
    ['Revision', String(revision.number)],
    ['Case version', String(version.number)],
    ['Author', author?.name ?? ''],
    ['Saved', `${revision.createdAt.toISOString().slice(0, 16).replace('T', ' ')} UTC`],
    ['Message', revision.message],
  ];
  return lines.filter(([, text]) => text);
}

export async function revisionFile(context: Context, id: string, format: FileFormat): Promise<Download> {
  const revision = await revisionNode.require(context, id, 'view', []);
  const [heatCase, network, about] = await Promise.all([
    loadCase(context, revision.caseVersionId),
    loadNetwork(context, revision.id),
    describe(context, revision),
  ]);
  const bytes = await context.platform.tasks.run(designTask, { heatCase, network, about }, format);
  return { name: `${stemOf(heatCase.name)}-revision-${revision.number}.${format}`, bytes };
}

export async function templateFile(context: Context, givenUnit: unknown = 'degC'): Promise<Download> {
  requireViewer(context);
  const unit = TEMPERATURE_UNITS.find((each) => each === givenUnit);
  if (!unit) throw userError('INVALID', `temperatureUnit must be one of ${TEMPERATURE_UNITS.join(', ')}.`);
  return { name: 'heatloom-template.xlsx', bytes: await context.platform.tasks.run(templateTask, unit) };
}
