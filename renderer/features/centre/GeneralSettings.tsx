import { Button, Kbd, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { configureCentre, type Centre } from '../../../shared/centre/centre';
import { textLimits } from '../../../shared/record/fields';
import { calendarNames } from '../../../shared/text/dates';
import { languages } from '../../../shared/text/language';
import { useSender } from '../../app/commands';
import { switchRecord } from '../../app/connection';
import { useDraft } from '../../app/draft';
import { useMay, useMe } from '../../app/me';
import { setPreference, usePreference } from '../../app/preferences';
import { useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { StreetSettings } from '../../map/streets/StreetSettings';
import { Choice, Segments } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { MyAccount } from '../desks/MyAccount';
import { ThresholdSettings } from '../incidents/ThresholdSettings';
import { CentreFields } from './CentreFields';
import { languageNames } from './language-names';

const shortcuts = [
  ['Ctrl K', 'settings.keySearch'],
  ['Alt 1–9, 0', 'settings.keyPanels'],
  ['↑ ↓', 'settings.keyLists'],
  ['Ctrl Enter', 'settings.keySend'],
  ['F6', 'dispatch.keys'],
  ['F7', 'due.title'],
  ['F8', 'radio.line'],
  ['F10', 'taking.new'],
  ['F1–F4', 'settings.keyTag'],
  ['← ↑ → ↓ + −', 'settings.keyMap'],
] as const;

function DeskSettings(): ReactNode {
  const { t, language } = useWords();
  const draft = useDraft('operator', { operator: usePreference('operator') });
  const hasAccount = useMe(({ account }) => account !== null);
  function keepOperator(): void {
    if (draft.values.operator.trim()) setPreference('operator', draft.values.operator.trim());
    draft.clear();
  }
  return (
    <Section title={t('settings.desk')}>
      {!hasAccount && (
        <TextInput
          label={t('centre.operator')}
          maxLength={textLimits.line}
          {...draft.field('operator')}
          onBlur={keepOperator}
          onKeyDown={(event) => event.key === 'Enter' && keepOperator()}
        />
      )}
      <div className="columns">
        <Segments
          label={t('settings.language')}
          value={language}
          options={languages}
          titleOf={(option) => languageNames[option]}
          onChange={(option) => setPreference('language', option)}
        />
        <Segments
          label={t('settings.theme')}
          value={usePreference('theme')}
          options={['dark', 'light']}
          titleOf={(option) => t(`theme.${option}`)}
          onChange={(option) => setPreference('theme', option)}
        />
      </div>
      <Segments
        label={t('settings.calendar')}
        value={usePreference('calendar')}
        options={['auto', ...calendarNames]}
        titleOf={(option) => t(`calendar.${option}`)}
        onChange={(option) => setPreference('calendar', option)}
      />
    </Section>
  );
}

function CentreSettings({ centre }: { centre: Centre }): ReactNode {
  const { t } = useWords();
  const draft = useDraft('centre', centre);
  const { send, refusal } = useSender(draft);
  return (
    <Section title={t('settings.centre')}>
      <Form
        submitLabel={t('action.save')}
        refusal={refusal}
        onSubmit={async () => (await send(configureCentre, draft.values)) && draft.clear()}
      >
        <CentreFields draft={draft} />
        <div className="columns">
          <TextInput label={t('centre.name')} {...draft.field('name')} />
          <Choice
            label={t('centre.timeZone')}
            value={draft.values.timeZone}
            options={[...new Set([centre.timeZone, ...Intl.supportedValuesOf('timeZone')])]}
            titleOf={(zone) => zone}
            onChange={(timeZone) => draft.set({ timeZone })}
          />
        </div>
      </Form>
    </Section>
  );
}

const recordNotes = {
  live: 'settings.recordLive',
  sample: 'settings.recordSample',
  exercise: 'run.recordNote',
} as const;

export function GeneralSettings(): ReactNode {
  const { t } = useWords();
  const { centre, mode } = useSetup();
  const [isAdministrator, isInCommand] = [useMay('administer'), useMay('command')];
  const isMain = usePreference('record') === 'main';
  return (
    <>
      <MyAccount />
      <DeskSettings />
      {centre && isAdministrator && <CentreSettings centre={centre} />}
      {isInCommand && <ThresholdSettings />}
      {isAdministrator && <StreetSettings />}
      <Section title={t('settings.record')}>
        <p className="dim">{t(recordNotes[mode])}</p>
        {(mode === 'live' || !isMain) && (
          <Button variant="default" onClick={() => switchRecord(isMain ? 'sample' : 'main')}>
            {t(isMain ? 'welcome.sample' : 'settings.toLive')}
          </Button>
        )}
      </Section>
      <Section title={t('settings.keys')}>
        {shortcuts.map(([keys, meaning]) => (
          <div key={keys} className="row dim">
            <span className="grow">{t(meaning)}</span>
            <Kbd dir="ltr" size="xs">
              {keys}
            </Kbd>
          </div>
        ))}
      </Section>
      <Section>
        <p className="dim">{t('settings.credits')}</p>
      </Section>
    </>
  );
}
