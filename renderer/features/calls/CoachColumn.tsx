import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { openProtocols, routeFor, scriptsFor } from '../../../shared/protocols/grade';
import type { Script } from '../../../shared/protocols/pack-schema';
import { useWords } from '../../app/words';
import { Coaching } from '../protocols/Coaching';
import { KeyChoice } from './KeyChoice';
import { setView, show, type PaneProps } from './panes';

/** An empty id shows the scripts to pick from. */
export function coach(callId: string, scriptId: string): void {
  flushSync(() => setView(callId, { scriptId }));
  document.querySelector<HTMLElement>('.call-coach :is(.coaching, .key-choice)')?.focus();
}

export function routedScripts({ call, pack }: PaneProps): Script[] {
  return scriptsFor(pack, routeFor(pack, call)?.scripts ?? [], call.age);
}

/** The route's scripts, then the open protocols', then the rest. */
function likeliestFirst(props: PaneProps): Script[] {
  const { call, pack } = props;
  const named = openProtocols(pack, call)
    .flatMap((protocol) => [protocol, ...protocol.questions])
    .flatMap(({ jumps }) => jumps.flatMap(({ scripts }) => scripts));
  return [...new Set([...routedScripts(props), ...scriptsFor(pack, named, call.age), ...pack.scripts])];
}

/** Beside whichever pane is open, so that the metronome goes on while the address is taken. */
export function CoachColumn({
  onProtocol,
  ...props
}: PaneProps & { onProtocol(id: string): void }): ReactNode {
  const { call, pack, view } = props;
  const { t, language } = useWords();
  const close = (): void => show(call.id, { scriptId: null });
  const scripts = likeliestFirst(props);
  return (
    <div className="call-coach">
      {view.scriptId ? (
        <Coaching
          key={view.scriptId}
          pack={pack}
          scriptId={view.scriptId}
          draftKey={call.id}
          onProtocol={onProtocol}
          onClose={close}
        />
      ) : (
        <div className="stack" onKeyDown={(event) => event.key === 'Escape' && close()}>
          <h3>{t('taking.pickScript')}</h3>
          <KeyChoice
            label={t('taking.pickScript')}
            value={null}
            options={scripts.map(({ id }) => id)}
            titleOf={(id) => scripts.find((script) => script.id === id)?.[language]}
            onChange={(scriptId) => setView(call.id, { scriptId })}
          />
          <Button variant="default" rightSection={<kbd aria-hidden>Esc</kbd>} onClick={close}>
            {t('action.close')}
          </Button>
        </div>
      )}
    </div>
  );
}
