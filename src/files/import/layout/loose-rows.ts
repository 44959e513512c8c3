import { quote } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { filledCells, placeIn, type Row, type Sheet } from '../../sheets/sheet.js';
import { readRole, type Role } from '../vocabulary/kinds.js';
import { soundsLikePeriod, soundsLikeResults } from '../vocabulary/labels.js';
import type { Section } from './table.js';

const MOST_LISTED = 20;

/** The section and role that the titles so far give to the next row of data. */
export class Titles {
  section: Section = {};
  role: Role = {};
  /** The last title was that of a calculation. */
  overResults = false;
  private inPeriod = false;

  /** A new header starts a section, unless it stands within a period, as that of its utilities may. */
  startTable(): void {
    this.role = {};
    this.overResults = false;
    if (!this.inPeriod) this.section = {};
  }

  /** Whether the row was a title that says something about the rows below it. */
  read(row: Row): boolean {
    const cells = filledCells(row);
    if (cells.length > 2) return false;
    const text = cells
      .map((cell) => cell.text)
      .join(' ')
      .slice(0, 200);
    const role = cells.length === 1 && readRole(text.split('(')[0]);
    const named = /^(?:period|season|scenario) ?: ?(\S.*)$/is.exec(text)?.[1];
    const zone = cells.length === 1 ? /^(?:zone ?:?|area ?:|plant ?:) (\S.*)$/is.exec(text)?.[1] : undefined;
    if (role || named || soundsLikePeriod(text)) this.overResults = false;
    else this.overResults ||= cells.length === 1 && soundsLikeResults(text);
    if (role) this.role = role;
    else if (named || soundsLikePeriod(text)) {
      [this.section, this.role, this.inPeriod] = [{ title: named ?? text, isPeriod: true }, {}, true];
    } else if (zone) {
      this.section = { ...(this.inPeriod ? this.section : { title: text }), zone };
    } else {
      if (cells.length === 1 && !this.inPeriod) this.section = { title: text };
      return false;
    }
    return true;
  }
}

export function reportLeftOut(rows: Row[], sheet: Sheet, findings: Findings, reason = 'fits no table'): void {
  for (const row of rows.slice(0, MOST_LISTED)) {
    const cells = filledCells(row);
    const text = quote(cells.map((cell) => cell.text).join(' | '));
    findings.assume(placeIn(sheet, row), `The row ${text} ${reason}, and was left out.`);
  }
  if (rows.length <= MOST_LISTED) return;
  findings.assume(placeIn(sheet, rows[MOST_LISTED]), `${rows.length - MOST_LISTED} more rows were left out.`);
}
