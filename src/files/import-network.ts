import type { Network } from '../engine/model/network.js';
import { parseNetwork } from '../engine/model/parse-network.js';
import { checked, checkSize } from './checked.js';
import { decodeText } from './decode-text.js';
import type { FileFault, Remark } from './file-fault.js';
import { Findings } from './findings.js';
import type { InputFile } from './input-file.js';
import { readJson } from './json-document.js';

export interface NetworkImport {
  /** Null where there are faults */
  network: Network | null;
  assumptions: Remark[];
  faults: FileFault[];
}

/** Reads a network file. Bad input gives faults; it does not throw. */
export function importNetwork(file: InputFile): NetworkImport {
  const findings = new Findings();
  const text = checkSize(file, findings) ? decodeText(file, undefined, findings) : null;
  const document = text === null ? null : readJson(file.name, text, findings);
  const network =
    document &&
    checked(
      () => parseNetwork(document.value),
      ({ path }) => ({ place: document.placeOf(path) }),
      findings,
    );
  // A network file has no options to offer.
  const bare = <Item extends Remark>(item: Item): Item => ({ ...item, option: undefined });
  return { network, assumptions: findings.assumptions.map(bare), faults: findings.faults.map(bare) };
}
