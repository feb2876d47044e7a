import { Button } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { lessons } from '../../../shared/preparedness/lessons';
import type { CommandType } from '../../../shared/record/define';
import { textLimits } from '../../../shared/record/fields';
import { usePreference } from '../../app/preferences';
import { useWords } from '../../app/words';
import { Editor } from './Editor';
import { lessonFields } from './fields';
import { useLiveSender } from './live-record';

/** Turns a finding into a tracked action in the live record or the sample. `source` names the exercise or incident, in words. */
export function AddLessonAction({ text, source }: { text: string; source: string }): ReactNode {
  const words = useWords();
  const sender = useLiveSender();
  const isSample = usePreference('record') === 'sample';
  const [isOpen, setIsOpen] = useState(false);
  const [isAdded, setIsAdded] = useState(false);
  return (
    <>
      <Button
        size="compact-xs"
        variant="default"
        leftSection={isAdded && <IconCheck size={13} />}
        onClick={() => setIsOpen(true)}
      >
        {words.t(isAdded ? 'prep.tracked' : 'prep.track')}
      </Button>
      {isOpen && (
        <Editor
          title={words.t('prep.track')}
          form={`lesson.add/${source.slice(0, 30)}/${text.slice(0, 60)}`}
          fields={lessonFields(words)}
          initial={{ text, source: source.slice(0, textLimits.line) }}
          sender={sender}
          save={async (values) => {
            const id = await sender.send<CommandType>(lessons.add, values);
            if (id) setIsAdded(true);
            return id;
          }}
          footer={() => <p className="dim">{words.t(isSample ? 'prep.staysInSample' : 'prep.goesLive')}</p>}
          onClose={() => setIsOpen(false)}
        />
      )}
    </>
  );
}
