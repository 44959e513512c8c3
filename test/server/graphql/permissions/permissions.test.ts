import { getNamedType, isLeafType } from 'graphql';
import { beforeAll, describe, expect, test } from 'vitest';
import { issueToken } from '../../../../src/server/features/accounts/tokens.js';
import { createSchema } from '../../../../src/server/schema.js';
import { clientOf, firstEvent, type Client } from '../../../support/client.js';
import { rowId, seedMembers, seedTeam, type SeededTeam, type SeededUser } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';
import accounts from './accounts.table.js';
import teams from './teams.table.js';
import { CALLERS, type CallerName, type Entry, type Table } from './table.js';

const tables = Object.values(import.meta.glob<Table>('./*.table.ts', { eager: true, import: 'default' }));
const table: Table = Object.assign({}, ...tables);

const schema = createSchema();
const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
const operations = roots.flatMap((root) =>
  Object.values(root.getFields()).map((field) => {
    const kind = root.name.toLowerCase();
    const list = (items: string[]) => (items.length ? `(${items.join(', ')})` : '');
    const variables = list(field.args.map(({ name, type }) => `$${name}: ${type}`));
    const args = list(field.args.map(({ name }) => `${name}: $${name}`));
    const fields = kind === 'mutation' ? '{ userErrors { code message } }' : '{ __typename }';
    const selection = isLeafType(getNamedType(field.type)) ? '' : fields;
    return {
      kind,
      name: field.name,
      text: `${kind} ${variables} { result: ${field.name}${args} ${selection} }`,
    };
  }),
);

// Without a worker, the mail server is never called.
const server = useServer({ env: { HEATLOOM_SMTP_URL: 'smtp://mail.invalid' } });
let otherTeam: SeededTeam;
let sharedTeam: SeededTeam;

beforeAll(async () => {
  [otherTeam, sharedTeam] = await Promise.all([seedTeam(server), seedTeam(server)]);
});

async function callerOf(team: SeededTeam, name: CallerName): Promise<{ client: Client; user: SeededUser }> {
  if (name === 'signedOut') return { client: clientOf(server), user: otherTeam.owner };
  if (name === 'outsider') {
    const user = await otherTeam.addMember('OWNER', 'Outsider');
    return { client: user, user };
  }
  if (name in team) return { client: team[name], user: team[name] };
  const { userId } = team.owner;
  const token = { userId, expiresAt: null, readOnly: name === 'readOnly', teamId: null };
  if (name === 'teamToken') token.teamId = rowId('Team', team.teamId);
  if (name === 'otherToken') {
    const data = { name: 'Second', memberships: { create: { userId, role: 'OWNER' } } };
    token.teamId = (await server.db.team.create({ data })).id;
  }
  const { secret } = await issueToken(server.db, { ...token, kind: 'API' });
  return { client: clientOf(server, secret), user: team.owner };
}

/** 'allowed', 'null' or the code of the refusal */
function outcomeOf({ data, errors }): string {
  if (errors) return errors[0]?.extensions?.code ?? JSON.stringify(errors);
  if (data?.result == null) return 'null';
  const [fault] = data.result.userErrors ?? [];
  if (!fault) return 'allowed';
  return ['UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND'].includes(fault.code) ? fault.code : fault.message;
}

function refusalsFor(name: CallerName, { allowed, refusal }: Entry): string[] {
  if (refusal) return [refusal];
  if (name === 'signedOut') return ['UNAUTHENTICATED', 'null'];
  // An outsider must not learn that the object exists.
  if (name === 'outsider') return ['NOT_FOUND', 'null'];
  if (name === 'otherToken' && allowed.includes('teamToken')) return ['NOT_FOUND', 'null'];
  return allowed.includes('outsider') ? ['FORBIDDEN'] : ['FORBIDDEN', 'NOT_FOUND', 'null'];
}

test('the tables name every query, mutation and subscription once, and nothing else', () => {
  expect(tables.flatMap(Object.keys).sort()).toEqual(operations.map(({ name }) => name).sort());
});

describe('each caller is allowed or refused as the table says', () => {
  test.each(operations.filter(({ name }) => name in table))('$kind $name', async ({ kind, name, text }) => {
    const entry = table[name];
    const seed = name in accounts || name in teams ? seedMembers : seedTeam;
    const teamForRefusals = kind === 'mutation' ? await seed(server) : sharedTeam;
    for (const callerName of CALLERS) {
      const isAllowed = entry.allowed.includes(callerName);
      const team = isAllowed && kind === 'mutation' ? await seed(server) : teamForRefusals;
      const { client, user } = await callerOf(team, callerName);
      const args = { ...(await entry.args?.(team, user)) };
      const activityBefore = await server.db.activity.count();
      const outcome = outcomeOf(
        kind === 'subscription'
          ? await firstEvent(client.subscribe(text, args), async () => entry.trigger?.(team, client))
          : await client.send(text, args),
      );
      expect(outcome, callerName).toBeOneOf(isAllowed ? ['allowed'] : refusalsFor(callerName, entry));
      if (!isAllowed && kind === 'mutation') expect(await server.db.activity.count()).toBe(activityBefore);
    }
  });
});
