import { Button, TextInput, type TextInputProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { textLimits } from '../../../shared/record/fields';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { dismissRefusal } from './outbox';
import { focusStop, stepOnEnter } from './panes';

interface PaneFormProps {
  title: string;
  submitLabel: string;
  /** The stops that must be filled in, with what each holds. */
  needs: Record<string, string | null>;
  onSubmit(): Promise<unknown>;
  onCancel(): void;
  actions?: ReactNode;
  children: ReactNode;
}

/** In place of a dialog, which would hide the priority and hold the keys. Enter at its last stop sends it. */
export function PaneForm(props: PaneFormProps): ReactNode {
  const { title, submitLabel, needs, onSubmit, onCancel, actions, children } = props;
  const { t } = useWords();
  const [stage, setStage] = useState<'filling' | 'tried' | 'sending'>('filling');
  const missing = Object.keys(needs).find((stop) => !needs[stop]?.trim());
  const submit = async (): Promise<void> => {
    if (stage === 'sending') return;
    dismissRefusal();
    setStage(missing ? 'tried' : 'sending');
    if (missing) return focusStop(missing);
    await onSubmit();
    setStage('filling');
  };
  return (
    <section
      className="call-scroll call-form"
      aria-label={title}
      onKeyDown={(event) => {
        if (event.key === 'Escape') onCancel();
        else if (!stepOnEnter(event)) void submit();
      }}
    >
      <h2>{title}</h2>
      {children}
      {stage === 'tried' && missing && <Note tone="warning">{t('taking.incomplete')}</Note>}
      <div className="row">
        <Button rightSection={<kbd aria-hidden>Enter</kbd>} onClick={() => void submit()}>
          {submitLabel}
        </Button>
        {actions}
        <Button variant="default" rightSection={<kbd aria-hidden>Esc</kbd>} onClick={onCancel}>
          {t('taking.back')}
        </Button>
      </div>
    </section>
  );
}

export function LineStop({ stop, ...input }: TextInputProps & { stop: string }): ReactNode {
  return (
    <div data-stop={stop}>
      <TextInput maxLength={textLimits.line} {...input} />
    </div>
  );
}
