import { isDeepStrictEqual } from 'node:util';
import type { Case } from '../../../engine/model/case.js';
import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import type { Transaction } from '../../platform/database/client.js';
import type { Case as CaseRow } from '../../platform/database/generated/client.js';
import { recordActivity } from '../../platform/record-activity.js';
import { loadCase, loadCurrentVersion } from './load-case.js';
import { lockCase, lockWritableCase, requireWritable } from './lock-case.js';
import { storeVersion } from './store-version.js';

interface NewCase {
  teamId: string;
  authorId: string | null;
  message: string;
  /** The name of the case that it is a copy of */
  copyOf?: string;
}

export async function insertCase(tx: Transaction, header: NewCase, heatCase: Case): Promise<CaseRow> {
  const { teamId, authorId, message, copyOf } = header;
  const { id: caseId, name } = await tx.case.create({ data: { teamId, name: heatCase.name } });
  const version = await storeVersion(tx, { caseId, authorId, message }, heatCase);
  await recordActivity(tx, {
    teamId,
    actorId: authorId,
    kind: copyOf === undefined ? 'CASE_CREATED' : 'CASE_COPIED',
    summary: copyOf === undefined ? `created the case "${name}"` : `copied "${copyOf}" as "${name}"`,
    caseId,
    caseVersionId: version.id,
  });
  return tx.case.findUniqueOrThrow({ where: { id: caseId } });
}

/** The caller has validated the case and authorised the viewer for the team. */
export function createCase(context: Context, team: { id: string }, heatCase: Case, message = '') {
  const header = { teamId: team.id, authorId: viewerId(context), message };
  return context.db.$transaction((tx) => insertCase(tx, header, heatCase));
}

/** As `createCase`, for the next version. Data that equal the current version's make no new one. */
export async function addVersion(
  context: Context,
  row: CaseRow,
  expectedVersion: number,
  heatCase: Case,
  message = '',
): Promise<CaseRow> {
  const current = await loadCurrentVersion(context, requireWritable(row, expectedVersion));
  const [before, after] = [await loadCase(context, current.id), heatCase].map((each) => ({
    matches: [],
    ...each,
  }));
  if (isDeepStrictEqual(before, after)) return row;
  const authorId = viewerId(context);
  return context.db.$transaction(async (tx) => {
    const { id: caseId, teamId } = await lockWritableCase(tx, row.id, expectedVersion);
    const version = await storeVersion(tx, { caseId, authorId, message }, heatCase);
    await recordActivity(tx, {
      teamId,
      actorId: authorId,
      kind: 'CASE_EDITED',
      summary: `saved version ${version.number} of "${version.name}"`,
      caseId,
      caseVersionId: version.id,
    });
    return tx.case.findUniqueOrThrow({ where: { id: caseId } });
  });
}

export function setArchived(context: Context, caseId: string, isArchived: boolean): Promise<CaseRow> {
  return context.db.$transaction(async (tx) => {
    const row = await lockCase(tx, caseId);
    if ((row.archivedAt !== null) === isArchived) return row;
    await recordActivity(tx, {
      teamId: row.teamId,
      actorId: viewerId(context),
      kind: isArchived ? 'CASE_ARCHIVED' : 'CASE_RESTORED',
      summary: `${isArchived ? 'archived' : 'restored'} the case "${row.name}"`,
      caseId,
    });
    return tx.case.update({ where: { id: caseId }, data: { archivedAt: isArchived ? new Date() : null } });
  });
}
