import './protocols.css';
import { Tooltip } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Doubt, Item } from '../../../shared/protocols/pack-schema';
import { showItem, type PackInUse } from '../../../shared/protocols/packs';
import { useWords } from '../../app/words';

const ABOVE_DIALOGS = 1300;

function UncertainMark({ doubts }: { doubts: readonly Doubt[] }): ReactNode {
  const { t, language } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  const [show, hide] = [() => setIsOpen(true), () => setIsOpen(false)];
  return (
    <Tooltip
      multiline
      position="bottom"
      classNames={{ tooltip: 'uncertain-why' }}
      zIndex={ABOVE_DIALOGS}
      transitionProps={{ duration: 0 }}
      opened={isOpen}
      label={doubts.map((doubt) => (
        <p key={doubt.id}>{doubt[language]}</p>
      ))}
    >
      <button
        type="button"
        className="pack-uncertain"
        onFocus={show}
        onClick={show}
        onMouseEnter={show}
        onBlur={hide}
        onMouseLeave={hide}
        onKeyDown={({ key }) => key === 'Escape' && hide()}
      >
        {t('packs.uncertain')}
      </button>
    </Tooltip>
  );
}

/** An item of a pack, inline. Its mark takes the focus, so it may stand in a label but not in a button. */
export function PackText({ pack, item }: { pack: PackInUse; item: Item }): ReactNode {
  const { t, language } = useWords();
  const { text, hint, doubts, isDoseWithheld } = showItem(pack, item);
  return (
    <span className="pack-text">
      {text[language]} {isDoseWithheld && <b className="dose-withheld">{t('packs.doseWithheld')}</b>}{' '}
      {doubts.length > 0 && <UncertainMark doubts={doubts} />}
      {hint && <small> {hint[language]}</small>}
    </span>
  );
}
