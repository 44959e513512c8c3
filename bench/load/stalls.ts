// npm run bench:stalls -- [--streams 500] [--periods 100]
// Starts its own PostgreSQL and server on loopback, and measures how long each kind of heavy work
// keeps a trivial query waiting.
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { buildServer } from '../../scripts/build-steps.js';
import { withScratchServer } from '../../scripts/scratch-server.js';
import type { Case } from '../../src/engine/model/case.js';
import { streamDuty, streamKind } from '../../src/engine/model/sides.js';
import { Designer } from '../../test/support/designer.js';
import { upload } from '../../test/support/upload.js';
import { generatedCase } from '../generated-case.js';

const { values } = parseArgs({
  options: { streams: { type: 'string', default: '500' }, periods: { type: 'string', default: '100' } },
});
const [streams, periods] = [Number(values.streams), Number(values.periods)];

const asFile = (content: object) => upload('generated.json', JSON.stringify(content));

/** A heater or a cooler for every stream */
function utilityNetwork({ periods, temperatureUnit }: Case) {
  const exchangers = periods[0].streams.map((stream, at) => ({
    name: `E${at}`,
    ...(streamKind(stream) === 'hot'
      ? { hot: stream.name, cold: 'Water', stage: 2 }
      : { hot: 'Steam', cold: stream.name, stage: 1 }),
    periods: periods.map(({ name, streams }) => ({
      period: name,
      duty: streamDuty(streams[at], temperatureUnit),
    })),
  }));
  return { exchangers };
}

buildServer();
await withScratchServer(async ({ url }) => {
  const { teamId, query, mutate, token } = await Designer.join(url);
  const probe = new Worker(new URL('probe.js', import.meta.url), { workerData: `${url}/graphql` });
  const longestWait = async () => (probe.postMessage(null), (await once(probe, 'message'))[0] as number);
  const rows: Record<string, object> = {};
  async function measure<Result>(name: string, work: () => Promise<Result>) {
    await longestWait();
    const start = performance.now();
    const result = await work();
    const [took, waited] = [performance.now() - start, await longestWait()];
    rows[name] = { took: Math.round(took), longestWait: Math.round(waited) };
    console.error(name, rows[name]);
    return result;
  }
  const download = async (path: string) => {
    const response = await fetch(new URL(path, url), { headers: { authorization: `Bearer ${token}` } });
    if (response.ok) await response.arrayBuffer();
    else console.error(`Refused: ${await response.text()}`);
  };

  const [first, second] = [1, 2].map((seed) => generatedCase(streams, periods, seed));
  const files = [asFile(first)];
  await measure('Preview of an import', () =>
    query(
      'query ($input: CaseImportPreviewInput!) { caseImportPreview(input: $input) { case { name } faults { message } } }',
      { input: { files } },
    ),
  );
  const { id: caseId } = (
    await measure('Import of a case', () => mutate('caseImport', { teamId, files }, 'case { id }'))
  ).case;
  const ofVersion = async (fields: string) =>
    (await query(`{ case(id: "${caseId}") { currentVersion { ${fields} } } }`)).case.currentVersion;
  const importNetwork = async (heatCase: Case) =>
    (await mutate('revisionImport', { caseId, file: asFile(utilityNetwork(heatCase)) }, 'revision { id }'))
      .revision.id;
  await measure('First reading of a case', () => ofVersion('sides { name }'));
  await measure('Sweep', () => ofVersion('approachSweep(approaches: [10]) { __typename }'));
  const from = await measure('Import of a network', () => importNetwork(first));
  const changes = [{ changeDetails: { minApproach: 6 } }];
  await measure('Edit of a case', () => mutate('caseEdit', { caseId, expectedVersion: 1, changes }));
  await mutate('caseImport', { caseId, expectedVersion: 2, files: [asFile(second)] });
  await measure('Diff of cases', () => ofVersion('diffFromPrevious { summary }'));
  const to = await measure('Import of a second network', () => importNetwork(second));
  const ofRevision = async (fields: string) =>
    (await query(`{ revision(id: "${to}") { ${fields} } }`)).revision;
  await measure('Drawing', () => ofRevision('gridDiagramSvg'));
  await measure('Diff of revisions', () =>
    query(`{ revisionDiff(from: "${from}", to: "${to}") { summary } }`),
  );
  await measure('Workbook of a case', async () =>
    download((await ofVersion('downloadUrl(format: XLSX)')).downloadUrl),
  );
  await measure('Workbook of a design', async () =>
    download((await ofRevision('downloadUrl(format: XLSX)')).downloadUrl),
  );
  await probe.terminate();
  console.log(`${streams} streams and as many exchangers, in ${periods} periods; times in ms`);
  console.table(rows);
});
