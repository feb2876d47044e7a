import { entryInSight } from '../../../../shared/access/sight';
import { actorName } from '../../../../shared/log/entry';
import type { Kind } from '../kind';

export const log: Kind = {
  exporter: {
    records: ({ state, events }, words, _, sight) => {
      const source = {
        state,
        store: events,
        correctionsIn: (stream: string) => events.correctionsIn(stream),
      };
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
