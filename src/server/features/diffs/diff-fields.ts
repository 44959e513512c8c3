import { Args, ArgsType, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Has } from '../../graphql/fields.js';
import type { Reader } from '../../graphql/loader.js';
import type { Lookup } from '../../graphql/node.js';
import { userError } from '../../graphql/user-error.js';
import type { CaseVersion, Revision } from '../../platform/database/generated/client.js';
import { CaseVersionType } from '../cases/case-types.js';
import { caseVersionNode, loadNumberedVersion, numberKey, teamIdOfCase } from '../cases/load-case.js';
import { iterationLookup, revisionNode, teamIdOfRevision } from '../revisions/load-revision.js';
import { RevisionType } from '../revisions/network-types.js';
import { diffCaseVersions, diffRevisions, diffStoredIterations } from './build-diffs.js';
import { CaseVersionDiffType, RevisionDiffType } from './diff-types.js';
import { ShellCheckIterationDiffType } from './iteration-types.js';

@ArgsType()
class SidesArgs {
  @Has(() => ID, 'The side before.') from!: string;
  @Has(() => ID, 'The side after. It must belong to the same team.') to!: string;
}

/** Null where either side does not exist or may not be seen. */
async function findSides<Row>(
  context: Context,
  args: SidesArgs,
  lookup: Lookup<Row>,
  teamIdOf: (row: Row, reader: Reader) => Promise<string>,
): Promise<[from: Row, to: Row] | null> {
  const [from, to] = await Promise.all([lookup.find(context, args.from), lookup.find(context, args.to)]);
  if (!from || !to) return null;
  const teamIds = await Promise.all([teamIdOf(from, context), teamIdOf(to, context)]);
  if (teamIds[0] !== teamIds[1])
    throw userError('INVALID', 'The two sides belong to different teams.', ['to']);
  return [from, to];
}

@Resolver()
export class DiffQueries {
  @Query(() => RevisionDiffType, {
    nullable: true,
    description: "Compares two revisions of any of a team's cases; null if you may not see both.",
  })
  async revisionDiff(@Args(() => SidesArgs) args: SidesArgs, @Ctx() context: Context) {
    const sides = await findSides(context, args, revisionNode, teamIdOfCase);
    return sides && diffRevisions(context, sides[0].id, sides[1].id);
  }

  @Query(() => CaseVersionDiffType, {
    nullable: true,
    description: "Compares two versions of any of a team's cases; null if you may not see both.",
  })
  async caseVersionDiff(@Args(() => SidesArgs) args: SidesArgs, @Ctx() context: Context) {
    const sides = await findSides(context, args, caseVersionNode, teamIdOfCase);
    return sides && diffCaseVersions(context, ...sides);
  }

  @Query(() => ShellCheckIterationDiffType, {
    nullable: true,
    description: 'Compares two shell-check iterations, of one run or of two; null if you may not see both.',
  })
  async shellCheckIterationDiff(@Args(() => SidesArgs) args: SidesArgs, @Ctx() context: Context) {
    const sides = await findSides(context, args, iterationLookup, teamIdOfRevision);
    return sides && diffStoredIterations(context, ...sides);
  }
}

@Resolver(() => RevisionType)
export class RevisionDiffs {
  @FieldResolver(() => RevisionDiffType, {
    nullable: true,
    description: 'From its parent to it; null where it has no parent.',
  })
  diffFromParent(@Root() { parentId, id }: Revision, @Ctx() context: Context) {
    return parentId && diffRevisions(context, parentId, id);
  }
}

@Resolver(() => CaseVersionType)
export class CaseVersionDiffs {
  @FieldResolver(() => CaseVersionDiffType, {
    nullable: true,
    description: 'From the version before to this one; null for the first.',
  })
  async diffFromPrevious(@Root() version: CaseVersion, @Ctx() context: Context) {
    const key = numberKey({ caseId: version.caseId, number: version.number - 1 });
    const previous = await loadNumberedVersion.orNull(context, key);
    return previous && diffCaseVersions(context, previous, version);
  }
}
