import type { RatedNetwork } from '../../../engine/model/rated-network.js';
import { rulesFor, type DesignRules } from '../../../engine/model/settings.js';
import { asInputError } from '../../../files/file-fault.js';
import type { InputFile } from '../../../files/input-file.js';
import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import { asUserError, FaultList, prefixed, UserError, type UserFault } from '../../graphql/user-error.js';
import type { Case, CaseVersion, Revision } from '../../platform/database/generated/client.js';
import { loadCase, loadCaseRow, loadVersionRow, requireVersion } from '../cases/load-case.js';
import { lockWritableCase } from '../cases/lock-case.js';
import type { RevisionEditInput } from './edit-inputs.js';
import { editNetwork } from './edit-network.js';
import { loadNetworkFor, loadRenamedNetwork } from './load-network.js';
import type { DesignRulesInput } from './rules-inputs.js';
import { parseRules, rulesOf } from './rules.js';
import { storeRevision, type NewRevision } from './store-revision.js';
import { auditTask, importTask, recheckTask, reoptimiseTask } from './tasks.js';

/** A network that is not stored yet, with its audit against a case version. */
export interface Proposal {
  caseVersion: CaseVersion;
  faults: UserFault[];
  /** Null where there are faults */
  network: RatedNetwork | null;
  rules: DesignRules;
}

export async function proposeEdit(
  context: Context,
  parent: Revision,
  edit: RevisionEditInput,
): Promise<Proposal> {
  const caseVersion = await (edit.version == null
    ? loadVersionRow(context, parent.caseVersionId)
    : requireVersion(context, await loadCaseRow(context, parent.caseId), edit.version));
  const [heatCase, { exchangers }] = await Promise.all([
    loadCase(context, caseVersion.id),
    loadRenamedNetwork(context, parent.id, caseVersion.id),
  ]);
  const { tasks } = context.platform;
  try {
    const faults = new FaultList();
    const [network, rules] = faults.settle(
      faults.attempt([], () => editNetwork(heatCase, exchangers, edit)),
      faults.attempt(['rules'], () => parseRules(edit.rules, rulesOf(parent))),
    );
    if (!edit.reoptimise)
      return { caseVersion, rules, ...(await tasks.run(auditTask, heatCase, network, rules)) };
    return {
      caseVersion,
      rules,
      faults: [],
      network: await tasks.run(reoptimiseTask, heatCase, network, rules),
    };
  } catch (error) {
    const faults = asUserError(error)?.faults;
    if (!faults) throw error;
    return { caseVersion, faults, network: null, rules: rulesOf(parent) };
  }
}

/** The revision's hardware as built, serving another version of its case: by default the current one. */
export async function proposeReuse(
  context: Context,
  revision: Revision,
  version?: number | null,
): Promise<Proposal> {
  const caseVersion = await requireVersion(context, await loadCaseRow(context, revision.caseId), version);
  const [heatCase, network] = await Promise.all([
    loadCase(context, caseVersion.id),
    loadNetworkFor(context, revision.id, caseVersion.id),
  ]);
  const rules = rulesOf(revision);
  return { caseVersion, rules, ...(await context.platform.tasks.run(recheckTask, heatCase, network, rules)) };
}

export async function proposeImport(
  context: Context,
  row: Case,
  file: InputFile,
  given?: DesignRulesInput | null,
) {
  const { tasks } = context.platform;
  const read = await tasks.run(importTask, file);
  const faults = new FaultList();
  if (!read.network) faults.include(asInputError(read.faults), ['file']);
  const [network, defaults] = faults.settle(
    read.network,
    faults.attempt(['rules'], () => parseRules(given)),
  );
  const rules = rulesFor(network, defaults);
  const caseVersion = await requireVersion(context, row);
  const audit = await tasks.run(auditTask, await loadCase(context, caseVersion.id), network, rules);
  return { caseVersion, rules, network: audit.network, faults: prefixed(['file'], audit.faults) };
}

/** Stores a proposal as the viewer's revision, or refuses it with every fault of its audit. */
export async function saveProposal(
  context: Context,
  proposal: Proposal,
  header: Pick<NewRevision, 'origin' | 'message' | 'parentId'>,
  expectedVersion?: number | null,
): Promise<Revision> {
  if (!proposal.network) throw new UserError(proposal.faults);
  const { network, rules } = proposal;
  const { caseId, id: caseVersionId } = proposal.caseVersion;
  return context.db.$transaction(async (tx) => {
    await lockWritableCase(tx, caseId, expectedVersion);
    return storeRevision(tx, {
      ...header,
      caseId,
      caseVersionId,
      authorId: viewerId(context),
      network,
      rules,
    });
  });
}
