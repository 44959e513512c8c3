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
import { approachIn, type Exchanger, type PeriodResult } from './network-data.js';
import { imbalances } from './stream-balance.js';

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

/** The exchanger and period in which a figure is least, or with `sign` −1 greatest. */
function extreme(
  exchangers: Exchanger[],
  figure: (result: PeriodResult, exchanger: Exchanger) => number | null,
  sign = 1,
) {
  const found = exchangers.flatMap((exchanger) =>
    exchanger.periods.flatMap((result) => {
      const value = figure(result, exchanger);
      return value === null
        ? []
        : [{ value, name: exchanger.name, place: `${exchanger.name} in ${result.period.name}` }];
    }),
  );
  return found.reduce<(typeof found)[number] | undefined>(
    (best, next) => (best && sign * (best.value - next.value) <= 1e-9 ? best : next),
    undefined,
  );
}

/** The server stores and previews only what has passed its audit. This shows by what margins. */
export function AuditPanel({ network, version, rules }: AuditPanelProps) {
  const { exchangers } = network;
  const unit = difference(version.temperatureUnit);
  const approach = extreme(exchangers, approachIn);
  const ft = extreme(exchangers, (result) => result.ft);
  const spare = extreme(exchangers, (result) => result.spareArea);
  const shells = extreme(exchangers, (_, exchanger) => exchanger.shells, -1);
  const shellArea = extreme(exchangers, (_, exchanger) => exchanger.area / exchanger.shells, -1);
  const duties = exchangers.map(({ hot, cold, periods }) => ({
    hot: hot.name,
    cold: cold.name,
    duties: periods.map(({ duty }) => duty),
  }));
  const imbalance = imbalances(version, duties).reduce(
    (most, { lacking }) => Math.max(most, Math.abs(lacking)),
    0,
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
            label: 'Closest approach',
            value: fixed(approach?.value, 2),
            unit,
            note: note(approach?.place, `at least ${exact(version.minApproach)} ${unit}`),
          },
          {
            label: 'Lowest FT',
            value: fixed(ft?.value, 3),
            note: note(ft?.place, rules.minFt !== null && `at least ${exact(rules.minFt)}`),
          },
          { label: 'Least spare area', value: fixed(spare?.value, 1), unit: 'm²', note: spare?.place },
          {
            label: 'Most shells',
            value: shells?.value ?? NONE,
            note: note(shells?.name, `at most ${rules.maxShells}`),
          },
          {
            label: 'Largest shell',
            value: amount(shellArea?.value),
            unit: 'm²',
            note: note(
              shellArea?.name,
              rules.maxShellArea !== null && `at most ${exact(rules.maxShellArea)} m²`,
            ),
          },
          { label: 'Exchanger type', value: CONFIGURATIONS[rules.configuration] },
          rules.configuration === 'ONE_TWO' && { label: 'XP', value: exact(rules.xp) },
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
