import { Button, FileButton } from '@mantine/core';
import { IconDownload, IconFileImport } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { loadPack } from '../../../shared/protocols/pack-commands';
import { readPackFile, requirePackFileSize } from '../../../shared/protocols/pack-file';
import { findPackFile, packKey, type PackRef } from '../../../shared/protocols/packs';
import { shippedFiles } from '../../../shared/protocols/shipped';
import { Refusal } from '../../../shared/record/refusal';
import { useSender } from '../../app/commands';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Note, RefusalNote } from '../../ui/Note';
import { saveFile } from '../../ui/save-file';

function save(pack: PackRef): void {
  const file = findPackFile(currentState(), pack);
  // A shipped pack's id is taken, so its copy gets one under which it can be loaded.
  const id = shippedFiles.some((each) => each === file) ? `${pack.id}-own` : pack.id;
  const text = JSON.stringify({ ...file, id }, null, 2);
  saveFile(`${id}-${pack.version}.json`, new Blob([text], { type: 'application/json' }));
}

interface PackFilesProps {
  pack: PackRef;
  isInUse: boolean;
  onLoad(key: string): void;
}

export function PackFiles({ pack, isInUse, onLoad }: PackFilesProps): ReactNode {
  const { t } = useWords();
  const { send } = useSender();
  const [outcome, setOutcome] = useState<Refusal | PackRef>();
  const forgetFile = useRef<() => void>(null);

  const load = async (chosen: File): Promise<void> => {
    setOutcome(undefined);
    try {
      requirePackFileSize(chosen.size);
      const file = readPackFile(new Uint8Array(await chosen.arrayBuffer()));
      if (!(await send(loadPack, { file }, setOutcome))) return;
      setOutcome(file);
      onLoad(packKey(file));
    } catch (error) {
      const code = (error as Error).name;
      setOutcome(
        error instanceof Refusal ? error : new Refusal('table.unreadable', { path: chosen.name, code }),
      );
    }
  };
  const take = (chosen: File | null): void => {
    if (chosen) void load(chosen);
    // Otherwise choosing the same file again, corrected, would do nothing.
    forgetFile.current?.();
  };

  return (
    <>
      <div className="row wrapping">
        <FileButton onChange={take} resetRef={forgetFile}>
          {(props) => (
            <Button {...props} variant="default" leftSection={<IconFileImport size={14} aria-hidden />}>
              {t('packs.load')}
            </Button>
          )}
        </FileButton>
        <Button
          variant="default"
          leftSection={<IconDownload size={14} aria-hidden />}
          onClick={() => save(pack)}
        >
          {t('packs.save')}
        </Button>
        <span className="dim grow">{t('packs.saveHint')}</span>
      </div>
      {outcome instanceof Refusal ? (
        <RefusalNote refusal={outcome} />
      ) : (
        outcome && !isInUse && packKey(outcome) === packKey(pack) && <Note>{t('packs.loaded')}</Note>
      )}
    </>
  );
}
