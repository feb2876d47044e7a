import { Autocomplete, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { passOnWarning } from '../../../shared/warnings/commands';
import { tellingMeans, warningsOf, type TellingMeans, type Warning } from '../../../shared/warnings/warning';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { ForSenders } from '../../ui/ReadOnly';

export function Telling({ warning }: { warning: Warning }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { id: warningId, colour } = warning;
  const draft = useDraft(`warnings/tell/${warningId}`, { who: '', means: 'phone' as TellingMeans });
  const { send, refusal } = useSender();
  const toldBefore = useSelect((state) => [
    ...new Set(warningsOf(state).flatMap(({ told }) => told.map(({ who }) => who))),
  ]);
  const latest = [...new Map(warning.told.map((told) => [told.who, told])).values()];

  async function submit(): Promise<void> {
    if (await send(passOnWarning, { warningId, ...draft.values })) draft.set({ who: '' });
  }
  return (
    <Section title={t('warnings.told')}>
      {latest.length > 0 && (
        <ul>
          {latest.map((told) => (
            <li key={told.who} className="list-row">
              <bdi className="prose">{told.who}</bdi>
              <span className="dim grow">
                {words.list([t(`warnings.means.${told.means}`), words.dateTime(told.at)])}
              </span>
              {told.colour !== colour && (
                <Button
                  variant="default"
                  size="compact-sm"
                  title={t('warnings.toldBeforeChange')}
                  onClick={() => void send(passOnWarning, { warningId, who: told.who, means: told.means })}
                >
                  {t('warnings.toldAgain')}
                </Button>
              )}
            </li>
          ))}
        </ul>
      )}
      {latest.some((told) => told.colour !== colour) && (
        <p className="dim">{t('warnings.toldBeforeChange')}</p>
      )}
      <ForSenders of={passOnWarning}>
        <form
          className="row"
          onSubmit={(event) => {
            event.preventDefault();
            void submit();
          }}
        >
          <Autocomplete
            className="grow"
            size="xs"
            aria-label={t('warnings.who')}
            placeholder={t('warnings.who')}
            data={toldBefore}
            limit={6}
            value={draft.values.who}
            onChange={(who) => draft.set({ who })}
          />
          <Choice
            hideLabel
            label={t('warnings.meansTitle')}
            value={draft.values.means}
            options={tellingMeans}
            titleOf={(means) => t(`warnings.means.${means}`)}
            onChange={(means) => draft.set({ means })}
          />
          <Button type="submit" variant="default" disabled={draft.values.who.trim() === ''}>
            {t('warnings.tell')}
          </Button>
        </form>
      </ForSenders>
      <RefusalNote refusal={refusal} />
    </Section>
  );
}
