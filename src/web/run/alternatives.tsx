import { Link } from 'react-router';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import { AlternativeSaveDocument, RunDiagramDocument, type RunHeadFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { Button } from '../ui/button.js';
import { DialogButton } from '../ui/dialog-button.js';
import { Dialog } from '../ui/dialog.js';
import { amount, money, perYear, signed, TONNES_A_YEAR } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Faults, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { Zoomable } from '../ui/zoomable.js';
import { ALTERNATIVE_REASONS } from './words.js';

/** The grid diagram of a revision or an alternative, in its first period. */
export function NetworkDiagram({ id }: { id: string }) {
  return (
    <Loaded load={useLoad(RunDiagramDocument, { id }, { fixed: true })}>
      {({ node }) => {
        const network = node && 'network' in node ? node.network : node;
        return (
          network &&
          'gridDiagramSvg' in network && <Zoomable svg={network.gridDiagramSvg} label="Grid diagram" />
        );
      }}
    </Loaded>
  );
}

export function Alternatives({
  run: { alternatives, revision: best, caseVersion },
}: {
  run: RunHeadFragment;
}) {
  const save = useAction(AlternativeSaveDocument);
  const diagram = (id: string, title: string, close: () => void) => (
    <Dialog wide title={title} onClose={close}>
      <NetworkDiagram id={id} />
      <Button onClick={close}>Close</Button>
    </Dialog>
  );
  return (
    <Panel flush title="Alternatives" note="Other valid networks that the run found.">
      <Faults faults={save.faults} />
      <Table
        label="Alternatives"
        rows={alternatives}
        rowKey={({ id }) => id}
        columns={[
          { header: 'Kept for', cell: ({ reason }) => ALTERNATIVE_REASONS[reason] },
          {
            header: 'Total cost',
            unit: perYear(caseVersion.currency),
            cell: ({ network }) => money(network.totalAnnualCost),
          },
          best && {
            header: 'Extra',
            unit: perYear(caseVersion.currency),
            cell: ({ network }) => signed(network.totalAnnualCost - best.totalAnnualCost, money),
          },
          alternatives.some(({ network }) => network.emissions !== null) && {
            header: 'CO₂',
            unit: TONNES_A_YEAR,
            cell: ({ network }) => amount(network.emissions),
          },
          { header: 'Area', unit: 'm²', cell: ({ network }) => amount(network.totalArea) },
          { header: 'Exchangers', numeric: true, cell: ({ network }) => network.exchangerCount },
          { header: 'Shells', numeric: true, cell: ({ network }) => network.totalShells },
          {
            header: 'Actions',
            hideHeader: true,
            cell: ({ id, reason, revision, viewerCanSave }) =>
              revision ? (
                <Link to={paths.revision(revision.id)}>Revision {revision.number}</Link>
              ) : (
                <>
                  <DialogButton small dialog={(close) => diagram(id, ALTERNATIVE_REASONS[reason], close)}>
                    View
                  </DialogButton>{' '}
                  {viewerCanSave && (
                    <Button small busy={save.busy} onClick={() => save.run({ id })}>
                      Save as revision
                    </Button>
                  )}
                </>
              ),
          },
        ]}
      />
    </Panel>
  );
}
