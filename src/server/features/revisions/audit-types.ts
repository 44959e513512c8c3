import { Float, ObjectType } from 'type-graphql';
import { marginsOf } from '../../../engine/thermal/margins.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { UserErrorType } from '../../graphql/payload.js';
import type { UserFault } from '../../graphql/user-error.js';
import type { CaseVersion } from '../../platform/database/generated/client.js';
import { CaseVersionType } from '../cases/case-types.js';
import { draftNetwork, DraftNetworkType, type DraftNetwork } from './network-types.js';
import type { Proposal } from './proposals.js';

@ObjectType('Audit', {
  description: "A check of a network's balances, approaches, shells and areas against a case version.",
})
export class AuditType {
  @Has(() => CaseVersionType, 'What it was checked against.') caseVersion!: CaseVersion;
  @Has(() => Boolean, 'Whether there are no faults.') passed!: boolean;
  @Has(() => [UserErrorType], 'Every reason against it. Paths lead into its list of `exchangers`.')
  faults!: UserFault[];
  @MayHave(() => DraftNetworkType, 'The network with its figures; null unless it passed.')
  network!: DraftNetwork | null;
  @MayHave(() => Float, "The least difference anywhere in an exchanger, in the case's unit, if it passed.")
  smallestApproach!: number | null;
  @MayHave(
    () => Float,
    "The least by which any match exceeds its own minimum approach, in the case's unit, if it passed.",
  )
  approachMargin!: number | null;
  @MayHave(() => Float, 'The least FT of any exchanger in any period, if it passed.')
  smallestFt!: number | null;
}

export function auditOf({ caseVersion, network, faults }: Omit<Proposal, 'rules'>): AuditType {
  const { approach, tightest, ft } = marginsOf(network?.exchangers ?? []);
  return {
    caseVersion,
    passed: network !== null,
    faults,
    network: network && draftNetwork(caseVersion.id, network),
    smallestApproach: approach?.value ?? null,
    approachMargin: tightest?.value ?? null,
    smallestFt: ft?.value ?? null,
  };
}

const CostKindEnum = enumType('CostKind', 'What a part of the total annual cost pays for.', {
  CAPITAL: ['capital', 'An exchanger, annualised.'],
  UTILITY: ['utility', 'A utility.'],
});

@ObjectType('CostItem', { description: 'A part of the total annual cost.' })
export class CostItemType {
  @Has(() => CostKindEnum, 'What it pays for.') kind!: 'capital' | 'utility';
  @Has(() => String, 'The name of the exchanger or the utility.') name!: string;
  @Has(() => Float, 'A year; a credit is negative.') cost!: number;
  @Has(
    () => Float,
    'Its cost over the sum of the positive costs, which without credits is the total. A credit has a negative share.',
  )
  share!: number;
}
