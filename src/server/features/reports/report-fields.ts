import { Arg, Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { toGlobalId } from '../../graphql/global-id.js';
import type { ListArgs } from '../../graphql/list-args.js';
import type { Team } from '../../platform/database/generated/client.js';
import { ExchangerResultConnection } from '../dashboards/dashboard-types.js';
import { RevisionConnection } from '../revisions/network-types.js';
import { TeamType } from '../teams/team-types.js';
import { ThreadConnection } from '../threads/thread-types.js';
import { resultsCsvPath, writeFilter } from './csv-address.js';
import {
  listTeamResults,
  listTeamRevisions,
  listTeamThreads,
  teamResultList,
  teamRevisionList,
  teamThreadList,
  type TeamRevisionArgs,
  type TeamThreadArgs,
} from './list-across-cases.js';
import { TeamExchangerResultFilter, type ResultFilter } from './report-inputs.js';

@Resolver(() => TeamType)
export class TeamReports {
  @FieldResolver(() => RevisionConnection, { description: 'The revisions of all its cases.' })
  revisions(
    @Root() { id }: Team,
    @Args(() => teamRevisionList.type) args: TeamRevisionArgs,
    @Ctx() context: Context,
  ) {
    return listTeamRevisions(context, id, args);
  }

  @FieldResolver(() => ThreadConnection, {
    description: 'The threads of all its cases. `isResolved: false` gives the open ones.',
  })
  threads(
    @Root() { id }: Team,
    @Args(() => teamThreadList.type) args: TeamThreadArgs,
    @Ctx() context: Context,
  ) {
    return listTeamThreads(context, id, args);
  }

  @FieldResolver(() => ExchangerResultConnection, {
    description: 'Every exchanger in every period, across the revisions of all its cases.',
  })
  exchangerResults(
    @Root() { id }: Team,
    @Args(() => teamResultList.type) args: ListArgs<ResultFilter>,
    @Ctx() context: Context,
  ) {
    return listTeamResults(context, id, args);
  }

  @FieldResolver(() => String, {
    description:
      'The path on this server of all `exchangerResults` as one CSV file. It needs your token too.',
  })
  exchangerResultsUrl(
    @Root() { id }: Team,
    @Arg('filter', () => TeamExchangerResultFilter, { nullable: true, description: 'Which results.' })
    filter: ResultFilter | null | undefined,
  ) {
    return resultsCsvPath(toGlobalId('Team', id)) + writeFilter(filter ?? {});
  }
}
