import { Float, Int, InterfaceType, ObjectType } from 'type-graphql';
import type { RatedNetwork, ShellCheckOutcome } from '../../../engine/model/rated-network.js';
import { connectionType } from '../../graphql/connection.js';
import { enumType, Has } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';
import type { Revision } from '../../platform/database/generated/client.js';
import { storedConfiguration } from './rules.js';
import { ShellCheckOutcomeEnum } from './shell-check-types.js';

/** The columns that a network gives to its revision. */
export function networkTotals(network: RatedNetwork) {
  const { totalAnnualCost, operatingCost, capitalCost, totalArea, totalShells, shellCheckOutcome } = network;
  return {
    configuration: storedConfiguration(network.configuration),
    totalAnnualCost,
    operatingCost,
    capitalCost,
    totalArea,
    totalShells,
    exchangerCount: network.exchangers.length,
    shellCheckOutcome,
  };
}

export const draftNetwork = (caseVersionId: string, rated: RatedNetwork) => ({
  ...networkTotals(rated),
  caseVersionId,
  rated,
});

export type DraftNetwork = ReturnType<typeof draftNetwork>;

export type NetworkRoot = Revision | DraftNetwork;

/** Its root is a `NetworkRoot`. */
@InterfaceType('Network', {
  description: 'Exchangers with every figure worked out. Costs are a year, in the currency of the case.',
  resolveType: (root: NetworkRoot) => ('rated' in root ? 'DraftNetwork' : 'Revision'),
})
export abstract class NetworkInterface {
  @Has(() => Float, 'Operating cost plus capital cost.') totalAnnualCost!: number;
  @Has(() => Float, "Of the utilities, a year, weighted by the periods' durations.") operatingCost!: number;
  @Has(() => Float, 'Of the exchangers, annualised.') capitalCost!: number;
  @Has(() => Float, 'm², all exchangers together.') totalArea!: number;
  @Has(() => Int, 'Of all exchangers together.') totalShells!: number;
  @Has(() => Int, 'Heaters and coolers included.') exchangerCount!: number;
  @Has(() => ShellCheckOutcomeEnum, 'How its shell check ended.') shellCheckOutcome!: ShellCheckOutcome;
}

@ObjectType('DraftNetwork', {
  implements: NetworkInterface,
  description: 'A network that is no revision: a preview, an alternative or a reference.',
})
export class DraftNetworkType {
  rated!: RatedNetwork;
}

export const OriginEnum = enumType('RevisionOrigin', 'How a revision came about.', {
  RUN: ['RUN', 'A run found it.'],
  EDIT: ['EDIT', 'A designer changed its parent.'],
  IMPORT: ['IMPORT', 'It came from a network file.'],
});

/** Its root is a `Revision` row. */
@ObjectType('Revision', {
  implements: [Node, NetworkInterface],
  description: 'An audited, numbered network of a case. Only its labels ever change.',
})
export class RevisionType {
  @Has(() => Int, 'From 1 in its case, without gaps.') number!: number;
  @Has(() => OriginEnum, 'How it came about.') origin!: Revision['origin'];
  @Has(() => String, 'Why it was made; may be empty.') message!: string;
  @Has(() => [String], 'Short marks, in the order in which they were added.') labels!: string[];
  @Has(() => Date, 'When it was saved.') createdAt!: Date;
}

export const RevisionConnection = connectionType('Revision', () => RevisionType);
