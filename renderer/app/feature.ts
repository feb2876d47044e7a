import type { Icon } from '@tabler/icons-react';
import type { ComponentType } from 'react';
import type { Deadline } from '../../shared/due/deadline';
import type { Point } from '../../shared/geography/point';
import type { State } from '../../shared/record/entities';
import type { TextKey } from '../../shared/text/catalogue';
import type { Words } from '../../shared/text/words';
import type { Layer } from '../map/layers';

export interface SearchHit {
  id: string;
  title: string;
  detail: string;
  code?: string;
  /** Lower comes first; see `rankMatch`. */
  rank: number;
  open(): void;
}

export interface DueItem extends Deadline {
  /** It sounds and is listed like any other, but its feature already shows it across the top. */
  hasOwnBanner?: boolean;
  /** News that must reach someone who is in an exercise at once, before it is overdue. */
  isNews?: boolean;
  /** Goes to where it is dealt with. Its incident, if any, has been chosen already. */
  open(): void;
}

export interface SearchQuery {
  typed: string;
  /** `typed` reduced by `searchKey`. */
  key: string;
  state: State;
  words: Words;
}

/** What a feature adds to the frame. Each is listed once, in `features/index.ts`. */
export interface Feature {
  id: string;
  icon: Icon;
  label: TextKey;
  Panel: ComponentType;
  isWide?: boolean;
  MapLayer?: ComponentType;
  /** Switches in the map's legend. `MapLayer` reads each with `useLayer(id)`. */
  layers?: readonly Layer[];
  /** Shown across the top, whatever panel is open. */
  Banner?: ComponentType;
  /** Shown in the status bar. */
  Status?: ComponentType;
  /** Actions found by the search box, and offered where the map is clicked if they have `atPoint`. */
  actions?: {
    label: TextKey;
    run(point?: Point): void;
    atPoint?: TextKey;
    isUrgent?: boolean;
    isOffered?(): boolean;
  }[];
  /** Deadlines for the one list of what is due, whether passed or still to come. */
  due?(state: State, now: number): DueItem[];
  search?(query: SearchQuery): SearchHit[];
}
