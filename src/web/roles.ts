export const ROLES = ['OWNER', 'DESIGNER', 'REVIEWER', 'VIEWER'] as const;
export type Role = (typeof ROLES)[number];

const LEAST_ROLE = { manage: 'OWNER', design: 'DESIGNER', review: 'REVIEWER' } as const;

/** Decides what a page offers. The server decides what is allowed. */
export const can = (role: Role | null | undefined, action: keyof typeof LEAST_ROLE): boolean =>
  role != null && ROLES.indexOf(role) <= ROLES.indexOf(LEAST_ROLE[action]);

export const ROLE_RIGHTS: Record<Role, string> = {
  OWNER: 'designs, reviews and manages the team',
  DESIGNER: 'edits cases, starts runs, saves revisions and reviews',
  REVIEWER: 'comments and reviews',
  VIEWER: 'reads and downloads',
};
