import { Button, Checkbox, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { BACKUP_EXTENSION, type BackupsView } from '../../../shared/care/api';
import { Refusal } from '../../../shared/record/refusal';
import { wallClock } from '../../../shared/text/dates';
import { useDraft } from '../../app/draft';
import { useTimeZone, useWords } from '../../app/words';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { saveFile } from '../../ui/save-file';
import { useHostRoute } from '../desks/use-host';
import { useAttempt } from '../link/link-state';
import { askPatiently } from './care-request';
import { readHealth, useHealth } from './health-state';
import { RestorePart } from './RestorePart';

interface PartProps {
  view: BackupsView;
  /** Reads the page again, and throws if the answer tells of a place that failed. */
  takeAnswer(response: Response): Promise<void>;
}

function BackUpNow({ takeAnswer }: Pick<PartProps, 'takeAnswer'>): ReactNode {
  const { t } = useWords();
  const timeZone = useTimeZone();
  const { isBusy, refusal, attempt } = useAttempt();
  const [isDone, setIsDone] = useState(false);
  const isLacking = useHealth(({ health }) => Boolean(health?.backups.archives.lacks.length));

  const start = (work: () => Promise<void>): void =>
    void attempt(async () => {
      setIsDone(false);
      await work();
      setIsDone(true);
    });
  async function download(): Promise<void> {
    const response = await askPatiently('POST', '/file');
    const { date, time } = wallClock(Date.now(), 'gregorian', timeZone);
    saveFile(`eoc-${date}-${time.replaceAll(':', '')}${BACKUP_EXTENSION}`, await response.blob());
    await readHealth();
  }
  return (
    <Section title={t('backup.title')}>
      <p className="dim">{t('backup.about')}</p>
      <div className="row wrapping">
        <Button onClick={() => start(async () => takeAnswer(await askPatiently('POST', '')))}>
          {t('backup.now')}
        </Button>
        <Button variant="default" onClick={() => start(download)}>
          {t('backup.toFile')}
        </Button>
      </div>
      {isBusy && <Note>{t('backup.working')}</Note>}
      {isDone && !isLacking && <Note>{t('backup.done')}</Note>}
      {isDone && isLacking && <Note tone="warning">{t('backup.doneInPart')}</Note>}
      <RefusalNote refusal={refusal} />
    </Section>
  );
}

function Automatic({ view, takeAnswer }: PartProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const fault = view.second?.fault;
  const draft = useDraft('care/backups', { isOn: view.isOn, secondFolder: view.secondFolder });
  const { isBusy, refusal, attempt } = useAttempt();

  async function save(): Promise<void> {
    const response = await askPatiently('PUT', '', JSON.stringify(draft.edits));
    // The setting is saved even if its folder fails, which is shown for as long as it lasts.
    await takeAnswer(response).catch(() => undefined);
    draft.clearSaved();
  }
  return (
    <Section title={t('backup.automatic')}>
      <Form
        submitLabel={t(isBusy ? 'backup.working' : 'backup.save')}
        refusal={refusal}
        onSubmit={() => attempt(save)}
      >
        <Checkbox
          label={t('backup.isOn')}
          description={t('backup.isOn.hint')}
          checked={draft.values.isOn}
          onChange={(event) => draft.set({ isOn: event.currentTarget.checked })}
        />
        <TextInput
          dir="ltr"
          label={t('backup.secondFolder')}
          description={t('backup.secondFolder.hint')}
          {...draft.field('secondFolder')}
        />
        {fault && <Note tone="warning">{new Refusal(fault.code, fault.values).inWords(words)}</Note>}
      </Form>
    </Section>
  );
}

export function BackupsPart(): ReactNode {
  const [view, read] = useHostRoute<BackupsView>('/backups');

  async function takeAnswer(response: Response): Promise<void> {
    const { local, second } = (await response.json()) as BackupsView;
    await Promise.all([read(), readHealth()]);
    const fault = local.fault ?? second?.fault;
    if (fault) throw new Refusal(fault.code, fault.values);
  }
  return (
    view && (
      <>
        <BackUpNow takeAnswer={takeAnswer} />
        <Automatic view={view} takeAnswer={takeAnswer} />
        <RestorePart view={view} />
      </>
    )
  );
}
