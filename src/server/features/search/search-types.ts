import { ArgsType, ID, ObjectType } from 'type-graphql';
import { connectionType, PageArgs } from '../../graphql/connection.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';

const KINDS = {
  CASE: ['CASE', 'The name of a case.'],
  SOURCE: ['SOURCE', "The source of a case's current version."],
  STREAM: ['STREAM', "A stream or a utility of a case's current version."],
  EXCHANGER: ['EXCHANGER', "The tag of an exchanger in any of a case's revisions."],
  COMMENT: ['COMMENT', 'A comment in a thread.'],
} as const;

export type SearchKind = keyof typeof KINDS;

const SearchKindEnum = enumType('SearchKind', 'What a search can find.', KINDS);

@ObjectType('SearchHit', { description: 'Something that a search found.' })
export class SearchHitType {
  @Has(() => SearchKindEnum, 'What it is.') kind!: SearchKind;
  @Has(() => String, 'The name, the source or the comment that matched, whole.') text!: string;
  caseId!: string;
  revisionId!: string | null;
  /** That of the comment, for a comment */
  id!: string;
}

export const SearchHitConnection = connectionType('SearchHit', () => SearchHitType);

@ArgsType()
export class SearchArgs extends PageArgs {
  @Has(() => String, 'Words that must all occur, in any order and letter case; at most 200 characters.')
  text!: string;
  @MayHave(() => ID, 'Only in this team; in all of yours if not given.') teamId?: string | null;
  @MayHave(() => [SearchKindEnum], 'Only these kinds.') kinds?: SearchKind[] | null;
}
