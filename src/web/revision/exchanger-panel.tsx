import { useEffect, useRef, type ReactNode } from 'react';
import { drawExchangerProfile } from '../../drawing/index.js';
import type { DrawnCaseFragment } from '../generated/graphql.js';
import { Button } from '../ui/button.js';
import { Chart } from '../ui/drawing.js';
import { Facts } from '../ui/figures.js';
import { amount, exact, money, perYear } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { scaleOf } from '../units.js';
import { Datasheet } from './datasheet.js';
import { matchWords, toDrawnExchanger, type Exchanger } from './network-data.js';
import { Pieces } from './pieces.js';

interface ExchangerPanelProps {
  exchanger: Exchanger;
  version: DrawnCaseFragment;
  period: string;
  onClose: () => void;
  /** Its threads */
  children?: ReactNode;
}

const ROLE_WORDS = { PROCESS: 'Exchanger', HEATER: 'Heater', COOLER: 'Cooler' };

export function ExchangerPanel({ exchanger, version, period, onClose, children }: ExchangerPanelProps) {
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    top.current?.querySelector('header')?.scrollIntoView({ block: 'nearest' });
  }, [exchanger.name]);
  const { name, role, stage, shells, area, xp, capitalCost, operatingCost } = exchanger;
  const shown = (version.periods.find((other) => other.name === period) ?? version.periods[0]).name;
  return (
    <div ref={top} className="exchanger-panel beside">
      <Panel
        flush
        title={`${ROLE_WORDS[role]} ${name}`}
        note={`${matchWords(exchanger)}, stage ${stage}`}
        actions={
          <Button small onClick={onClose}>
            Close
          </Button>
        }
      >
        <div className="part">
          <Facts
            items={[
              { label: 'Shells in series', value: `${shells} at XP ${exact(xp)}` },
              {
                label: 'Area',
                value: amount(area),
                unit: 'm²',
                note: shells > 1 && `${amount(area / shells)} m² a shell`,
              },
              { label: 'Capital cost', value: money(capitalCost), unit: perYear(version.currency) },
              role !== 'PROCESS' && {
                label: 'Utility cost',
                value: money(operatingCost),
                unit: perYear(version.currency),
              },
            ]}
          />
        </div>
        {children}
        <Datasheet exchanger={exchanger} version={version} />
        <Pieces exchanger={exchanger} version={version} period={shown} />
        <div className="part">
          <h3>Temperature profile, period {shown}</h3>
          <Chart
            height={220}
            draw={(size) =>
              drawExchangerProfile(toDrawnExchanger(exchanger), shown, scaleOf(version.temperatureUnit), size)
            }
          />
        </div>
      </Panel>
    </div>
  );
}
