import type { Kind } from '../../../engine/model/case.js';
import { compact } from './labels.js';

/** What a type cell, a section title or a sheet's name says about the rows that it covers. */
export interface Role {
  kind?: Kind | 'both';
  isUtility?: boolean;
  /** The process raises it, so its price is a credit. */
  isRaised?: boolean;
}

const ROLES: [RegExp, Role][] = [
  [/^(hu|hotutilit(y|ies)|utilityhot|heatingutilit(y|ies))$/, { kind: 'hot', isUtility: true }],
  [/^(cu|coldutilit(y|ies)|utilitycold|coolingutilit(y|ies))$/, { kind: 'cold', isUtility: true }],
  [/^(both|hotandcold|hotcold|coldhot|hotorcold|bothutility|hucu)$/, { kind: 'both', isUtility: true }],
  [
    /^(steam)?(raising|raised|generation|generated)(steam)?$/,
    { kind: 'cold', isUtility: true, isRaised: true },
  ],
  [/^hot(process|streams?|processstreams?)$/, { kind: 'hot', isUtility: false }],
  [/^cold(process|streams?|processstreams?)$/, { kind: 'cold', isUtility: false }],
  [/^(h|hot|source|condensing)$/, { kind: 'hot' }],
  [/^(c|cold|sink|boiling|evaporating)$/, { kind: 'cold' }],
  [/^(u|utilit(y|ies)(streams?|data|list)?)$/, { isUtility: true }],
  [/^(p|process|processstreams?)$/, { isUtility: false }],
];

export function readRole(text: string): Role | undefined {
  const label = text.length > 40 ? '' : compact(text);
  return ROLES.find(([pattern]) => pattern.test(label))?.[1];
}

const HOT_UTILITY =
  /^(hu|hps|mps|lps|vhp|hp|mp|lp|st|stm|hs)\d*$|steam|hotutil|hotoil|hotwater|fluegas|furnace|fired|fuel/;
const COLD_UTILITY =
  /^(cu|cw|chw|air|water)\d*$|coldutil|coolingwater|coolingair|chilled|refrig|seawater|brine/;

export const soundsRaised = (name: string): boolean =>
  /steam(gen|rais)|(raised|generated)\w{0,3}steam/.test(compact(name));

/** The kind of utility that a name such as "HP steam" or "CW" suggests. */
export function utilityKindByName(name: string): Kind | undefined {
  const label = compact(name);
  if (COLD_UTILITY.test(label) || soundsRaised(name)) return 'cold';
  return HOT_UTILITY.test(label) ? 'hot' : undefined;
}

/** A name that is a utility's and nothing more, unlike "Steam demand". */
export const isUtilityName = (name: string): boolean =>
  /^(hu|cu|cw|(vhp|[hml]p)?steam|coolingwater|(hot|cold)utility)\d*$/.test(compact(name));

/** What a yes says in a column headed "Utility?" or "is_hot". */
export const roleAskedBy = (header: string): Role | undefined =>
  readRole(/^(?:isa?)?(utility|hot|cold)(?:stream)?$/.exec(compact(header.slice(0, 40)))?.[1] ?? '');

export const SOFT = /\bsoft\b/i;

/** For the words soft and hard; undefined for other text. */
export const softnessOf = (text: string): boolean | undefined =>
  /^(soft|hard|firm|fixed)( target)?$/i.test(text) ? SOFT.test(text) : undefined;

/** Under "Hard target" or "Must reach target", it is a no that makes a target soft. */
export const asksIfFirm = (header: string): boolean =>
  /^(is)?(hard|firm)$|^(is)?(hard|firm|fixed)(target|constraint)$|^must(reach|meet|hit)|^targetis(hard|firm|fixed)$/.test(
    compact(header.slice(0, 40)),
  );
