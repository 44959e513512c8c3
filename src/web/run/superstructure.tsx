import { RunSuperstructureDocument } from '../generated/graphql.js';
import { Badge } from '../ui/badge.js';
import { Stats } from '../ui/figures.js';
import { amount, inWords, money, percent, perYear } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Table } from '../ui/table.js';
import { Zoomable } from '../ui/zoomable.js';
import { useRun } from './run-layout.js';
import { RunStep } from './run-step.js';

const against = (understatement: number) =>
  `${percent(Math.abs(understatement))} ${understatement < 0 ? 'above' : 'below'} the delivered network`;

export function SuperstructureTab() {
  const { currency } = useRun().caseVersion;
  return (
    <RunStep
      query={RunSuperstructureDocument}
      about="The matches of all periods are placed in common stages. Optimising this reduced superstructure chooses the exchangers and their duties in every period."
    >
      {({ run }) => {
        if (!run?.superstructure) return null;
        const { stages, candidates, svg } = run.superstructure;
        const reference = run.counterCurrentReference;
        return (
          <>
            <Stats
              items={[
                { label: 'Stages', value: stages },
                {
                  label: 'Exchangers chosen',
                  value: `${candidates.filter(({ selected }) => selected).length} of ${candidates.length}`,
                },
                reference && {
                  label: 'Area at FT = 1',
                  value: amount(reference.network.totalArea),
                  unit: 'm²',
                  note: against(reference.areaUnderstatement),
                },
                reference && {
                  label: 'Total cost at FT = 1',
                  value: money(reference.network.totalAnnualCost),
                  unit: perYear(currency),
                  note: against(reference.costUnderstatement),
                },
              ]}
            />
            <Panel flush title="Reduced superstructure">
              <Zoomable svg={svg} label="Reduced superstructure" />
            </Panel>
            <Panel flush title="Candidate exchangers">
              <Table
                label="Candidate exchangers"
                rows={candidates}
                columns={[
                  { header: 'Stage', cell: ({ stage }) => stage },
                  { header: 'Hot', cell: ({ hot }) => hot.name },
                  { header: 'Cold', cell: ({ cold }) => cold.name },
                  { header: 'Role', cell: ({ role }) => inWords(role) },
                  {
                    header: 'From the HEAT diagram of',
                    cell: ({ periods }) =>
                      periods.map(({ name }) => name).join(', ') || 'None: an added utility match',
                  },
                  {
                    header: 'In the network',
                    cell: ({ selected }) =>
                      selected ? (
                        <Badge tone="good">Chosen</Badge>
                      ) : (
                        <span className="muted">Not chosen</span>
                      ),
                  },
                ]}
              />
            </Panel>
          </>
        );
      }}
    </RunStep>
  );
}
