import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { prefillSitrep } from '../reports/prefill';
import { approveSitrep, issueSitrep, sitrepKind } from '../reports/sitrep';
import { fileUnitReport } from '../reports/unit-report';
import { MINUTE } from '../text/dates';
import { createWords } from '../text/words';
import type { LateSteps } from './hospitals';
import { step, type Step } from './script';
import type { Voice } from './voice';

const authorOf = ({ say }: Voice): string => say('کارشناس نمونه', 'Sample officer');

function sitrep(time: number, state: State, voice: Voice): Step[] {
  const { language } = voice;
  return state.all(incidentKind).map((incident) =>
    step(time, issueSitrep, {
      ...{ incidentId: incident.id, language, author: authorOf(voice) },
      items: prefillSitrep(state, incident, createWords(language)),
      translations: prefillSitrep(state, incident, createWords(language === 'fa' ? 'en' : 'fa')),
    }),
  );
}

function unitReports(time: number, state: State, voice: Voice): Step[] {
  const { say } = voice;
  const author = authorOf(voice);
  return state.all(incidentKind).flatMap(({ id: incidentId }) => [
    step(time, fileUnitReport, {
      ...{ incidentId, unit: 'pre-hospital', author },
      areas: [
        {
          area: say('صحنه اصلی', 'Main scene'),
          deaths: { total: 12, female: 5, male: 6 },
          injured: { total: 190, female: 80, male: 92, under5: 9, from5: 24, from15: 110, from65: 21 },
        },
      ],
    }),
    step(time, fileUnitReport, {
      ...{ incidentId, unit: 'hospital', name: say('بیمارستان نمونه', 'Sample hospital'), author },
      areas: [
        {
          area: say('صحنه اصلی', 'Main scene'),
          deaths: { total: 2 },
          injured: { total: 115 },
          received: 40,
          diedAfterHandover: 2,
        },
      ],
      items: { treatmentNeeds: say('خون و یک تیم ارتوپدی', 'Blood and an orthopaedic team') },
    }),
  ]);
}

/** An approved SitRep, two units' reports, and a second SitRep that awaits approval. */
export function reportsFiled(now: number, voice: Voice): LateSteps[] {
  const ago = (minutes: number, make: (time: number, state: State, voice: Voice) => Step[]): LateSteps => {
    const time = now - minutes * MINUTE;
    return { time, from: (state) => make(time, state, voice) };
  };
  return [
    ago(105, sitrep),
    ago(100, (time, state) =>
      state.all(sitrepKind).map(({ id }) => step(time, approveSitrep, { sitrepId: id })),
    ),
    ago(40, unitReports),
    ago(10, sitrep),
  ];
}
