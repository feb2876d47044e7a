import { Button } from '@mantine/core';
import { IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Refusal } from '../../shared/record/refusal';
import { Collided } from '../app/collided';
import { useWords } from '../app/words';

interface NoteProps {
  tone?: 'info' | 'warning' | 'alarm';
  children: ReactNode;
  action?: ReactNode;
}

export function Note({ tone = 'info', children, action }: NoteProps): ReactNode {
  const Icon = tone === 'info' ? IconInfoCircle : IconAlertTriangle;
  return (
    <div className="note" data-tone={tone} role={tone === 'alarm' ? 'alert' : 'status'}>
      <Icon size={16} aria-hidden />
      <div className="grow">{children}</div>
      {action}
    </div>
  );
}

function CollisionChoices({ choices }: Pick<Collided, 'choices'>): ReactNode {
  const { t } = useWords();
  return (
    // A box that saves when it is left must not be left by reaching for these.
    <div className="row wrapping collision" onMouseDown={(event) => event.preventDefault()}>
      <span className="grow dim">{t('collision.hint')}</span>
      <Button
        variant="default"
        onClick={({ currentTarget: { form } }) => {
          choices.keepMine(form !== null);
          form?.requestSubmit();
        }}
      >
        {t('collision.keepMine')}
      </Button>
      <Button variant="default" onClick={choices.takeTheirs}>
        {t('collision.takeTheirs')}
      </Button>
    </div>
  );
}

/** Scrolls itself into view: a refusal below the fold would pass for success. */
export function RefusalNote({ refusal }: { refusal: Refusal | null }): ReactNode {
  const words = useWords();
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => void element.current?.scrollIntoView({ block: 'nearest' }), [refusal]);
  return (
    refusal && (
      <div ref={element}>
        <Note tone="alarm">
          {refusal.inWords(words)}
          {refusal instanceof Collided && <CollisionChoices choices={refusal.choices} />}
        </Note>
      </div>
    )
  );
}
