import type { ComponentType } from 'react';
import { useLoad } from '../api/use-load.js';
import {
  RevisionNetworkDocument,
  RevisionStandingDocument,
  type RevisionNetworkFragment,
  type RevisionStandingFragment,
} from '../generated/graphql.js';
import { Loaded, NotFound } from '../ui/states.js';
import { usePathParam } from '../ui/use-url.js';

export interface RevisionProps {
  revision: RevisionStandingFragment;
  network: RevisionNetworkFragment;
}

/** The revision in the address. Its network never changes, so only its standing is refreshed. */
export function LoadedRevision({ view: View }: { view: ComponentType<RevisionProps> }) {
  const id = usePathParam('revisionId');
  const standing = useLoad(RevisionStandingDocument, { id });
  const figures = useLoad(RevisionNetworkDocument, { id }, { fixed: true });
  return (
    <Loaded load={standing}>
      {({ revision }) =>
        revision ? (
          <Loaded load={figures}>
            {({ revision: network }) => network && <View key={id} revision={revision} network={network} />}
          </Loaded>
        ) : (
          <NotFound what="revision" />
        )
      }
    </Loaded>
  );
}
