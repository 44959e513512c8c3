import { readFileSync } from 'node:fs';
import { parseCase } from '../engine/model/parse-case.js';
import { loadNetwork } from '../server/features/revisions/load-network.js';
import { runTopic } from '../server/features/runs/run-events.js';
import { createStarterTeam } from '../server/features/runs/starter-team.js';
import { renewStarterClaim } from '../server/features/teams/write-invitation.js';
import { readerOf } from '../server/graphql/loader.js';
import { packagePath } from '../server/platform/package-path.js';
import type { Platform } from '../server/platform/platform.js';
import { printReport } from './output.js';
import { exchangerTable, networkSummary } from './reports/network-report.js';

const example = (name: string) =>
  parseCase(JSON.parse(readFileSync(packagePath(`examples/${name}.json`), 'utf8')));

/** Says where the server is. On an empty database it also sets up the starter team and reports its runs. */
export async function welcome(platform: Platform, url: string, withStarterTeam: boolean): Promise<void> {
  const starter = withStarterTeam
    ? await createStarterTeam(platform, example('paper'), [example('invented-site')])
    : null;
  const code = await renewStarterClaim(platform.db);
  const origin = platform.config.publicOrigin ?? url;
  printReport([
    [
      'Heatloom is running.',
      `  Web app   ${origin}/`,
      `  GraphQL   ${origin}/graphql`,
      `  GraphiQL  ${origin}/graphiql`,
    ].join('\n'),
    code ? `Claim the starter team with this link, which works once:\n  ${origin}/invitations/${code}` : '',
  ]);
  if (!starter) return;
  printReport(["\nSynthesising the starter team's case (Isafiade and Short, 2021)..."]);
  const runs = await platform.db.run.findMany({
    where: { teamId: starter.teamId },
    orderBy: { number: 'asc' },
  });
  for (const { id } of runs) await reportRun(platform, id);
}

async function reportRun({ db, events }: Platform, id: string): Promise<void> {
  const changes = events.subscribe(runTopic(id));
  try {
    do {
      const { method, status, finishedAt, revisionId, failureReason } = await db.run.findUniqueOrThrow({
        where: { id },
      });
      if (revisionId) {
        const network = await loadNetwork(readerOf(db), revisionId);
        return printReport([`\nThe ${method} method:`, exchangerTable(network), networkSummary(network)]);
      }
      if (finishedAt) return printReport([`\nThe ${method} run ended as ${status}. ${failureReason ?? ''}`]);
    } while (!(await changes.next()).done);
  } finally {
    await changes.return();
  }
}
