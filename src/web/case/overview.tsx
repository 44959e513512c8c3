import { Link } from 'react-router';
import { drawPlot } from '../../drawing/index.js';
import { annualCostLabel } from '../../drawing/svg/figures.js';
import { areCurrenciesAlike } from '../../engine/compare/currencies.js';
import { useAll } from '../api/use-all.js';
import {
  CostHistoryDocument,
  type CaseHeadFragment,
  type CostedRevisionFragment,
  type CostPointFragment,
} from '../generated/graphql.js';
import { ActivityList } from '../lists/activity-list.js';
import { ReviewList } from '../lists/review-list.js';
import { RunList } from '../lists/run-list.js';
import { paths } from '../paths.js';
import { Chart } from '../ui/drawing.js';
import { Stats, type Figure } from '../ui/figures.js';
import { amount, money, NONE, perYear, TONNES_A_YEAR } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { useCase } from './case-layout.js';
import { Readiness } from './readiness.js';

const NO_RUNS = 'No run has been started on this case.';

function costFigure(label: string, revision: CostedRevisionFragment | null, none: string): Figure {
  if (!revision) return { label, value: NONE, note: none };
  const link = <Link to={paths.revision(revision.id)}>Revision {revision.number}</Link>;
  return {
    label,
    value: money(revision.totalAnnualCost),
    unit: perYear(revision.currency),
    note: (
      <>
        {link}
        {revision.isStale && ', for older data'}
        {revision.emissions !== null && ` · CO₂ ${amount(revision.emissions)} ${TONNES_A_YEAR}`}
      </>
    ),
  };
}

/** One axis has one currency: that of the latest revision to name one. */
function CostPlot({
  all,
  baseline,
}: {
  all: readonly CostPointFragment[];
  baseline: CaseHeadFragment['baseline'];
}) {
  const currency = all.findLast((point) => point.currency !== null)?.currency ?? null;
  const points = all.filter((point) => areCurrenciesAlike(point.currency, currency));
  const hasBaseline = baseline && areCurrenciesAlike(baseline.currency, currency);
  return (
    <>
      <Chart
        height={260}
        draw={(size) =>
          drawPlot({
            ...size,
            title: 'Total annual cost of each revision',
            xLabel: 'Revision',
            yLabel: annualCostLabel('Total cost', currency),
            wholeX: true,
            rules: hasBaseline ? [{ y: baseline.totalAnnualCost, label: 'Baseline' }] : [],
            series: [
              {
                name: 'Each revision',
                shape: 'points',
                points: points.map((point) => ({ x: point.number, y: point.totalAnnualCost })),
              },
              {
                name: 'Best so far',
                shape: 'step',
                points: points.map((point) => ({ x: point.number, y: point.bestSoFar })),
              },
            ],
          })
        }
      />
      {points.length < all.length && (
        <p className="hint">Revisions in other currencies than {currency} are left out.</p>
      )}
    </>
  );
}

function CostOverRevisions({ heatCase: { id, baseline } }: { heatCase: CaseHeadFragment }) {
  const load = useAll(CostHistoryDocument, id, (data) => data.case?.costHistory);
  return (
    <Panel title="Cost over revisions">
      <Loaded load={load}>
        {(points) =>
          points.length ? (
            <CostPlot all={points} baseline={baseline} />
          ) : (
            <Empty>There is no network yet. A run makes the first revision.</Empty>
          )
        }
      </Loaded>
    </Panel>
  );
}

export function Overview() {
  const heatCase = useCase();
  return (
    <div className="with-side">
      <div className="stack">
        <Readiness heatCase={heatCase} withLink />
        <Stats
          items={[
            costFigure('Baseline cost', heatCase.baseline, 'No baseline has been set'),
            costFigure('Best cost', heatCase.bestRevision, 'No revision for this data'),
            costFigure('Latest cost', heatCase.latestRevision, 'No revision yet'),
          ]}
        />
        <CostOverRevisions heatCase={heatCase} />
        <RunList ownerId={heatCase.id} title="Latest runs" pageSize={5} empty={NO_RUNS} />
      </div>
      <ActivityList ownerId={heatCase.id} />
    </div>
  );
}

export const CaseRuns = () => <RunList ownerId={useCase().id} title="Runs" empty={NO_RUNS} />;

export const CaseReviews = () => (
  <ReviewList
    ownerId={useCase().id}
    title="Reviews"
    empty="No review has been requested. Request one from a revision."
  />
);
