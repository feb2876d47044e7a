import { useWindowEvent } from '@mantine/hooks';
import { useLayoutEffect, useState, type ComponentType, type ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { flagsInForce } from '../../../shared/protocols/grade';
import type { PackInUse } from '../../../shared/protocols/packs';
import { useWords } from '../../app/words';
import { AdvicePane } from './AdvicePane';
import { firstUnanswered, openOnly, perform } from './call-acts';
import { CallHead } from './CallHead';
import { ClosePane } from './ClosePane';
import { CoachColumn } from './CoachColumn';
import { ContactPane } from './ContactPane';
import { FlagsPane } from './FlagsPane';
import { ActButton, actOf, type Act } from './keys';
import { LinkPane } from './LinkPane';
import { OpeningPane } from './OpeningPane';
import { PackLine } from './PackLine';
import { focusStop, useCallView, type Pane, type PaneProps } from './panes';
import { PhysicianPane } from './PhysicianPane';
import { PriorityPane } from './PriorityPane';
import { Prompts } from './Prompts';
import { goToProtocol, ProtocolPane } from './ProtocolPane';
import { useTyping } from './typed-call';

const panes: Record<Pane, ComponentType<PaneProps>> = {
  opening: OpeningPane,
  protocol: ProtocolPane,
  flags: FlagsPane,
  advice: AdvicePane,
  priority: PriorityPane,
  physician: PhysicianPane,
  link: LinkPane,
  contact: ContactPane,
  close: ClosePane,
};
const stages = ['opening', 'location', 'protocol', 'rows', 'flags', 'advice', 'coach'] as const;
const actions = ['priority', 'physician', 'link', 'contact', 'close', 'endTalk', 'list'] as const;

/** One call, from its first question to its end. */
export function CallDesk({ call, pack }: { call: Call; pack: PackInUse }): ReactNode {
  const { t, number } = useWords();
  const typing = useTyping(call);
  const view = useCallView(call.id);
  const props = { call, pack, typing, view };
  const act = (chosen: Act): void => perform(chosen, props);
  const isOffered = (each: Act): boolean => call.isOpen || !openOnly.includes(each);
  const pane = isOffered(view.pane) ? view.pane : 'advice';
  const Shown = panes[pane];

  const [startAt] = useState(() => (pane === 'opening' ? firstUnanswered(props) : undefined));
  useLayoutEffect(() => focusStop(startAt), [startAt]);
  useWindowEvent('keydown', (event) => {
    const pressed = actOf(event);
    if (!pressed || document.querySelector('[aria-modal="true"]')) return;
    event.preventDefault();
    if (!event.repeat) act(pressed);
  });

  const counts: Partial<Record<Act, number>> = {
    rows: call.ticks.length,
    flags: flagsInForce(pack, call).length,
  };
  const button = (each: (typeof stages | typeof actions)[number]): ReactNode => (
    <ActButton key={each} of={each} act={act} isCurrent={each === pane}>
      {t(each === 'close' && call.sentAt ? 'taking.cancelNow' : `taking.act.${each}`)}
      {counts[each] ? <b> ✓{number(counts[each])}</b> : null}
    </ActButton>
  );
  return (
    <div className="call-desk" onBlur={() => typing.save(true)}>
      <CallHead {...props} act={act} />
      <div className="call-keys">{stages.map(button)}</div>
      <div className="call-body">
        <div className="call-column">
          <div className="call-pane" tabIndex={-1}>
            <Shown {...props} />
          </div>
          <Prompts {...props} act={act} />
        </div>
        {view.scriptId !== null && <CoachColumn {...props} onProtocol={(id) => goToProtocol(call, id)} />}
      </div>
      <div className="call-keys">{actions.filter(isOffered).map(button)}</div>
      <div className="call-foot">
        <PackLine pack={pack} version={call.pack.version} />
        <span className="dim clip">{t('taking.keysHint')}</span>
      </div>
    </div>
  );
}
