import type {
  DrawnCaseFragment,
  RatedNetworkFragment,
  RevisionNetworkFragment,
} from '../generated/graphql.js';
import { Panel } from '../ui/page.js';
import { AuditPanel } from './audit-panel.js';
import { CostPanel } from './cost-panel.js';
import { EmissionsPanel } from './emissions-panel.js';
import type { Choosing } from './exchanger-link.js';
import { GridView } from './grid-view.js';
import { PeriodSwitch, type PeriodChoice } from '../ui/period-switch.js';
import { PeriodTable } from './period-table.js';
import './revision.css';

interface NetworkViewProps extends Choosing {
  network: RatedNetworkFragment;
  version: DrawnCaseFragment;
  rules: RevisionNetworkFragment['rules'];
  period: PeriodChoice;
  badges?: ReadonlyMap<string, number>;
}

/** All that there is to say of one network, stored or previewed. */
export function NetworkView({ network, version, rules, period, badges, ...choosing }: NetworkViewProps) {
  const { exchangers } = network;
  return (
    <div className="stack">
      <Panel
        title="Grid diagram"
        note="Choose an exchanger to open its datasheet."
        actions={<PeriodSwitch period={period} />}
        flush
      >
        <GridView
          label="Network"
          version={version}
          exchangers={exchangers}
          period={period.name}
          badges={badges}
          {...choosing}
        />
      </Panel>
      <PeriodTable periods={period.names} exchangers={exchangers} {...choosing} />
      <div className="columns slim">
        <CostPanel network={network} />
        <AuditPanel network={network} version={version} rules={rules} />
      </div>
      <EmissionsPanel network={network} />
    </div>
  );
}

/** More than these do not fit beside a side column at a readable size. */
const MOST_BESIDE = 12;

/** The class of a view with a side column, which a large network takes over until an exchanger is chosen. */
export const layoutFor = ({ exchangerCount }: RatedNetworkFragment, selected: string | null): string =>
  exchangerCount > MOST_BESIDE && selected === null ? 'with-side roomy' : 'with-side';
