import { Button, FileButton } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import type { BackupsView, KeptBackup } from '../../../shared/care/api';
import { describeBytes } from '../../../shared/care/checks';
import { Refusal } from '../../../shared/record/refusal';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { Code, Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { useAttempt } from '../link/link-state';
import { askPatiently } from './care-request';
import { readHealth } from './health-state';

type Source = File | KeptBackup;

async function restore(source: Source): Promise<void> {
  if (source instanceof File) {
    // A stick that was pulled out would otherwise look like a host that does not answer.
    const start = source.slice(0, 1).arrayBuffer();
    await start.catch(() => Promise.reject(new Refusal('import.unreadable')));
    await askPatiently('POST', '/restore', source);
  } else {
    await askPatiently('POST', `/${source.name}/restore`);
  }
  // It finds that the record has been replaced, and loads the page afresh.
  await readHealth();
}

function RestoreDialog({ source, onClose }: { source: Source; onClose(): void }): ReactNode {
  const { t, dateTime } = useWords();
  const { isBusy, refusal, attempt } = useAttempt();
  return (
    <Dialog title={t('restore.title')} onClose={() => isBusy || onClose()}>
      <Form
        submitLabel={t(isBusy ? 'restore.working' : 'restore.confirm')}
        refusal={refusal}
        onSubmit={() => attempt(() => restore(source))}
        onCancel={isBusy ? undefined : onClose}
      >
        <p className="prose">
          <bdi>{source instanceof File ? source.name : dateTime(source.madeAt)}</bdi>
        </p>
        <Note tone="warning">{t('restore.warning')}</Note>
        <p className="dim">{t('restore.afterwards')}</p>
      </Form>
    </Dialog>
  );
}

export function RestorePart({ view }: { view: BackupsView }): ReactNode {
  const words = useWords();
  const { t } = words;
  const [source, setSource] = useState<Source | null>(null);
  const forgetFile = useRef<() => void>(null);

  function close(): void {
    forgetFile.current?.();
    setSource(null);
  }
  return (
    <Section title={t('restore.title')}>
      <div className="row">
        <FileButton onChange={setSource} resetRef={forgetFile}>
          {(props) => (
            <Button {...props} variant="default">
              {t('restore.fromFile')}
            </Button>
          )}
        </FileButton>
      </div>
      <p className="dim health-folder">
        {t('restore.keptIn')} <Code>{view.folder}</Code>
      </p>
      <ul className="health-kept">
        {view.kept.map((kept) => (
          <li key={kept.name} className="row">
            <span className="grow">{words.dateTime(kept.madeAt)}</span>
            <span className="dim">{describeBytes(kept.bytes, words)}</span>
            <Button variant="default" onClick={() => setSource(kept)}>
              {t('restore.this')}
            </Button>
          </li>
        ))}
      </ul>
      {source && <RestoreDialog source={source} onClose={close} />}
    </Section>
  );
}
