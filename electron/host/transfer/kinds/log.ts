import { actorName, toLogEntry } from '../../../../shared/log/entry';
import { controllersKinds } from '../../../../shared/registry';
import type { Kind } from '../kind';

export const log: Kind = {
  exporter: {
    records: ({ state, events }, words) => {
      const source = {
        state,
        store: events,
        correctionsIn: (stream: string) => events.correctionsIn(stream),
      };
      return events.newest({ limit: events.count(), hiddenKinds: controllersKinds }).map((event) => {
        const entry = toLogEntry(event, source, words);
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
