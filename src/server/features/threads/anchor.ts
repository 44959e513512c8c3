import { sideIdentities } from '../../../engine/model/sides.js';
import type { Reader } from '../../graphql/loader.js';
import type { FaultList } from '../../graphql/user-error.js';
import type { Revision, Thread } from '../../platform/database/generated/client.js';
import { loadCase } from '../cases/load-case.js';
import type { ThreadStartInput } from './thread-inputs.js';

type Anchor = Pick<Thread, 'anchor'> &
  Partial<Pick<Thread, 'exchangerId' | 'periodName' | 'streamName' | 'iterationId'>>;

/** The part of `revision` that the input names. It is of no use where a fault was added. */
export async function findAnchor(
  reader: Reader,
  revision: Revision,
  input: ThreadStartInput,
  faults: FaultList,
): Promise<Anchor> {
  const { exchangerName, periodName, streamName, iterationNumber } = input;
  const revisionId = revision.id;
  const lacks = (what: string, field: keyof ThreadStartInput) =>
    faults.add('NOT_FOUND', `Revision ${revision.number} has no ${what}.`, [field]);

  const named = (['exchangerName', 'streamName', 'iterationNumber'] as const).filter((f) => input[f] != null);
  for (const field of named.slice(1)) {
    faults.add('INVALID', `A thread is about one thing: give ${named[0]} or ${field}, not both.`, [field]);
  }
  if (periodName != null && exchangerName == null) {
    faults.add('MISSING', 'A thread on a period needs an exchanger.', ['exchangerName']);
  }

  const heatCase = await loadCase(reader, revision.caseVersionId);
  if (exchangerName != null) {
    const exchanger = await reader.db.exchanger.findFirst({ where: { revisionId, name: exchangerName } });
    if (!exchanger) lacks(`exchanger "${exchangerName}"`, 'exchangerName');
    if (periodName == null) return { anchor: 'EXCHANGER', exchangerId: exchanger?.id };
    if (!heatCase.periods.some(({ name }) => name === periodName))
      lacks(`period "${periodName}"`, 'periodName');
    return { anchor: 'EXCHANGER_PERIOD', exchangerId: exchanger?.id, periodName };
  }
  if (streamName != null) {
    if (!sideIdentities(heatCase).has(streamName)) lacks(`stream or utility "${streamName}"`, 'streamName');
    return { anchor: 'STREAM', streamName };
  }
  if (iterationNumber != null) {
    const where = { revisionId, number: iterationNumber };
    const iteration = await reader.db.shellCheckIteration.findFirst({ where });
    if (!iteration) lacks(`shell-check iteration ${iterationNumber}`, 'iterationNumber');
    return { anchor: 'ITERATION', iterationId: iteration?.id };
  }
  return { anchor: 'REVISION' };
}
