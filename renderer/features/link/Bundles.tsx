import { Button, FileButton } from '@mantine/core';
import { IconDownload, IconFileImport } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { BundleIn } from './BundleIn';
import { BundleOut } from './BundleOut';

const bringIntoView = (element: HTMLElement | null): void =>
  void element?.scrollIntoView({ block: 'nearest' });

export function Bundles(): ReactNode {
  const { t } = useWords();
  const { mode } = useSetup();
  const [job, setJob] = useState<'out' | File | null>(null);
  const [outcome, setOutcome] = useState('');
  const forgetFile = useRef<() => void>(null);

  function begin(next: 'out' | File | null): void {
    setOutcome('');
    setJob(next);
  }
  function close(said = ''): void {
    forgetFile.current?.();
    setJob(null);
    setOutcome(said);
  }
  if (mode === 'exercise') return <Empty>{t('refusal.bundle.exercise')}</Empty>;
  return (
    <Section title={t('bundle.title')}>
      <p className="dim">{t('bundle.about')}</p>
      <div className="row wrapping">
        <Button
          variant="default"
          leftSection={<IconDownload size={14} aria-hidden />}
          onClick={() => begin('out')}
        >
          {t('bundle.out')}
        </Button>
        <FileButton onChange={begin} resetRef={forgetFile}>
          {(props) => (
            <Button {...props} variant="default" leftSection={<IconFileImport size={14} aria-hidden />}>
              {t('bundle.in')}
            </Button>
          )}
        </FileButton>
      </div>
      {outcome && (
        <div ref={bringIntoView}>
          <Note>{outcome}</Note>
        </div>
      )}
      {job === 'out' && <BundleOut onDone={close} onClose={() => close()} />}
      {job instanceof File && <BundleIn file={job} onDone={close} onClose={() => close()} />}
    </Section>
  );
}
