import './centre.css';
import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import icon from '../../../resources/icons/icon.svg';
import { configureCentre, type Centre } from '../../../shared/centre/centre';
import { textLimits } from '../../../shared/record/fields';
import type { RecordName } from '../../../shared/record/live';
import { DEFAULT_TIME_ZONE } from '../../../shared/text/dates';
import { languages } from '../../../shared/text/language';
import { useSender } from '../../app/commands';
import { switchRecord } from '../../app/connection';
import { useDraft } from '../../app/draft';
import { setPreference, usePreference } from '../../app/preferences';
import { useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { RefusalNote } from '../../ui/Note';
import { CentreFields } from './CentreFields';
import { languageNames } from './language-names';

const unsetCentre: Centre = {
  tier: 'university',
  macroRegion: null,
  university: null,
  name: '',
  timeZone: DEFAULT_TIME_ZONE,
};

/** The first run. A record that already names its centre needs only the operator's name. */
export function Welcome(): ReactNode {
  const { t, language } = useWords();
  const { centre } = useSetup();
  const centreDraft = useDraft('welcome/centre', unsetCentre);
  const draft = useDraft('welcome', { operator: usePreference('operator') });
  const { send, refusal, dismiss } = useSender();
  const [hasTried, setHasTried] = useState(false);
  const operator = draft.values.operator.trim();

  async function begin(record?: RecordName): Promise<void> {
    setHasTried(true);
    if (operator === '') return;
    setPreference('operator', operator);
    if (!centre && !(await send(configureCentre, centreDraft.values))) return;
    draft.clear();
    centreDraft.clear();
    if (record === 'sample') switchRecord(record);
  }

  return (
    <main className="gate">
      <form
        className="welcome stack"
        onChange={dismiss}
        onSubmit={(event) => {
          event.preventDefault();
          void begin();
        }}
      >
        <header className="row">
          <img src={icon} alt="" width={64} height={64} />
          <div className="grow">
            <h1>{t('app.name')}</h1>
            <p className="dim">{t('welcome.tagline')}</p>
          </div>
        </header>
        <div className="columns">
          {languages.map((option) => (
            <Button
              key={option}
              lang={option}
              size="sm"
              variant={option === language ? 'filled' : 'default'}
              aria-pressed={option === language}
              onClick={() => setPreference('language', option)}
            >
              {languageNames[option]}
            </Button>
          ))}
        </div>
        {!centre && <h2>{t('centre.heading')}</h2>}
        {!centre && <CentreFields draft={centreDraft} />}
        <TextInput
          label={t('centre.operator')}
          description={t('centre.operatorHint')}
          maxLength={textLimits.line}
          error={hasTried && operator === '' && t('field.required')}
          {...draft.field('operator')}
        />
        <RefusalNote refusal={refusal} />
        {centre ? (
          <Button type="submit">{t('app.signIn')}</Button>
        ) : (
          <div className="columns">
            <button className="welcome-choice" type="submit">
              <b>{t('welcome.empty')}</b>
              <span className="dim">{t('welcome.emptyHint')}</span>
            </button>
            <button className="welcome-choice" type="button" onClick={() => void begin('sample')}>
              <b>{t('welcome.sample')}</b>
              <span className="dim">{t('welcome.sampleHint')}</span>
            </button>
          </div>
        )}
      </form>
    </main>
  );
}
