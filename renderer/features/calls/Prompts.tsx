import { useCallback, type ReactNode } from 'react';
import { callKind } from '../../../shared/calls/call';
import { likelyRepeats } from '../../../shared/calls/repeats';
import { routeFor } from '../../../shared/protocols/grade';
import { useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { PackText } from '../protocols/PackText';
import { openCallOnScreen } from './active-call';
import { routedScripts } from './CoachColumn';
import { ActButton, type Act, type ActProps } from './keys';
import type { PaneProps } from './panes';

const SAMPLE_MS = 500;

/** What the call needs next, each with the key that does it. */
export function Prompts({ act, ...props }: PaneProps & ActProps): ReactNode {
  const { call, pack, view } = props;
  const { t, language, time } = useWords();
  const repeat = useSampled(
    useCallback((state) => (call.linkedTo ? undefined : likelyRepeats(state, call)[0]), [call]),
    SAMPLE_MS,
  );
  const linked = useSelect((state) =>
    [state.get(callKind, call.linkedTo ?? '') ?? [], state.where(callKind, 'linkedTo', call.id)].flat(),
  );
  const prompt = (
    text: ReactNode,
    of: Act,
    label: string,
    tone: 'info' | 'warning' = 'warning',
  ): ReactNode => (
    <Note
      tone={tone}
      action={
        <ActButton of={of} act={act}>
          {label}
        </ActButton>
      }
    >
      {text}
    </Note>
  );
  const route = routeFor(pack, call);
  const scripts = routedScripts(props);
  const script = scripts.length === 1 ? scripts[0]?.[language] : undefined;
  const isEarlier = repeat && repeat.call.receivedAt <= call.receivedAt;
  const { consult } = call;

  return (
    <div className="call-prompts">
      {call.isOpen && (
        <>
          {call.cancelAsked &&
            prompt(t('taking.cancelAsked', { reason: call.cancelAsked }), 'close', t('taking.decide'))}
          {route &&
            view.pane === 'opening' &&
            view.scriptId === null &&
            (scripts.length > 0
              ? prompt(<PackText pack={pack} item={route} />, 'coach', script ?? t('taking.act.coach'))
              : prompt(<PackText pack={pack} item={route} />, 'protocol', t('taking.act.protocol'), 'info'))}
          {call.sentAt && !call.place && prompt(t('taking.noPlace'), 'location', t('taking.act.location'))}
          {consult && !consult.answeredAt
            ? prompt(
                t('taking.asked', { time: time(consult.askedAt) }),
                'physician',
                t('taking.recordAnswer'),
                'info',
              )
            : call.needsPhysician &&
              !consult &&
              prompt(
                t(call.grade ? 'taking.needsPhysician' : 'taking.physicianIfNoRow'),
                'physician',
                t('taking.act.physician'),
              )}
          {isEarlier &&
            view.pane !== 'link' &&
            prompt(
              t('taking.mayRepeat', {
                number: repeat.call.number,
                time: time(repeat.call.receivedAt),
                why: t(`taking.same.${repeat.by}`),
              }),
              'link',
              t('taking.act.link'),
              'info',
            )}
          {call.alertsEoc && <Note>{t('taking.eocAlerted')}</Note>}
        </>
      )}
      {linked.length > 0 && (
        <Note>
          {t('taking.linked')}
          {linked.map(({ id, number }) => (
            <button key={id} className="link" onClick={() => openCallOnScreen(id)}>
              {t('taking.call', { number })}
            </button>
          ))}
        </Note>
      )}
    </div>
  );
}
