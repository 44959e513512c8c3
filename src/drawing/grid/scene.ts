import type { Kind } from '../../engine/model/case.js';

/** What a grid diagram says, before it has any coordinates. Networks and superstructures both become one. */
export interface Scene {
  streams: SceneStream[];
  units: SceneUnit[];
  /** No branches, and columns as close as their captions allow. For a scene with no labels along its streams. */
  compact?: boolean;
}

export interface SceneStream {
  name: string;
  kind: Kind;
  /** Under the name */
  detail: string;
  supply: string;
  target: string;
  absent: boolean;
  zone?: string;
  /** By stage: the temperature after the branches have mixed */
  mixed: ReadonlyMap<number, string>;
  /** By stage: the share of the flow that no exchanger takes */
  bypasses: ReadonlyMap<number, string>;
}

/** Where an exchanger sits on a process stream. */
export interface SceneEnd {
  stream: string;
  outlet: string;
  /** Of the stream's flow; shown on a branch only */
  share: string;
}

export type Mark = 'added' | 'removed' | 'changed';

export interface SceneUnit {
  /** The name by which a page knows it; a candidate has none. */
  name?: string;
  stage: number;
  /** Null where that side is a utility */
  hot: SceneEnd | null;
  cold: SceneEnd | null;
  caption: string;
  /** At most two lines, beneath it */
  figures: string[];
  description: string;
  /** Idle, or a candidate that was not chosen */
  dormant: boolean;
  mark?: Mark;
  selected?: boolean;
  badge?: number;
}
