import type { FaultCode } from '../engine/model/fault.js';
import type { FileFault, Place, Remark, Remedy } from './file-fault.js';
import { FILE_LIMITS } from './input-file.js';

/** Collects the faults and assumptions of one import, so that all are reported at once. */
export class Findings {
  private readonly faultList: FileFault[] = [];
  private readonly assumptionList: Remark[] = [];
  private readonly said = new Set<string>();

  get failed(): boolean {
    return this.faultList.length > 0;
  }

  get faults(): FileFault[] {
    return capped(this.faultList, 'faults', { code: 'LIMIT_EXCEEDED', path: [] });
  }

  get assumptions(): Remark[] {
    return capped(this.assumptionList, 'assumptions', {});
  }

  add(fault: FileFault): void {
    if (this.isNew(fault.message, fault.place)) this.faultList.push(fault);
  }

  fault(place: Place, message: string, remedy: Remedy = {}, code: FaultCode = 'INVALID'): void {
    this.add({ code, message, path: [], place, ...remedy });
  }

  /** A question that the files leave open. It is asked once, at the first place where it arises. */
  ask(place: Place, message: string, remedy: Remedy): void {
    this.askOnce(message, place, message, remedy);
  }

  /** The same, for a question whose wording differs from place to place. */
  askOnce(topic: string, place: Place, message: string, remedy: Remedy): void {
    if (this.isNew(`? ${topic}`)) this.fault(place, message, remedy, 'MISSING');
  }

  overLimit(place: Place, message: string): void {
    this.fault(place, message, {}, 'LIMIT_EXCEEDED');
  }

  /** An assumption is listed once for each file, at the first place where it is made. */
  assume(place: Place, message: string, remedy: Remedy = {}): void {
    if (this.isNew(message, { file: place.file })) this.assumptionList.push({ message, place, ...remedy });
  }

  /** Lets a later step, which knows more, complete each remark's remedy. */
  amend(remedyOf: (remark: Remark) => Remedy): void {
    for (const remark of [...this.faults, ...this.assumptions]) Object.assign(remark, remedyOf(remark));
  }

  private isNew(message: string, { file, sheet, row, column }: Place = {}): boolean {
    const before = this.said.size;
    return this.said.add([message, file, sheet, row, column].join('\n')).size > before;
  }
}

function capped<Item extends Remark>(items: Item[], noun: string, extra: Omit<Item, keyof Remark>): Item[] {
  const left = items.length - FILE_LIMITS.messages;
  if (left <= 0) return items;
  const last = { ...extra, message: `${left} more ${noun} are not listed.`, place: {} } as Item;
  return [...items.slice(0, FILE_LIMITS.messages), last];
}
