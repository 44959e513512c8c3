/** The hues of Okabe and Ito's colour-blind-safe set, darkened to a contrast of 4.5 or more on white. */
export const COLOURS = {
  ink: '#1b2430',
  muted: '#566170',
  faint: '#8a94a1',
  rule: '#e1e5ea',
  band: '#f5f7f9',
  paper: '#ffffff',
  hot: '#b8480a',
  cold: '#0b62a4',
  green: '#00745a',
  purple: '#9a3f7b',
  amber: '#8a6100',
  selection: '#d9e8f8',
} as const;

export const DASHED = '5 3';
export const DOTTED = '1.5 3';
