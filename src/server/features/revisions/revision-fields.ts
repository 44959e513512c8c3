import { Arg, Ctx, FieldResolver, Int, Query, Resolver, Root } from 'type-graphql';
import { calculation } from '../../graphql/calculation.js';
import type { Context } from '../../graphql/context.js';
import { IdArg, Input } from '../../graphql/fields.js';
import type { Revision } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-types.js';
import { canWriteTo } from '../cases/can-write.js';
import { CaseType } from '../cases/case-types.js';
import { loadCaseRow, loadVersionRow } from '../cases/load-case.js';
import { auditOf, AuditType } from './audit-types.js';
import { RevisionEditInput } from './edit-inputs.js';
import { loadRevision, revisionNode } from './load-revision.js';
import { RevisionType } from './network-types.js';
import { networkOf } from './network-view.js';
import { proposeEdit, proposeReuse } from './proposals.js';
import { DesignRulesType } from './rules-types.js';
import { rulesOf } from './rules.js';
import { auditTask } from './tasks.js';

@Resolver(() => RevisionType)
export class RevisionFields {
  @Query(() => RevisionType, {
    nullable: true,
    description: 'A revision of one of your cases; otherwise null.',
  })
  revision(@IdArg() id: string, @Ctx() context: Context) {
    return revisionNode.find(context, id);
  }

  @Query(() => AuditType, {
    nullable: true,
    ...calculation(
      'What `revisionEdit` would save, or why not. It stores nothing. Null for an unknown revision.',
    ),
  })
  async revisionPreview(@Input(() => RevisionEditInput) input: RevisionEditInput, @Ctx() context: Context) {
    const parent = await revisionNode.find(context, input.revisionId);
    return parent && auditOf(await proposeEdit(context, parent, input));
  }

  @Query(() => AuditType, {
    nullable: true,
    ...calculation(
      "Whether a revision's hardware can serve another version of its case, with other duties if need be, and where not.",
    ),
  })
  async revisionRecheck(
    @IdArg('id', "The revision's id.") id: string,
    @Arg('version', () => Int, { nullable: true, description: 'Its number; the current one if not given.' })
    version: number | null | undefined,
    @Ctx() context: Context,
  ) {
    const revision = await revisionNode.find(context, id);
    return revision && auditOf(await proposeReuse(context, revision, version));
  }

  @FieldResolver(() => CaseType, { description: 'Its case.' })
  case(@Root() revision: Revision, @Ctx() context: Context) {
    return loadCaseRow(context, revision.caseId);
  }

  @FieldResolver(() => RevisionType, { nullable: true, description: 'What it was edited or started from.' })
  parent(@Root() revision: Revision, @Ctx() context: Context) {
    return loadRevision.orNull(context, revision.parentId);
  }

  @FieldResolver(() => UserType, {
    nullable: true,
    description: 'Who saved it or started its run; null if the server did.',
  })
  author(@Root() revision: Revision, @Ctx() context: Context) {
    return loadUser.orNull(context, revision.authorId);
  }

  @FieldResolver(() => DesignRulesType, { description: 'The rules that it was designed to.' })
  rules(@Root() revision: Revision) {
    return rulesOf(revision);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether its case has a newer version. See `revisionRecheck`.',
  })
  async isStale(@Root() { caseId, caseVersionId }: Revision, @Ctx() context: Context) {
    const [row, version] = await Promise.all([
      loadCaseRow(context, caseId),
      loadVersionRow(context, caseVersionId),
    ]);
    return version.number < row.versionCount;
  }

  @FieldResolver(() => Boolean, { description: "Whether it is its case's baseline." })
  async isBaseline(@Root() revision: Revision, @Ctx() context: Context) {
    return (await loadCaseRow(context, revision.caseId)).baselineRevisionId === revision.id;
  }

  @FieldResolver(() => AuditType, calculation('Its stored figures, audited afresh against its case version.'))
  async audit(@Root() revision: Revision, @Ctx() context: Context) {
    const { rated, caseView } = await networkOf(context, revision);
    const audit = await context.platform.tasks.run(auditTask, caseView.heatCase, rated, rulesOf(revision));
    return auditOf({ ...audit, caseVersion: await loadVersionRow(context, revision.caseVersionId) });
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may now label it and save a child of it.' })
  viewerCanEdit(@Root() revision: Revision, @Ctx() context: Context) {
    return canWriteTo(context, revision.caseId, 'design');
  }
}
