import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Basemap } from '../../../shared/geography/basemap';
import type { Refusal } from '../../../shared/record/refusal';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { checkStreets, saveStreets, useStreets } from './streets-store';

const examples = { folder: 'D:\\maps\\iran', address: 'http://tiles.local:8080/styles/basic/style.json' };

function Status(): ReactNode {
  const words = useWords();
  const { setting, drawn, problem } = useStreets();
  if (!setting.isOn) return <p className="dim">{words.t('basemap.isOff')}</p>;
  if (!problem) return <Note>{words.t(drawn ? 'basemap.isOn' : 'basemap.isStarting')}</Note>;
  return (
    <Note tone="warning">
      {words.t('basemap.isDown')} {problem.inWords(words)}
    </Note>
  );
}

export function StreetSettings(): ReactNode {
  const { t } = useWords();
  const { setting, drawn } = useStreets();
  const draft = useDraft('basemap', setting);
  const [outcome, setOutcome] = useState<{ isBusy?: boolean; checked?: Basemap; refusal?: Refusal }>({});
  const field = draft.values.kind === 'pack' ? 'folder' : 'address';

  function run(work: Promise<Basemap | undefined>): void {
    const busy = { isBusy: true };
    const finish = (next: typeof outcome): void => setOutcome((latest) => (latest === busy ? next : latest));
    setOutcome(busy);
    work.then(
      (checked) => finish({ checked }),
      (refusal: Refusal) => finish({ refusal }),
    );
  }
  function edit(changes: Partial<typeof setting>): void {
    draft.set(changes);
    setOutcome({});
  }

  return (
    <Section title={t('basemap.title')}>
      <Status />
      <Form
        submitLabel={t(setting.isOn ? 'basemap.apply' : 'basemap.turnOn')}
        refusal={outcome.refusal ?? null}
        onSubmit={() => run(saveStreets({ ...draft.values, isOn: true }).then(() => void draft.clear()))}
        actions={
          <>
            <Button variant="default" onClick={() => run(checkStreets(draft.values))}>
              {t('basemap.check')}
            </Button>
            {setting.isOn && (
              <Button
                variant="default"
                onClick={() => run(saveStreets({ ...setting, isOn: false }).then(() => undefined))}
              >
                {t('basemap.turnOff')}
              </Button>
            )}
          </>
        }
      >
        <Segments
          label={t('basemap.from')}
          value={draft.values.kind}
          options={['pack', 'server']}
          titleOf={(kind) => t(`basemap.from.${kind}`)}
          onChange={(kind) => edit({ kind })}
        />
        <TextInput
          label={t(`basemap.field.${field}`)}
          description={t(`basemap.hint.${field}`)}
          placeholder={examples[field]}
          dir="ltr"
          spellCheck={false}
          value={draft.values[field]}
          onChange={(event) => edit({ [field]: event.currentTarget.value })}
        />
        {outcome.isBusy && <Note>{t('basemap.checking')}</Note>}
        {outcome.checked && <Note>{t('basemap.usable')}</Note>}
        {(outcome.checked ?? drawn)?.omissions.map(({ kind, name }, index) => (
          <Note key={index} tone="warning">
            {t(`basemap.omitted.${kind}`, { name })}
          </Note>
        ))}
      </Form>
    </Section>
  );
}
