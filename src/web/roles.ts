export const ROLES = ['OWNER', 'DESIGNER', 'REVIEWER', 'VIEWER'] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_RIGHTS: Record<Role, string> = {
  OWNER: 'designs, reviews and manages the team',
  DESIGNER: 'edits cases, starts runs, saves revisions and reviews',
  REVIEWER: 'comments and reviews',
  VIEWER: 'reads and downloads',
};
