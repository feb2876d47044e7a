import { entryInSight } from '../../../../shared/access/sight';
import { actorName } from '../../../../shared/log/entry';
import { logSourceOf } from '../../storage/log-source';
import type { Kind } from '../kind';

export const log: Kind = {
  exporter: {
    records: (store, words, _, sight) => {
      const { events } = store;
      const source = logSourceOf(store);
      return events.newest({ limit: events.count(), hiddenKinds: sight.hiddenKinds }).map((event) => {
        const entry = entryInSight(sight, event, source, words);
        return {
          ...entry,
          localTime: words.dateTime(entry.at),
          by: actorName(entry.actor, words),
          corrected: entry.correction?.reason ?? null,
        };
      });
    },
    fields: ['at', 'localTime', 'by', 'text', 'corrected', 'enteredAt', 'type', 'incidentId', 'id'],
  },
};
