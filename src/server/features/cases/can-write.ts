import type { Context } from '../../graphql/context.js';
import { can, type Action } from '../../graphql/permissions.js';
import { loadCaseRow } from './load-case.js';

/** Whether the viewer may now do this in a case: their role allows it, and the case is not archived. */
export async function canWriteTo(context: Context, caseId: string, action: Action): Promise<boolean> {
  const { teamId, archivedAt } = await loadCaseRow(context, caseId);
  return archivedAt === null && can(context, teamId, action);
}
