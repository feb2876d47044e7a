import { Button, CloseButton } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { updateCall } from '../../../shared/calls/take-call';
import { openProtocols, rowKey, scriptsFor } from '../../../shared/protocols/grade';
import type { Item, Jump, Protocol } from '../../../shared/protocols/pack-schema';
import { showItem } from '../../../shared/protocols/packs';
import { useWords } from '../../app/words';
import { PackText } from '../protocols/PackText';
import { AnswerBox } from './CallField';
import { coach } from './CoachColumn';
import { ComplaintFinder, openProtocol } from './ComplaintFinder';
import { Key } from './keys';
import { NoMatch } from './PriorityPane';
import { order } from './outbox';
import { show, stepOnEnter, type PaneProps } from './panes';
import { PriorityBadge } from './PriorityBadge';
import { TickList } from './TickList';

export function shownProtocol({ call, pack, view }: PaneProps): Protocol | undefined {
  const open = openProtocols(pack, call);
  return open.find(({ id }) => id === view.protocolId) ?? open.at(-1);
}

export function goToProtocol(call: Call, protocolId: string): void {
  openProtocol(call.id, protocolId);
  show(call.id, { pane: 'protocol', protocolId });
}

function closeProtocol(call: Call, protocolId: string): void {
  void order(updateCall, { callId: call.id, protocols: { [protocolId]: false } });
  show(call.id, { pane: 'protocol' });
}

function Jumps({ call, pack, from }: PaneProps & { from: Item & { jumps: Jump[] } }): ReactNode {
  const { language } = useWords();
  const button = (item: Item, go: () => void): ReactNode => (
    <Button key={item.id} size="compact-xs" variant="default" onClick={go}>
      {item[language]}
    </Button>
  );
  return from.jumps.map(({ to, scripts, when }, index) => (
    <div key={index} className="call-jump">
      {when && <span className="dim">{when[language]}:</span>}
      {pack.protocols
        .filter(({ id }) => to.includes(id))
        .map((it) => button(it, () => goToProtocol(call, it.id)))}
      {scriptsFor(pack, scripts, call.age).map((it) => button(it, () => coach(call.id, it.id)))}
    </div>
  ));
}

function KeyQuestions({ protocol, ...props }: PaneProps & { protocol: Protocol }): ReactNode {
  const { pack, typing } = props;
  const { language } = useWords();
  return (
    <div className="call-scroll">
      <h2>
        <PackText pack={pack} item={protocol} />
      </h2>
      <Jumps {...props} from={protocol} />
      {protocol.questions.map((question) => (
        <div key={question.id} className="call-question" data-stacked>
          <PackText pack={pack} item={question} />
          <AnswerBox
            label={showItem(pack, question).text[language]}
            name={`${protocol.id}/${question.id}`}
            typing={typing}
          />
          <Jumps {...props} from={question} />
        </div>
      ))}
    </div>
  );
}

function Rows({ call, pack, protocol }: PaneProps & { protocol: Protocol }): ReactNode {
  const { t, language } = useWords();
  const others = openProtocols(pack, call).filter((other) => other !== protocol);
  const groups = pack.priorities.map((priority) => ({
    id: priority.id,
    colour: priority.colour,
    title: <PriorityBadge colour={priority.colour} name={priority} />,
    rows: [protocol, ...others].flatMap((from) =>
      from.conditions
        .filter((item) => item.priority === priority.id)
        .map((item) => {
          const key = rowKey(from.id, item.id);
          const elsewhere = from === protocol ? undefined : from[language];
          return {
            key,
            item,
            elsewhere,
            isFixed: item.isAlways,
            isTicked: item.isAlways || call.ticks.includes(key),
          };
        }),
    ),
  }));
  return (
    <TickList
      pack={pack}
      label={t('taking.rows')}
      stop="rows"
      groups={groups}
      onTick={(key, isTicked) => void order(updateCall, { callId: call.id, ticks: { [key]: isTicked } })}
    />
  );
}

export function ProtocolPane(props: PaneProps): ReactNode {
  const { call, pack } = props;
  const { t, language, number } = useWords();
  const [typed, setTyped] = useState('');
  const open = openProtocols(pack, call);
  const protocol = shownProtocol(props);
  const tabs = open.map(({ id, [language]: name }) => {
    const ticked = call.ticks.filter((key) => key.startsWith(rowKey(id, ''))).length;
    return (
      <span key={id} className="call-protocol" data-shown={id === protocol?.id}>
        <button
          type="button"
          aria-pressed={id === protocol?.id}
          onClick={() => show(call.id, { protocolId: id })}
        >
          {name}
          {ticked > 0 && <b> ✓{number(ticked)}</b>}
        </button>
        <CloseButton
          size="sm"
          aria-label={t('taking.closeProtocol', { name })}
          title={t('taking.closeProtocol', { name })}
          onClick={() => closeProtocol(call, id)}
        />
      </span>
    );
  });

  // The questions come first in the markup, since that is where the pane starts.
  return (
    <div className="call-protocols">
      {protocol ? (
        <div key={protocol.id} className="call-halves" onKeyDown={stepOnEnter}>
          <KeyQuestions {...props} protocol={protocol} />
          <div className="call-column">
            <Rows {...props} protocol={protocol} />
            {!call.grade && <NoMatch protocol={protocol} />}
          </div>
        </div>
      ) : (
        <div className="call-scroll call-menu">
          {pack.protocols.map(({ id, [language]: name }) => (
            <button key={id} type="button" className="list-row" onClick={() => goToProtocol(call, id)}>
              {name}
            </button>
          ))}
        </div>
      )}
      <div className="row wrapping">
        <div className="call-finder" data-stop="complaint">
          <ComplaintFinder
            pack={pack}
            aria-label={t('taking.findProtocol')}
            placeholder={t('taking.findProtocol')}
            leftSection={<IconSearch size={14} />}
            rightSection={<Key of="complaint" />}
            rightSectionWidth={52}
            typed={typed}
            onType={setTyped}
            onProtocol={(id) => {
              setTyped('');
              goToProtocol(call, id);
            }}
          />
        </div>
        {tabs}
        {open.length > 1 && (
          <span className="dim">
            {t('taking.nextProtocol')} <Key of="nextProtocol" />
          </span>
        )}
      </div>
    </div>
  );
}
