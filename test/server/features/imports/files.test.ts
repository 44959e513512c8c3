import { beforeAll, describe, expect, test } from 'vitest';
import { issueToken } from '../../../../src/server/features/accounts/tokens.js';
import { useServer } from '../../../support/use-server.js';
import { faultsOf } from '../../../support/client.js';
import { paperCase, seedTeam, seedUser, type SeededTeam } from '../../../support/team.js';
import { upload } from '../../../support/upload.js';
import { file, read } from '../../../files/tables.js';

const server = useServer();
let team: SeededTeam;
beforeAll(async () => void (team = await seedTeam(server)));

describe('import', () => {
  const files = [upload('dairy.csv', 'Stream;Ts;Tt;CP (kW/K);Notes\nH1;150;100;2,0;new\nC1;20;120;3;')];
  const options = { temperatureUnit: 'DEG_C', minApproach: 10 };

  test('the preview asks what is open, and stores nothing', async () => {
    const query = `query ($input: CaseImportPreviewInput!) { caseImportPreview(input: $input) {
      case { name } tables { columns { meaning } } assumptions { message } faults { option choices row column } } }`;
    const before = await server.db.case.count();
    const preview = async (input) => (await team.viewer.query(query, { input })).caseImportPreview;
    const open = await preview({ files, options: { minApproach: 10 } });
    expect(open).toMatchObject({
      case: null,
      faults: [{ option: 'temperatureUnit', choices: ['K', 'DEG_C', 'DEG_F'], row: 1, column: 'B' }],
    });
    expect(open.tables[0].columns.map(({ meaning }) => meaning)).toEqual([
      'NAME',
      'SUPPLY',
      'TARGET',
      'HEAT_CAPACITY_FLOW',
      'IGNORED',
    ]);
    expect(await preview({ files, options })).toMatchObject({
      case: { name: 'dairy' },
      assumptions: [{ message: 'The column "Notes" was not read.' }],
      faults: [],
    });
    expect(await server.db.case.count()).toBe(before);
  });

  test('a table with faults gives them all, and stores nothing', async () => {
    const before = await server.db.case.count();
    const payload = await team.designer.attempt('caseImport', { teamId: team.teamId, files });
    expect(faultsOf(payload)).toEqual(['MISSING options.temperatureUnit', 'MISSING options.minApproach']);
    expect(await server.db.case.count()).toBe(before);
  });

  test('a table without costs becomes a case with targets, and then a new version', async () => {
    const selection = 'case { id currentVersion { number targets { periods { hotUtility coldUtility } } } }';
    const { case: made } = await team.designer.mutate(
      'caseImport',
      { teamId: team.teamId, files, options },
      selection,
    );
    expect(made.currentVersion.targets.periods).toEqual([{ hotUtility: 200, coldUtility: 0 }]);
    const input = { caseId: made.id, expectedVersion: 1, files, options: { ...options, minApproach: 20 } };
    expect((await team.designer.mutate('caseImport', input, selection)).case.currentVersion.number).toBe(2);
    expect(faultsOf(await team.designer.attempt('caseImport', input))).toEqual(['CONFLICT expectedVersion']);
  });

  test('a file over 10 MB is refused', async () => {
    const large = [upload('large.csv', 'x'.repeat(10 * 2 ** 20 + 1))];
    const payload = await team.designer.attempt('caseImport', { teamId: team.teamId, files: large });
    expect(faultsOf(payload)).toEqual(['LIMIT_EXCEEDED files.0']);
  });
});

describe('downloads', () => {
  const get = (path: string, token?: string, headers = {}) =>
    fetch(server.url + path, { headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers } });
  const bytesOf = async (path: string) =>
    Buffer.from(await (await get(path, team.viewer.token)).arrayBuffer());

  async function pathsOf(type: 'caseVersion' | 'revision', id: string): Promise<Record<string, string>> {
    const fields =
      'xlsx: downloadUrl(format: XLSX) csv: downloadUrl(format: CSV) json: downloadUrl(format: JSON)';
    return (await team.viewer.query(`query ($id: ID!) { ${type}(id: $id) { ${fields} } }`, { id }))[type];
  }

  test('a stored case imports to the same case, from each format and from the workbook of a revision', async () => {
    const paths = [
      ...Object.values(await pathsOf('caseVersion', team.caseVersionId)),
      (await pathsOf('revision', team.revisionId)).xlsx,
    ];
    for (const path of paths) expect(read(file(path, await bytesOf(path))).case).toEqual(paperCase());
  });

  test("a revision's network file and table have its figures", async () => {
    const { json, csv } = await pathsOf('revision', team.revisionId);
    const { revision } = await team.viewer.query(
      'query ($id: ID!) { revision(id: $id) { totalAnnualCost exchangers { name area } } }',
      { id: team.revisionId },
    );
    expect(JSON.parse(String(await bytesOf(json)))).toMatchObject({
      ...revision,
      shellCheckIterations: expect.arrayContaining([expect.objectContaining({ number: 1 })]),
    });
    expect(String(await bytesOf(csv))).toContain(`,${revision.exchangers[3].area},P2,`);
  });

  test('are for members, and to an outsider look like what does not exist', async () => {
    const readOnly = await issueToken(server.db, {
      userId: team.owner.userId,
      kind: 'API',
      readOnly: true,
      expiresAt: null,
    });
    const [outsider, leaver] = [await seedUser(server), await team.addMember('DESIGNER', 'Leaver')];
    await server.db.membership.deleteMany({ where: { userId: leaver.userId } });
    const unknown = await (await get('/downloads/revisions/none.csv', outsider.token)).json();
    const paths = { ...(await pathsOf('revision', team.revisionId)) };
    for (const path of [
      ...Object.values(paths),
      ...Object.values(await pathsOf('caseVersion', team.caseVersionId)),
    ]) {
      const tokens = [team.viewer.token, readOnly.secret, outsider.token, leaver.token, 'wrong', undefined];
      const statuses = await Promise.all(tokens.map(async (token) => (await get(path, token)).status));
      expect(statuses, path).toEqual([200, 200, 404, 404, 401, 401]);
    }
    expect(await (await get(paths.csv, outsider.token)).json()).toEqual(unknown);
  });

  test("take the session cookie from the app's own pages only", async () => {
    const { csv } = await pathsOf('revision', team.revisionId);
    const from = (site: string) =>
      get(csv, undefined, { cookie: `heatloom_session=${team.viewer.token}`, 'sec-fetch-site': site });
    expect([(await from('same-origin')).status, (await from('cross-site')).status]).toEqual([200, 401]);
  });

  test("have a harmless name, whatever the case's is", async () => {
    const { caseVersionId } = await team.addCase({ ...paperCase(), name: '../Wärme "熱"; a.exe\u202E' });
    const { headers } = await get((await pathsOf('caseVersion', caseVersionId)).csv, team.viewer.token);
    const [, encoded] = /^attachment; filename="[^"/;]+"; filename\*=UTF-8''(\S+)$/.exec(
      headers.get('content-disposition'),
    );
    expect(decodeURIComponent(encoded)).toBe('Wärme-熱-a-exe-version-1.csv');
    expect([headers.get('content-type'), headers.get('cache-control')]).toEqual([
      'text/csv; charset=utf-8',
      'no-store',
    ]);
  });

  test('the template comes in the unit asked for, to anyone who is signed in', async () => {
    const { templateUrl } = await team.viewer.query('{ templateUrl(temperatureUnit: DEG_F) }');
    const { caseImportPreview } = await team.viewer.query(
      'query ($files: [FileInput!]!) { caseImportPreview(input: { files: $files }) { tables { columns { unit } } } }',
      { files: [upload('blank.xlsx', await bytesOf(templateUrl))] },
    );
    expect(caseImportPreview.tables.flatMap(({ columns }) => columns)).toContainEqual({ unit: '°F' });
    expect((await get(templateUrl)).status).toBe(401);
    expect((await get(`${templateUrl}x`, team.viewer.token)).status).toBe(400);
    expect((await get('/downloads/template.pdf', team.viewer.token)).status).toBe(404);
  });
});
