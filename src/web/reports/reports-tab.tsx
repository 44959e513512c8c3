import { Switch } from '../ui/tabs.js';
import { useSearchParam } from '../ui/use-url.js';
import { ResultsReport } from './results-report.js';
import { RevisionsReport } from './revisions-report.js';
import { ThreadsReport } from './threads-report.js';

const REPORTS = [
  { value: 'revisions', label: 'Revisions', Report: RevisionsReport },
  { value: 'threads', label: 'Threads', Report: ThreadsReport },
  { value: 'exchangers', label: 'Exchangers', Report: ResultsReport },
];

/** Lists across the team's cases that are in use. */
export function ReportsTab() {
  const [chosen, choose] = useSearchParam('list');
  const { value, Report } = REPORTS.find((report) => report.value === chosen) ?? REPORTS[0];
  return (
    <>
      <div className="row">
        <Switch label="List" options={REPORTS} value={value} onChange={choose} />
      </div>
      <Report />
    </>
  );
}
