import { identityKind } from '../../../../shared/casualties/card';
import { actorName, toLogEntry } from '../../../../shared/log/entry';
import { splitStream } from '../../../../shared/record/event';
import type { Kind } from '../kind';

export const log: Kind = {
  exporter: {
    records: ({ state, events }, words) => {
      const source = {
        state,
        store: events,
        correctionsIn: (stream: string) => events.correctionsIn(stream),
      };
      return events.newest({ limit: events.count() }).map((event) => {
        const entry = toLogEntry(event, source, words);
        return {
          ...entry,
          // The log is passed around, so it says that a casualty was identified and never as whom.
          ...(splitStream(event.stream).kind === identityKind.name && {
            data: null,
            correction: entry.correction && { ...entry.correction, data: null },
          }),
          localTime: words.dateTime(entry.at),
          by: actorName(entry.actor, words),
          corrected: entry.correction?.reason ?? null,
        };
      });
    },
    fields: ['at', 'localTime', 'by', 'text', 'corrected', 'enteredAt', 'type', 'incidentId', 'id'],
  },
};
