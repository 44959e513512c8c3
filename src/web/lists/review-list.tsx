import { Link } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { ReviewListDocument, type ReviewFilter } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { StatusBadge } from '../ui/badge.js';
import { moneyIn, perYear } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PagedTable } from '../ui/paged-table.js';
import { usePaging } from '../ui/pager.js';
import { Time } from '../ui/time.js';
import type { ListProps } from './list-props.js';

export function ReviewList({
  ownerId,
  title,
  withCase,
  pageSize,
  empty,
  filter,
}: ListProps & { filter?: ReviewFilter }) {
  const paging = usePaging(pageSize);
  const load = useLoad(ReviewListDocument, { id: ownerId, filter, ...paging.variables }, { keep: true });
  return (
    <Panel flush title={title}>
      <PagedTable
        load={load}
        paging={paging}
        pick={({ node }) => node && 'reviews' in node && node.reviews}
        label={title}
        empty={empty}
        columns={[
          {
            header: 'Review',
            cell: (review) => (
              <>
                <Link to={paths.review(review.id)}>{review.title}</Link>
                <small>
                  {withCase && `${review.case.name} · `}Revision {review.revision.number}
                </small>
              </>
            ),
          },
          { header: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
          {
            header: 'Approvals',
            numeric: true,
            cell: (review) => `${review.approvalCount} of ${review.requiredApprovals}`,
          },
          {
            header: 'Total cost',
            unit: perYear(),
            cell: ({ revision }) => moneyIn(revision.totalAnnualCost, revision.currency),
          },
          { header: 'Asked by', cell: ({ author }) => author.name },
          { header: 'Updated', cell: ({ updatedAt }) => <Time at={updatedAt} /> },
        ]}
      />
    </Panel>
  );
}
