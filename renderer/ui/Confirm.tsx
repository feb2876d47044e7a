import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useSender, type Sender } from '../app/commands';
import { Dialog, Form } from './Form';

interface ConfirmProps {
  label: string;
  question: string;
  /** Resolves as `send` does. */
  act(send: Sender['send']): Promise<string | undefined>;
}

/** A button for something that should not happen by a slip of the hand. */
export function Confirm({ label, question, act }: ConfirmProps): ReactNode {
  const { send, refusal } = useSender();
  const [isAsking, setIsAsking] = useState(false);
  const close = (): void => setIsAsking(false);
  return (
    <>
      <Button variant="default" onClick={() => setIsAsking(true)}>
        {label}
      </Button>
      {isAsking && (
        <Dialog title={label} onClose={close}>
          <Form
            submitLabel={label}
            refusal={refusal}
            onCancel={close}
            onSubmit={async () => (await act(send)) && close()}
          >
            <p>{question}</p>
          </Form>
        </Dialog>
      )}
    </>
  );
}
