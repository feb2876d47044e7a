import { Button, FileButton } from '@mantine/core';
import { IconFileImport } from '@tabler/icons-react';
import { useRef, type ReactNode } from 'react';
import type { FileKind } from '../../../shared/transfer/kinds';
import { useWords } from '../../app/words';
import { previewFile } from './import-job';

interface ChooseFileProps {
  kind: FileKind;
  incident?: string;
  isChosen: boolean;
}

export function ChooseFile({ kind, incident, isChosen }: ChooseFileProps): ReactNode {
  const { t } = useWords();
  const forgetFile = useRef<() => void>(null);
  const take = (file: File | null): void => {
    if (file) void previewFile(kind, file, incident);
    // Otherwise choosing the same file again, corrected, would do nothing.
    forgetFile.current?.();
  };
  return (
    <FileButton onChange={take} resetRef={forgetFile}>
      {(props) => (
        <Button
          {...props}
          variant={isChosen ? 'default' : 'filled'}
          leftSection={<IconFileImport size={16} aria-hidden />}
        >
          {t('files.choose')}
        </Button>
      )}
    </FileButton>
  );
}
