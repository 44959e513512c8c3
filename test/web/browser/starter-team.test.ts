import { expect, it } from 'vitest';
import { createStarterTeam } from '../../../src/server/features/runs/starter-team.js';
import { renewStarterClaim } from '../../../src/server/features/teams/write-invitation.js';
import { describeInBrowser } from '../../support/chromium.js';
import { paperCase, PASSWORD } from '../../support/team.js';
import { click, expectAccessible, fill, sees, setUpApp } from './harness.js';

describeInBrowser('the link that the first start prints', () => {
  const app = setUpApp();

  it('makes its first visitor the owner of the starter team, and nobody after', async () => {
    await createStarterTeam(app.server.platform, paperCase());
    const link = `/invitations/${await renewStarterClaim(app.server.db)}`;
    const first = await app.open(link);
    await expectAccessible(first);
    await fill(first, 'Name', 'Owner');
    await fill(first, 'Email', 'owner@example.com');
    await fill(first, 'Password', PASSWORD);
    await click(first, 'Create account');
    await sees(first, 'Import a case');
    await sees(first, paperCase().name);
    const members = await app.server.db.membership.findMany({ include: { user: true } });
    expect(members).toMatchObject([{ role: 'OWNER', user: { email: 'owner@example.com' } }]);

    await sees(await app.open(link), 'This link no longer works');
  });
});
