import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, clientOf } from './client.js';
import { TINY_CASE } from './small-case.js';
import { upload } from './upload.js';

type Account = { email?: string; password?: string; invitationCode?: string };

/**
 * A signed-up user with a team and the paper's case, who needs nothing but a server's address.
 * For servers in other processes, and for scripts.
 */
export class Designer {
  email = `designer-${randomUUID().slice(0, 8)}@example.com`;
  password = randomUUID();
  token = '';
  teamId = '';
  caseId = '';

  constructor(public url: string) {}

  private static async signUp(url: string, account: Account) {
    const designer = Object.assign(new Designer(url), account);
    const { email, password } = designer;
    designer.token = (
      await designer.mutate('signUp', { name: 'Designer', email, password, ...account }, 'token')
    ).token;
    designer.teamId = (await designer.mutate('teamCreate', { name: 'Team' }, 'team { id }')).team.id;
    return designer;
  }

  static async join(url: string, account: Account = {}) {
    const designer = await Designer.signUp(url, account);
    const input = { teamId: designer.teamId, files: [upload('paper.json')] };
    designer.caseId = (await designer.mutate('caseImport', input, 'case { id }')).case.id;
    return designer;
  }

  /** With a case that is solved at once, for tests of what happens around a run */
  static async joinWithTinyCase(url: string, account: Account = {}) {
    const designer = await Designer.signUp(url, account);
    const input = { teamId: designer.teamId, case: TINY_CASE };
    designer.caseId = (await designer.mutate('caseCreate', input, 'case { id }')).case.id;
    return designer;
  }

  /** The same user at another server of the same database */
  at(url: string): Designer {
    const { email, password, token, teamId, caseId } = this;
    return Object.assign(new Designer(url), { email, password, token, teamId, caseId });
  }

  private get client(): Client {
    return clientOf({ graphqlUrl: `${this.url}/graphql`, wsUrl: '' }, this.token);
  }

  readonly send: Client['send'] = (...args) => this.client.send(...args);
  readonly query: Client['query'] = (...args) => this.client.query(...args);
  readonly attempt: Client['attempt'] = (...args) => this.client.attempt(...args);
  readonly mutate: Client['mutate'] = (...args) => this.client.mutate(...args);

  async startRun(settings: object = { method: 'HYBRID' }, more = {}): Promise<string> {
    const input = { caseId: this.caseId, settings: { threads: 1, ...settings }, ...more };
    return (await this.mutate('runStart', input, 'run { id }')).run.id;
  }

  async run(id: string) {
    const fields =
      'status attempt finishedAt failureReason stopReason progress { bestCost } revision { id totalAnnualCost }';
    return (await this.query(`query ($id: ID!) { run(id: $id) { ${fields} } }`, { id })).run;
  }

  async finished(id: string) {
    for (const deadline = Date.now() + 300_000; Date.now() < deadline; await sleep(150)) {
      const run = await this.run(id);
      if (run.finishedAt) return run;
    }
    throw new Error(`The run did not end: ${JSON.stringify(await this.run(id))}`);
  }
}
