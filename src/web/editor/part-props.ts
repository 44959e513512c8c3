import type { Draft } from './draft.js';
import type { CellFault } from './read-draft.js';

/** What every part of the editor gets. */
export interface PartProps {
  draft: Draft;
  /** Absent where the data can only be read */
  onChange?: (draft: Draft) => void;
  faults: readonly CellFault[];
}
