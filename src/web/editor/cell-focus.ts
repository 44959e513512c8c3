import type { KeyboardEvent } from 'react';
import type { Entry } from './draft.js';

/** The value of a control's `data-cell`. */
export const cellId = (row: Entry, key: string): string => encodeURIComponent(`${row.id}:${key}`);

export function focusCell(row: Entry, key: string): void {
  document.querySelector<HTMLElement>(`[data-cell="${cellId(row, key)}"]`)?.focus();
}

/** Where a key moves the focus. Left and right leave a cell only from the ends of its text. */
export function stepOf({ key, shiftKey, target }: KeyboardEvent): [rows: number, columns: number] | null {
  if (key === 'Enter') return [shiftKey ? -1 : 1, 0];
  const input = target instanceof HTMLInputElement ? target : null;
  if (shiftKey) return null;
  if (input && (key === 'ArrowDown' || key === 'ArrowUp')) return [key === 'ArrowDown' ? 1 : -1, 0];
  if (key === 'ArrowLeft' && !input?.selectionStart) return [0, -1];
  if (key === 'ArrowRight' && (!input || input.selectionEnd === input.value.length)) return [0, 1];
  return null;
}
