import type { ReactNode } from 'react';
import { handoverResults, type Call } from '../../../shared/calls/call';
import { scheme, zoneOf } from '../../../shared/coding/scheme';
import { handOverCall } from '../../../shared/dispatch/out-of-area';
import { mayServeOutOfArea } from '../../../shared/dispatch/queue';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { CommandButton } from '../response/CommandButton';
import { optionsOf } from '../response/form-fields';

export function Handover({ call }: { call: Call }): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const { handover } = call;
  const owner = zoneOf(call.place?.zone ?? '')?.universities[0]?.name[language];
  const centre = handover?.centre ?? owner ?? '';
  return (
    <Section title={t('dispatch.handover.title')}>
      {owner && <p>{t('dispatch.handover.owner', { centre: owner })}</p>}
      {handover && (
        <Note tone={handover.result === 'accepted' ? 'info' : 'warning'}>
          {words.time(handover.at)} · {t(`log.callHandover.${handover.result}`, { centre, unit: '—' })}
        </Note>
      )}
      <p className="dim">
        {t(mayServeOutOfArea(call) ? 'dispatch.handover.ours' : 'dispatch.handover.hint')}
      </p>
      <div className="row">
        <CommandButton
          look="main"
          label="dispatch.handover.record"
          command={handOverCall}
          given={{ callId: call.id }}
          fields={[
            {
              name: 'centre',
              label: 'dispatch.handover.centre',
              isRequired: true,
              initial: centre,
              suggestions: scheme.universities.map(({ name }) => name[language]),
            },
            {
              name: 'result',
              label: 'dispatch.handover.result',
              type: 'choice',
              options: optionsOf(handoverResults, (result) => t(`dispatch.handover.${result}`)),
            },
            { name: 'unit', label: 'dispatch.handover.unit' },
            {
              name: 'isAdjacent',
              label: 'dispatch.handover.isAdjacent',
              type: 'tick',
              initial: handover?.isAdjacent ? 'yes' : '',
            },
          ]}
        />
      </div>
    </Section>
  );
}
