import { drawGrid } from '../../drawing/index.js';
import { DownloadMenu } from '../ui/download-menu.js';
import type { RevisionProps } from './loaded-revision.js';
import { toDrawnExchanger, toGridCase } from './network-data.js';

export function Downloads({ revision, network, period }: RevisionProps & { period: string }) {
  function saveDiagram(): void {
    const title = `${revision.case.name}, revision ${revision.number}, period ${period}`;
    const exchangers = network.exchangers.map(toDrawnExchanger);
    const svg = drawGrid(toGridCase(network.caseVersion), { exchangers }, { period, title });
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    link.download = `revision-${revision.number}-${period}.svg`;
    link.click();
    URL.revokeObjectURL(link.href);
  }
  return (
    <DownloadMenu of={revision} table="Exchangers by period" file="Network file">
      <button type="button" onClick={saveDiagram}>
        Grid diagram of {period} (.svg)
      </button>
    </DownloadMenu>
  );
}
