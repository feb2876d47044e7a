import './protocols.css';
import { Button } from '@mantine/core';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Step } from '../../../shared/protocols/pack-schema';
import type { PackInUse } from '../../../shared/protocols/packs';
import { stepAfter } from '../../../shared/protocols/steps';
import { useNow } from '../../app/clock';
import { usePreference } from '../../app/preferences';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { stepAt, useTrail } from './coaching-trail';
import { Metronome } from './Metronome';
import { PackText } from './PackText';

interface CoachingProps {
  pack: PackInUse;
  scriptId: string;
  /** Names the call, so that no other call starts from this one's place. */
  draftKey: string;
  /** An answer leads to a protocol. If it leads nowhere else, `onClose` has been called first. */
  onProtocol(protocolId: string): void;
  onClose(): void;
}

const DIGIT_KEYS = 9;

function CprTime({ since }: { since: number }): ReactNode {
  const { t, digits } = useWords();
  const seconds = Math.max(0, Math.floor((useNow(250) - since) / 1000));
  const time = digits(`${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`);
  return <span className="whole">{t('coaching.elapsed', { time })}</span>;
}

/** What to say to the caller, one step at a time. */
export function Coaching({ pack, scriptId, draftKey, onProtocol, onClose }: CoachingProps): ReactNode {
  const { t, language, number } = useWords();
  const trail = useTrail(pack, scriptId, draftKey);
  const { script, step } = stepAt(pack, trail.here);
  const [areNotesOpen, setAreNotesOpen] = useState(false);
  const hasSound = usePreference('hasSound');
  const [isMuted = !hasSound, setIsMuted] = useState<boolean>();
  const root = useRef<HTMLElement>(null);
  const visit = `${draftKey}/${script?.id}/${step?.id}/${trail.places.length}`;
  useEffect(() => {
    root.current?.focus({ preventScroll: true });
    root.current?.scrollIntoView({ block: 'nearest' });
  }, [visit]);
  if (!script) return null;

  const choices = step?.choices ?? [];
  const following = step && stepAfter(script, step);
  const finish = (): void => {
    trail.forget();
    onClose();
  };
  const next = (): void => (following ? trail.go({ script: script.id, step: following.id }) : finish());
  const choose = (choice: Step['choices'][number]): void => {
    if (choice.script) trail.go({ script: choice.script });
    else if (choice.step) trail.go({ script: script.id, step: choice.step });
    else if (choice.protocol) finish();
    else next();
    if (choice.protocol) onProtocol(choice.protocol);
  };
  const toggleSound = (): void => setIsMuted(!isMuted);
  const toggleNotes = (): void => setAreNotesOpen(!areNotesOpen);

  // Keys are told by their place, so that they work on a Persian layout too.
  const actionFor = ({ code, target }: KeyboardEvent): (() => void) | undefined => {
    const choice = choices[Number(/^(?:Digit|Numpad)(\d)$/.exec(code)?.[1]) - 1];
    if (choice) return () => choose(choice);
    if (code.endsWith('Enter') && target === root.current) return () => choices.length === 0 && next();
    return { Backspace: trail.back, Escape: onClose, KeyM: toggleSound, KeyN: toggleNotes }[code];
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const act = !(event.altKey || event.ctrlKey || event.metaKey) && actionFor(event);
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    // A key held down must not run through steps that nobody has read out.
    if (!event.repeat) act();
  };
  const control = (label: string, key: string, onClick: () => void, more = {}): ReactNode => (
    <Button
      variant="default"
      rightSection={<kbd aria-hidden>{key}</kbd>}
      onClick={(event) => event.detail < 2 && onClick()}
      {...more}
    >
      {label}
    </Button>
  );

  return (
    <section
      ref={root}
      className="coaching stack"
      tabIndex={-1}
      aria-label={t('coaching.title')}
      onKeyDown={onKeyDown}
    >
      <div className="row">
        <h2 className="grow">
          <PackText pack={pack} item={script} />
        </h2>
        {trail.cprSince !== undefined && <CprTime since={trail.cprSince} />}
      </div>
      <div className="coaching-step" aria-live="polite">
        {step ? <PackText pack={pack} item={step} /> : <Note tone="warning">{t('coaching.noSteps')}</Note>}
      </div>
      {step?.metronome && (
        <Metronome key={visit} {...step.metronome} isMuted={isMuted} onToggleSound={toggleSound} />
      )}
      {step && choices.length > 0 && (
        <div className="coaching-choices">
          {choices.map((choice, index) => (
            <button key={index} type="button" onClick={(event) => event.detail < 2 && choose(choice)}>
              {index < DIGIT_KEYS && <kbd aria-hidden>{number(index + 1)}</kbd>}
              {choice[language]}
            </button>
          ))}
        </div>
      )}
      <div className="row wrapping">
        {step &&
          choices.length === 0 &&
          control(t(following ? 'coaching.next' : 'coaching.finish'), 'Enter', next, { variant: 'filled' })}
        {trail.places.length > 1 && control(t('coaching.back'), 'Backspace', trail.back)}
        <span className="grow" />
        {script.notes.length > 0 &&
          control(t('packs.notes'), 'N', toggleNotes, { 'aria-expanded': areNotesOpen })}
        {control(t('action.close'), 'Esc', onClose)}
      </div>
      {areNotesOpen && (
        <ul className="pack-list">
          {script.notes.map((note) => (
            <li key={note.id}>
              <PackText pack={pack} item={note} />
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
