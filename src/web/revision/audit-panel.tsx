import { crossingTest } from '../../engine/model/matches.js';
import { marginsOf, type Extreme } from '../../engine/thermal/margins.js';
import { imbalances } from '../../engine/thermal/stream-balance.js';
import type {
  DrawnCaseFragment,
  RatedNetworkFragment,
  RevisionNetworkFragment,
} from '../generated/graphql.js';
import { CONFIGURATIONS } from '../run/words.js';
import { Badge } from '../ui/badge.js';
import { Facts } from '../ui/figures.js';
import { amount, exact, fixed, NONE } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { difference } from '../units.js';
import { toDrawnExchanger, toGridCase } from './network-data.js';

interface AuditPanelProps {
  network: RatedNetworkFragment;
  version: DrawnCaseFragment;
  rules: RevisionNetworkFragment['rules'];
}

const OUTCOME_WORDS = {
  PASSED: 'Passed',
  XP_EXHAUSTED: 'Ended at the lowest XP',
  SHELL_LIMIT: 'Ended at the shell limit',
  ITERATION_LIMIT: 'Ended at the iteration limit',
  STOPPED: 'Stopped early',
};

const placeOf = (found: Extreme | null) => (found ? `${found.exchanger} in ${found.period}` : undefined);

/** The server stores and previews only what has passed its audit. This shows by what margins. */
export function AuditPanel({ network, version, rules }: AuditPanelProps) {
  const exchangers = network.exchangers.map(toDrawnExchanger);
  const unit = difference(version.temperatureUnit);
  const { tightest, ft, spareArea, shells, shellArea } = marginsOf(exchangers);
  const heatCase = toGridCase(version);
  const crosses = crossingTest(heatCase);
  const crossings = exchangers.filter(({ hot, cold }) => crosses(hot, cold)).length;
  const imbalance = imbalances(heatCase, exchangers).reduce(
    (most, { lacking }) => Math.max(most, Math.abs(lacking)),
    0,
  );
  // Where matches differ in their minimum, the one nearest to its own counts, not the closest.
  const hasOwnApproaches = exchangers.some(({ periods }) =>
    periods
      .flatMap((result) => [result, ...result.pieces])
      .some(({ minApproach }) => minApproach !== null && minApproach !== version.minApproach),
  );
  const note = (place: string | undefined, rule: string | false) => [place, rule].filter(Boolean).join('; ');

  return (
    <Panel
      title="Audit"
      note="Balances, approaches, shells and areas, in every period"
      actions={<Badge tone="good">Passed</Badge>}
    >
      <Facts
        items={[
          { label: 'Largest stream imbalance', value: fixed(imbalance, 3), unit: 'kW' },
          {
            label: hasOwnApproaches ? 'Tightest approach' : 'Closest approach',
            value: fixed(tightest?.approach, 2),
            unit,
            note: note(
              tightest?.isInside ? `Inside ${placeOf(tightest)}` : placeOf(tightest),
              `at least ${exact(tightest?.minimum ?? version.minApproach)} ${unit}`,
            ),
          },
          {
            label: 'Lowest FT',
            value: fixed(ft?.value, 3),
            note: note(placeOf(ft), rules.minFt !== null && `at least ${exact(rules.minFt)}`),
          },
          {
            label: 'Least spare area',
            value: fixed(spareArea?.value, 1),
            unit: 'm²',
            note: placeOf(spareArea),
          },
          {
            label: 'Most shells',
            value: shells?.value ?? NONE,
            note: note(shells?.exchanger, `at most ${rules.maxShells}`),
          },
          {
            label: 'Largest shell',
            value: amount(shellArea?.value),
            unit: 'm²',
            note: note(
              shellArea?.exchanger,
              rules.maxShellArea !== null && `at most ${exact(rules.maxShellArea)} m²`,
            ),
          },
          { label: 'Exchanger type', value: CONFIGURATIONS[rules.configuration] },
          rules.configuration === 'ONE_TWO' && { label: 'XP', value: exact(rules.xp) },
          version.zones.length > 1 && {
            label: 'Exchangers between zones',
            value: String(crossings),
            note: !rules.allowCrossZone && 'None allowed',
          },
          {
            label: 'Shell check',
            value: OUTCOME_WORDS[network.shellCheckOutcome],
            note:
              network.shellCheckOutcome !== 'PASSED' && 'Built with enough shells and area for every period',
          },
        ]}
      />
    </Panel>
  );
}
