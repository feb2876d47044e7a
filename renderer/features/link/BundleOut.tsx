import { Checkbox, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import {
  ADVISED_PASSPHRASE_LENGTH,
  BUNDLE_EVENTS_HEADER,
  BUNDLE_EXTENSION,
  isShortPassphrase,
} from '../../../shared/bundles/bundle';
import { Refusal } from '../../../shared/record/refusal';
import { wallClock } from '../../../shared/text/dates';
import { hostNow } from '../../app/clock';
import { useDraft } from '../../app/draft';
import { useTimeZone, useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { Note } from '../../ui/Note';
import { saveFile } from '../../ui/save-file';
import { postBundle, type BundleDialogProps } from './bundle-request';
import { useAttempt } from './link-state';

export function BundleOut({ onDone, onClose }: BundleDialogProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const timeZone = useTimeZone();
  const draft = useDraft('link/bundle', { since: '' });
  // Neither a passphrase nor consent to carry identities outlives the dialog.
  const [passphrase, setPassphrase] = useState('');
  const [again, setAgain] = useState('');
  const [identities, setIdentities] = useState(false);
  const { isBusy, refusal, attempt } = useAttempt();

  async function save(): Promise<void> {
    if (passphrase !== again) throw new Refusal('bundle.mismatch');
    const since = draft.values.since.trim() || undefined;
    const response = await postBundle('export', JSON.stringify({ passphrase, since, identities }));
    const { date, time } = wallClock(hostNow(), 'gregorian', timeZone);
    saveFile(`eoc-${date}-${time.replaceAll(':', '')}${BUNDLE_EXTENSION}`, await response.blob());
    draft.clear();
    onDone(t('bundle.saved', { events: Number(response.headers.get(BUNDLE_EVENTS_HEADER)) }));
  }
  return (
    <Dialog title={t('bundle.out')} onClose={onClose}>
      <Form
        submitLabel={t(isBusy ? 'bundle.working' : 'bundle.save')}
        refusal={refusal}
        onSubmit={() => attempt(save)}
        onCancel={onClose}
      >
        <div className="columns">
          <TextInput
            data-autofocus
            label={t('bundle.passphrase')}
            type="password"
            autoComplete="new-password"
            value={passphrase}
            onChange={(event) => setPassphrase(event.currentTarget.value)}
          />
          <TextInput
            label={t('bundle.again')}
            type="password"
            autoComplete="new-password"
            value={again}
            onChange={(event) => setAgain(event.currentTarget.value)}
          />
        </div>
        <p className="dim">{t('bundle.advice')}</p>
        {passphrase !== '' && passphrase === again && isShortPassphrase(passphrase) && (
          <Note tone="warning">{t('bundle.short', { length: ADVISED_PASSPHRASE_LENGTH })}</Note>
        )}
        <TextInput
          label={t('bundle.since')}
          description={t('bundle.since.hint', { example: words.date(hostNow()) })}
          {...draft.field('since')}
        />
        <Checkbox
          label={t('bundle.identities')}
          checked={identities}
          onChange={(event) => setIdentities(event.currentTarget.checked)}
        />
        {identities && <Note tone="warning">{t('bundle.identities.warning')}</Note>}
      </Form>
    </Dialog>
  );
}
