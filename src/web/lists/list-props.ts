export interface ListProps {
  /** A team or a case */
  ownerId: string;
  title: string;
  /** Says which case each row belongs to. */
  withCase?: boolean;
  pageSize?: number;

  empty: string;
}

/** What the server did by itself has no author. */
export const nameOf = (user: { name: string } | null): string => user?.name ?? 'Heatloom';
