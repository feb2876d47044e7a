import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { bundleLimits, describeImport, type BundleReport } from '../../../shared/bundles/bundle';
import { Refusal } from '../../../shared/record/refusal';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { postBundle, type BundleDialogProps } from './bundle-request';
import { useAttempt } from './link-state';

export function BundleIn({ file, onDone, onClose }: BundleDialogProps & { file: File }): ReactNode {
  const words = useWords();
  const { t } = words;
  const [passphrase, setPassphrase] = useState('');
  const { isBusy, refusal, attempt } = useAttempt();

  async function take(): Promise<void> {
    const megabytes = bundleLimits.fileMegabytes;
    if (file.size > megabytes * 2 ** 20) throw new Refusal('bundle.tooLarge', { megabytes });
    // Read first: a stick that was pulled out would otherwise look like a host that does not answer.
    const bytes = await file.arrayBuffer().catch(() => Promise.reject(new Refusal('import.unreadable')));
    const form = new FormData();
    form.set('passphrase', passphrase);
    form.set('file', new Blob([bytes]));
    const response = await postBundle('import', form);
    onDone(describeImport((await response.json()) as BundleReport, words));
  }
  return (
    <Dialog title={t('bundle.in')} onClose={onClose}>
      <Form
        submitLabel={t(isBusy ? 'bundle.working' : 'bundle.take')}
        refusal={refusal}
        onSubmit={() => attempt(take)}
        onCancel={onClose}
      >
        <p className="prose">
          <bdi>{file.name}</bdi>
        </p>
        <TextInput
          data-autofocus
          label={t('bundle.passphrase')}
          type="password"
          autoComplete="off"
          value={passphrase}
          onChange={(event) => setPassphrase(event.currentTarget.value)}
        />
      </Form>
    </Dialog>
  );
}
