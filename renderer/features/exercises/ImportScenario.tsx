import { Button, FileButton } from '@mantine/core';
import { IconFileImport } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { readScenarioFile, requireScenarioFileSize } from '../../../shared/exercises/read-scenario';
import { readText, type Scenario } from '../../../shared/exercises/scenario';
import { isShipped, saveScenario } from '../../../shared/exercises/stored-scenarios';
import { Refusal } from '../../../shared/record/refusal';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { changeLibrary, showScenario, useLibrary } from './library';
import { copyOf } from './typed-scenario';

async function read(file: File): Promise<Scenario> {
  requireScenarioFileSize(file.size);
  const bytes = await file.arrayBuffer().catch(({ name }: Error) => {
    throw new Refusal('table.unreadable', { path: file.name, code: name });
  });
  return readScenarioFile(new Uint8Array(bytes));
}

export function ImportScenario({ onRefusal }: { onRefusal(refusal: Refusal | null): void }): ReactNode {
  const words = useWords();
  const { t } = words;
  const [twin, setTwin] = useState<Scenario>();
  const held = useLibrary(({ own }) => own?.find(({ id }) => id === twin?.id));
  const forgetFile = useRef<() => void>(null);

  const store = async (scenario: Scenario, replace = false): Promise<void> => {
    setTwin(undefined);
    try {
      await changeLibrary(saveScenario, { scenario, replace });
      showScenario(scenario.id);
    } catch (error) {
      const refusal = error as Refusal;
      if (refusal.code === 'scenario.exists' || refusal.code === 'scenario.shipped') setTwin(scenario);
      else onRefusal(refusal);
    }
  };
  const take = (file: File | null): void => {
    onRefusal(null);
    if (file) read(file).then(store, onRefusal);
    // Otherwise choosing the same file again, corrected, would do nothing.
    forgetFile.current?.();
  };
  const close = (): void => setTwin(undefined);

  return (
    <>
      <FileButton onChange={take} resetRef={forgetFile}>
        {(props) => (
          <Button {...props} variant="default" leftSection={<IconFileImport size={14} aria-hidden />}>
            {t('scenarios.import')}
          </Button>
        )}
      </FileButton>
      {twin && (
        <Dialog title={t('scenarios.import')} onClose={close}>
          <Form
            submitLabel={t('scenarios.keepBoth')}
            refusal={null}
            onSubmit={() => store(copyOf(twin))}
            onCancel={close}
            actions={
              !isShipped(twin.id) && (
                <Button variant="default" onClick={() => void store(twin, true)}>
                  {t('scenarios.replace')}
                </Button>
              )
            }
          >
            <p>
              {t(isShipped(twin.id) ? 'scenarios.twinShipped' : 'scenarios.twin', {
                title: readText((held ?? twin).title, words),
              })}
            </p>
          </Form>
        </Dialog>
      )}
    </>
  );
}
