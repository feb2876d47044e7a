import { Button, Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Figures } from '../../../shared/incidents/figures';
import { figuresReported } from '../../../shared/incidents/incident';
import type { LogEntry } from '../../../shared/log/entry';
import { correctEntry, noteAdded } from '../../../shared/log/note';
import { changedFields } from '../../../shared/record/changed-fields';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { Note } from '../../ui/Note';
import { FigureFields } from '../incidents/FigureFields';
import { readFigures, typedFigures } from '../incidents/typed-figures';

export function CorrectDialog({ entry, onClose }: { entry: LogEntry; onClose(): void }): ReactNode {
  const words = useWords();
  const { t } = words;
  const isNote = entry.type === noteAdded.type;
  const isFigures = entry.type === figuresReported.type;
  const standingText = entry.correction?.text ?? entry.text;
  const reported = (isFigures ? (entry.correction?.data ?? entry.data) : {}) as Figures;
  const draft = useDraft(`correct/${entry.id}`, {
    reason: '',
    text: standingText,
    ...typedFigures(reported, words),
  });
  const { send, refusal } = useSender(draft);
  const [hasTried, setHasTried] = useState(false);
  const { reason, text } = draft.values;

  async function correct(replacement?: unknown): Promise<void> {
    setHasTried(true);
    if (reason.trim() === '' || !(await send(correctEntry, { entry: entry.id, reason, replacement }))) return;
    draft.clear();
    onClose();
  }
  function submit(): unknown {
    if (!isFigures) return correct(isNote ? { text } : undefined);
    const { figures, isValid } = readFigures(draft.values, words);
    return isValid && correct({ ...reported, ...changedFields(reported, figures) });
  }

  const canAmend = isNote || isFigures;
  return (
    <Dialog title={t('log.correctTitle')} onClose={onClose}>
      <Form
        submitLabel={t(canAmend ? 'log.saveCorrection' : 'log.strike')}
        refusal={refusal}
        onSubmit={submit}
        onCancel={onClose}
        actions={
          canAmend && (
            <Button variant="default" onClick={() => void correct()}>
              {t('log.strike')}
            </Button>
          )
        }
      >
        <Note>
          <p className="prose">{standingText}</p>
        </Note>
        {isNote && (
          <Textarea
            data-autofocus
            label={t('log.rightText')}
            minRows={2}
            maxRows={10}
            {...draft.field('text')}
          />
        )}
        {isFigures && (
          <FigureFields typed={draft.values} onChange={draft.set} hasMagnitude={'magnitude' in reported} />
        )}
        <TextInput
          data-autofocus
          label={t('log.reason')}
          description={t('log.correctHint')}
          error={hasTried && reason.trim() === '' && t('field.required')}
          {...draft.field('reason')}
        />
      </Form>
    </Dialog>
  );
}
