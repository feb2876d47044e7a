import { Button, Modal } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import type { Refusal } from '../../shared/record/refusal';
import { useWords } from '../app/words';
import { rescueFocus } from './focus';
import { RefusalNote } from './Note';
import { Boxes, ReadOnly, useIsReadOnly } from './ReadOnly';

interface FormProps {
  submitLabel: string;
  onSubmit(): unknown;
  refusal: Refusal | null;
  onCancel?(): void;
  /** Further buttons. */
  actions?: ReactNode;
  children?: ReactNode;
}

export function Form({ submitLabel, onSubmit, refusal, onCancel, actions, children }: FormProps): ReactNode {
  const { t } = useWords();
  return (
    <form
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        const form = event.currentTarget;
        onSubmit();
        requestAnimationFrame(() => form.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus());
      }}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        if (event.repeat && !(event.target instanceof HTMLTextAreaElement)) event.preventDefault();
        else if (event.ctrlKey || event.metaKey) event.currentTarget.requestSubmit();
      }}
    >
      <Boxes>{children}</Boxes>
      <RefusalNote refusal={refusal} />
      <div className="row">
        {/* The second click of a double click is not a second order. */}
        <Button type="submit" onClick={(event) => event.detail > 1 && event.preventDefault()}>
          {submitLabel}
        </Button>
        {actions}
        {onCancel && (
          <Button data-reads variant="default" onClick={onCancel}>
            {t('action.cancel')}
          </Button>
        )}
      </div>
    </form>
  );
}

/** Mantine gives the focus back when a dialog closes, but ours are unmounted instead. */
function useFocusBack(): void {
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () => {
      if (document.activeElement === document.body && opener instanceof HTMLElement)
        opener.focus({ preventScroll: true });
      rescueFocus();
    },
    [opener],
  );
}

export function Dialog({
  title,
  onClose,
  size = 500,
  children,
}: {
  title: ReactNode;
  onClose(): void;
  size?: number;
  children: ReactNode;
}): ReactNode {
  const { t } = useWords();
  const isReadOnly = useIsReadOnly();
  useFocusBack();
  return (
    <Modal
      opened
      size={size}
      title={<b>{title}</b>}
      onClose={onClose}
      closeButtonProps={{ 'aria-label': t('action.close') }}
    >
      {/* A dialog is drawn outside the view that it belongs to. */}
      <ReadOnly when={isReadOnly}>{children}</ReadOnly>
    </Modal>
  );
}
