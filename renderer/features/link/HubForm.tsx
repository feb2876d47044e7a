import { Button, Checkbox, FileButton, TextInput } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { LinkChange, LinkSettings, LinkView } from '../../../shared/link/status';
import { Refusal } from '../../../shared/record/refusal';
import { getJson, request } from '../../app/api';
import { useDraft } from '../../app/draft';
import { useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { useAttempt } from './link-state';

const LARGEST_CERTIFICATE_BYTES = 200_000;

function Fields({
  settings,
  onSaved,
}: {
  settings: LinkSettings;
  onSaved(saved: LinkSettings): void;
}): ReactNode {
  const { t } = useWords();
  const { centre } = useSetup();
  const { hub, user, sharePersonal, ownRegionOnly } = settings;
  const draft = useDraft('link/hub', { hub: hub ?? '', user, sharePersonal, ownRegionOnly });
  // Not in the draft, which is written to disk as it is typed.
  const [password, setPassword] = useState('');
  // Null takes the kept certificate away.
  const [caFile, setCaFile] = useState<File | null>();
  const forgetFile = useRef<() => void>(null);
  const { refusal, attempt } = useAttempt();
  const isSameHub = draft.values.hub.trim() === hub;
  const hasCa = caFile === undefined ? settings.hasCa && isSameHub : caFile !== null;

  async function save(change: LinkChange): Promise<void> {
    const response = await request('/link', { method: 'PUT', body: JSON.stringify(change) });
    onSaved(((await response.json()) as LinkView).settings);
    draft.clearSaved();
    setPassword('');
    setCaFile(undefined);
  }
  async function join(): Promise<void> {
    if (caFile && caFile.size > LARGEST_CERTIFICATE_BYTES) throw new Refusal('hub.notCertificate');
    const ca = caFile === null ? '' : await caFile?.text();
    await save({ ...draft.values, ca, password: password || undefined });
  }
  function chooseCa(file: File | null): void {
    if (file) setCaFile(file);
    forgetFile.current?.();
  }

  return (
    <Form
      submitLabel={t(hub ? 'hub.save' : 'hub.join')}
      refusal={refusal}
      onSubmit={() => attempt(join)}
      actions={
        hub && (
          <Button variant="default" onClick={() => void attempt(() => save({ hub: null }))}>
            {t('hub.leave')}
          </Button>
        )
      }
    >
      {settings.isFromCommandLine && <Note>{t('hub.fromCommandLine')}</Note>}
      <TextInput
        label={t('hub.address')}
        placeholder="tls://hub.example:4222"
        dir="ltr"
        {...draft.field('hub')}
      />
      <div className="columns">
        <TextInput label={t('hub.user')} dir="ltr" autoComplete="off" {...draft.field('user')} />
        <TextInput
          label={t('hub.password')}
          type="password"
          autoComplete="new-password"
          placeholder={settings.hasPassword && isSameHub ? t('hub.password.kept') : ''}
          value={password}
          onChange={(event) => setPassword(event.currentTarget.value)}
        />
      </div>
      <div className="row">
        <FileButton onChange={chooseCa} resetRef={forgetFile}>
          {(props) => (
            <Button {...props} variant="default">
              {t('hub.ca.choose')}
            </Button>
          )}
        </FileButton>
        <bdi className="dim grow">{caFile?.name ?? t(hasCa ? 'hub.ca.kept' : 'hub.ca.none')}</bdi>
        {hasCa && (
          <Button variant="default" onClick={() => setCaFile(null)}>
            {t('hub.ca.remove')}
          </Button>
        )}
      </div>
      {typeof centre?.macroRegion === 'number' && (
        <Checkbox
          label={t('hub.ownRegion')}
          checked={draft.values.ownRegionOnly}
          onChange={(event) => draft.set({ ownRegionOnly: event.currentTarget.checked })}
        />
      )}
      <Checkbox
        label={t('hub.sharePersonal')}
        checked={draft.values.sharePersonal}
        onChange={(event) => draft.set({ sharePersonal: event.currentTarget.checked })}
      />
      {draft.values.sharePersonal && <Note tone="warning">{t('hub.sharePersonal.warning')}</Note>}
    </Form>
  );
}

export function HubForm(): ReactNode {
  const { t } = useWords();
  const [settings, setSettings] = useState<LinkSettings>();
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  useEffect(() => void getJson<LinkView>('/link').then((view) => setSettings(view.settings), setRefusal), []);
  return (
    <Section title={t('hub.title')}>
      {settings ? <Fields settings={settings} onSaved={setSettings} /> : <RefusalNote refusal={refusal} />}
    </Section>
  );
}
