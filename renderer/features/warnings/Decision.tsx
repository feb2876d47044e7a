import { Button, TextInput } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { warningColours } from '../../../shared/warnings/bulletin';
import { confirmWarning, setWarningColour } from '../../../shared/warnings/commands';
import { describeCheck } from '../../../shared/warnings/paper';
import type { Warning } from '../../../shared/warnings/warning';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { Boxes, ForSenders } from '../../ui/ReadOnly';

export function Confirmation({ warning }: { warning: Warning }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { id: warningId, isConfirmed, escalatedAt } = warning;
  const draft = useDraft(`warnings/check/${warningId}`, { how: '', isChanging: false });
  const { send, refusal } = useSender();
  const decide = async (verdict: boolean): Promise<void> => {
    if (await send(confirmWarning, { warningId, isConfirmed: verdict, how: draft.values.how })) draft.clear();
  };
  const { isChanging } = draft.values;
  const standing = escalatedAt ? null : isConfirmed;
  return (
    <Section
      title={t('warnings.confirmation')}
      action={
        standing !== null && (
          <ForSenders of={confirmWarning}>
            <button className="link" onClick={() => draft.set({ isChanging: !isChanging })}>
              {t(isChanging ? 'action.cancel' : 'warnings.changeVerdict')}
            </button>
          </ForSenders>
        )
      }
    >
      {escalatedAt && (
        <Note tone="warning">{t('warnings.escalated', { time: words.dateTime(escalatedAt) })}</Note>
      )}
      {isConfirmed !== null && (
        <p className="prose">
          <b>{t(isConfirmed ? 'warnings.phase.confirmed' : 'warnings.phase.untrue')}</b>{' '}
          <span className="dim">{describeCheck(warning, words)}</span>
        </p>
      )}
      {(standing === null || isChanging) && (
        <ForSenders of={confirmWarning}>
          <div className="row">
            <TextInput
              className="grow"
              aria-label={t('warnings.how')}
              placeholder={t('warnings.how')}
              {...draft.field('how')}
            />
            {standing !== true && <Button onClick={() => void decide(true)}>{t('warnings.confirm')}</Button>}
            {standing !== false && (
              <Button variant="default" onClick={() => void decide(false)}>
                {t('warnings.deny')}
              </Button>
            )}
          </div>
        </ForSenders>
      )}
      <RefusalNote refusal={refusal} />
    </Section>
  );
}

export function Colour({ warning }: { warning: Warning }): ReactNode {
  const { t } = useWords();
  const { send, refusal } = useSender();
  const { id: warningId, colour, advisedColour } = warning;
  return (
    <Section title={t('warnings.colourTitle')}>
      <Boxes of={setWarningColour}>
        <div className="warning-colours">
          {warningColours.map((option) => (
            <button
              key={option}
              data-colour={option}
              aria-pressed={option === colour}
              title={t(`warnings.meaning.${option}`)}
              onClick={() => option !== colour && void send(setWarningColour, { warningId, colour: option })}
            >
              {option === colour && <IconCheck size={14} aria-hidden />}
              {t(`warnings.colour.${option}`)}
            </button>
          ))}
        </div>
      </Boxes>
      {colour && (
        <p>
          <span className="dim">{t(`warnings.meaning.${colour}`)}</span> {t(`warnings.expected.${colour}`)}
        </p>
      )}
      {advisedColour && advisedColour !== colour && (
        <p className="dim">{t('warnings.advised', { colour: t(`warnings.colour.${advisedColour}`) })}</p>
      )}
      <RefusalNote refusal={refusal} />
    </Section>
  );
}
