import { useLoad } from '../api/use-load.js';
import { VersionDiffDocument } from '../generated/graphql.js';
import { StatusBadge } from '../ui/badge.js';
import { Loaded } from '../ui/states.js';

/** What differs between two case versions, given by their ids. */
export function VersionChanges(ids: { from: string; to: string }) {
  return (
    <Loaded load={useLoad(VersionDiffDocument, ids, { fixed: true })}>
      {({ caseVersionDiff: diff }) =>
        diff?.changes.length ? (
          <ul className="changes" aria-label="Changes" tabIndex={0}>
            {diff.changes.map(({ change, description }, at) => (
              <li key={at}>
                <StatusBadge status={change} /> <span>{description}</span>
              </li>
            ))}
          </ul>
        ) : (
          <p className="muted">{diff?.summary}</p>
        )
      }
    </Loaded>
  );
}
