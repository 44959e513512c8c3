import type { Case } from '../../engine/model/case.js';
import type { RatedNetwork } from '../../engine/model/rated-network.js';

/** A network with the case that it serves. */
export interface Design {
  heatCase: Case;
  network: RatedNetwork;
  /** Further lines of the summary, such as the revision's number and author */
  about?: [label: string, text: string][];
}
