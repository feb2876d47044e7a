import type { LogSource } from '../../../shared/log/entry';
import type { RecordStore } from './record-store';

/** For the entries of one answer. They read the same after what they are about has been archived. */
export const logSourceOf = ({ events, cases }: Pick<RecordStore, 'events' | 'cases'>): LogSource => ({
  state: cases.withArchived(),
  store: events,
  correctionsIn: (stream) => events.correctionsIn(stream),
});
