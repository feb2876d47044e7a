import { Button, TextInput } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { assignUnit, dispatchObstacle, isOverridable } from '../../../shared/dispatch/assign';
import { missionsOf } from '../../../shared/dispatch/mission';
import { FARTHEST_MINUTES, suggestUnits, type Suggestion } from '../../../shared/dispatch/suggest';
import { townName } from '../../../shared/geography/towns';
import { requirePack } from '../../../shared/protocols/packs';
import type { State } from '../../../shared/record/entities';
import { textLimits } from '../../../shared/record/fields';
import type { Refusal } from '../../../shared/record/refusal';
import { MINUTE } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { typeLatinLetters } from '../../ui/latin-keys';
import { Code, Empty, Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { ForSenders } from '../../ui/ReadOnly';
import { neighbourFor } from './Board';
import { useDispatchView } from './view';

const MOST_SUGGESTED = 4;
const MOST_TOWNS_NAMED = 2;

function reasonFor({ unit, choice, doubt, isInTime }: Suggestion, words: Words): string {
  const { t } = words;
  return words.list([
    choice === null ? t('dispatch.why.alongside') : t('dispatch.why.choice', { choice }),
    doubt ? t(`dispatch.why.${doubt}`, { time: words.dateTime(unit.reportedAt) }) : t('dispatch.why.ready'),
    t(isInTime ? 'dispatch.why.inTime' : 'dispatch.why.tooFar'),
  ]);
}

function costOf({ uncovered: { towns, population } }: Suggestion, words: Words): string {
  if (towns.length === 0) return words.t('dispatch.cost.none');
  const named = words.list(towns.slice(0, MOST_TOWNS_NAMED).map((town) => townName(town)[words.language]));
  const more = towns.length - MOST_TOWNS_NAMED;
  const places = more > 0 ? words.t('dispatch.cost.more', { towns: named, more }) : named;
  return words.t(population > 0 ? 'dispatch.cost.people' : 'dispatch.cost.towns', { places, population });
}

export function Suggestions({ call, isServed }: { call: Call; isServed: boolean }): ReactNode {
  const words = useWords();
  const { t } = words;
  const now = useNow(MINUTE / 4);
  const { send } = useSender();
  const [refused, setRefused] = useState<{ code: string; cause: Refusal; wantsReason: boolean }>();
  const draft = useDraft(`dispatch/assign/${call.id}`, { code: '', reason: '' });
  const missions = useSelect((state) => missionsOf(state, call.id));
  const teams = useSelect((state) => requirePack(state, call.pack).teams);
  const read = useCallback((state: State) => suggestUnits(state, call, now, MOST_SUGGESTED), [call, now]);
  const { units: ranked, withinMinutes } = useSampled(read, 400);
  const units = ranked
    .filter(({ unit }) => !missions.some((mission) => mission.isActive && mission.unit === unit.id))
    .filter(({ choice }) => !isServed || choice === null);
  const obstacle = useSelect(
    (state) => units[0] && dispatchObstacle(state, call, units[0].team)?.inWords(words),
  );

  async function assign(code: string, reason?: string): Promise<void> {
    const missionId = await send(assignUnit, { callId: call.id, code, reason }, (cause) =>
      setRefused({ code, cause, wantsReason: reason !== undefined || isOverridable(cause) }),
    );
    if (!missionId) return;
    setRefused(undefined);
    draft.clear();
    useDispatchView.setState({ missionId, wantsFocus: true });
  }

  const within = Math.floor(withinMinutes);
  return (
    <Section
      title={t(isServed ? 'dispatch.moreUnits' : 'dispatch.suggested')}
      action={
        units.length > 0 && (
          <span className="dim">
            {within > 0 ? t('dispatch.within', { minutes: within }) : t('dispatch.nearestFirst')}
          </span>
        )
      }
    >
      {obstacle && <Note tone="warning">{obstacle}</Note>}
      {units.length === 0 && !isServed && (
        <Empty>
          {call.place ? t('dispatch.noUnits', { minutes: FARTHEST_MINUTES }) : t('dispatch.noPlace')}
        </Empty>
      )}
      {units.length > 0 && (
        <ol className="suggestions" onKeyDown={(event) => neighbourFor(event, 'button')?.focus()}>
          {units.map((suggestion, index) => {
            const { id: code } = suggestion.unit;
            return (
              <li key={code}>
                <div className="row">
                  <Code>{code}</Code>
                  <span className="grow clip">
                    {teams.find(({ id }) => id === suggestion.team)?.[words.language]}
                  </span>
                  <b>{t('dispatch.travel', { minutes: Math.ceil(suggestion.minutes) })}</b>
                  <Button
                    size="compact-xs"
                    variant={index === 0 && !obstacle ? 'filled' : 'default'}
                    data-first={index === 0 || undefined}
                    aria-label={t('dispatch.sendUnit', { code })}
                    // The next moves up under the pointer, so a double click must not send both.
                    onClick={({ detail }) => detail <= 1 && void assign(code)}
                  >
                    {t('dispatch.send')}
                  </Button>
                </div>
                <p className="dim">{reasonFor(suggestion, words)}</p>
                <p className="dim" data-costly={suggestion.uncovered.towns.length > 0}>
                  {costOf(suggestion, words)}
                </p>
              </li>
            );
          })}
        </ol>
      )}
      <ForSenders of={assignUnit}>
        <form
          className="row"
          onSubmit={(event) => {
            event.preventDefault();
            if (draft.values.code.trim()) void assign(draft.values.code);
          }}
        >
          <label className="dim grow" htmlFor="other-unit">
            {t('dispatch.otherUnit')}
          </label>
          <TextInput
            id="other-unit"
            className="code-input"
            w={100}
            dir="ltr"
            placeholder="M-6073"
            aria-keyshortcuts="U"
            data-first={units.length === 0 || undefined}
            onKeyDown={typeLatinLetters((code) => draft.set({ code }))}
            {...draft.field('code')}
          />
          <Button type="submit" variant="default">
            {t('dispatch.send')}
          </Button>
        </form>
      </ForSenders>
      <RefusalNote refusal={refused && !refused.wantsReason ? refused.cause : null} />
      {refused?.wantsReason && (
        <Dialog title={t('dispatch.sendUnit', { code: refused.code })} onClose={() => setRefused(undefined)}>
          <Form
            submitLabel={t('dispatch.send')}
            refusal={refused.cause}
            onSubmit={() => assign(refused.code, draft.values.reason)}
            onCancel={() => setRefused(undefined)}
          >
            <TextInput
              data-autofocus
              label={t('dispatch.reason')}
              maxLength={textLimits.line}
              {...draft.field('reason')}
            />
          </Form>
        </Dialog>
      )}
    </Section>
  );
}
