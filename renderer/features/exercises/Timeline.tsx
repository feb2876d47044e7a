import { Button, Menu } from '@mantine/core';
import { IconAlertTriangle, IconPlus } from '@tabler/icons-react';
import { use, useEffect, useRef, type ReactNode } from 'react';
import {
  describeMinute,
  injectKindName,
  injectLabel,
  triggerTypeName,
} from '../../../shared/exercises/describe';
import { injectKinds, scenarioLimits, scenarioSchema } from '../../../shared/exercises/scenario';
import { useWords } from '../../app/words';
import { moveByArrows } from '../../ui/focus';
import { Empty, Section } from '../../ui/layout';
import { Editing, problemsAt, type PartProps } from './fields';
import { InjectForm } from './InjectForm';
import { TimelineStrip } from './TimelineStrip';
import { blankInject, newId, timelineOf, type TypedInject } from './typed-inject';
import { enteredMinutes } from './typed-minutes';

interface TimelineProps extends PartProps {
  chosenId: string | undefined;
  choose(id: string): void;
}

export function Timeline({ typed, set, chosenId, choose }: TimelineProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const { problems } = use(Editing);
  const { injects } = typed;
  const entries = timelineOf(injects);
  const chosen = injects.find(({ id }) => id === chosenId) ?? entries[0]?.inject;
  const pathOf = (inject: TypedInject): string => `injects.${injects.indexOf(inject)}`;
  const minutes = scenarioSchema.shape.minutes.safeParse(enteredMinutes(typed.minutes)).data;
  const isFull = injects.length >= scenarioLimits.injects;
  const current = useRef<HTMLButtonElement>(null);
  // A new time moves an inject along the list. Only the list follows it: the form being typed in stays put.
  const place = entries.findIndex(({ inject }) => inject === chosen);
  useEffect(() => {
    const row = current.current;
    const list = row?.closest('ol');
    if (!row || !list) return;
    const lowest = row.offsetTop + row.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(row.offsetTop, Math.max(lowest, list.scrollTop));
  }, [chosen?.id, place]);

  const add = (inject: TypedInject): void => {
    set({ injects: [...injects, inject] });
    choose(inject.id);
    requestAnimationFrame(() => document.querySelector<HTMLElement>('.inject-form textarea')?.focus());
  };

  return (
    <>
      {minutes && entries.some(({ isKnown }) => isKnown) && (
        <Section>
          <TimelineStrip entries={entries} minutes={minutes} chosen={chosen?.id} onChoose={choose} />
        </Section>
      )}
      <div className="scenario-timeline">
        <div className="stack">
          <Menu position="bottom-start" returnFocus={false}>
            <Menu.Target>
              <Button variant="default" disabled={isFull} leftSection={<IconPlus size={14} aria-hidden />}>
                {t('scenarios.addInject')}
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              {injectKinds.map((kind) => (
                <Menu.Item key={kind} onClick={() => add(blankInject(kind, words))}>
                  {injectKindName(kind, words)}
                </Menu.Item>
              ))}
            </Menu.Dropdown>
          </Menu>
          <ol aria-label={t('scenarioField.injects')} onKeyDown={moveByArrows}>
            {entries.map(({ inject, isKnown, earliest }) => (
              <li key={inject.id}>
                <button
                  type="button"
                  className="list-row"
                  ref={inject === chosen ? current : undefined}
                  aria-current={inject === chosen}
                  tabIndex={inject === chosen ? 0 : -1}
                  onClick={() => choose(inject.id)}
                >
                  <span className="grow">
                    <span className="dim clip">
                      {`${isKnown ? describeMinute(earliest, words) : triggerTypeName(inject.when, words)} · ${injectKindName(inject.kind, words)}`}
                    </span>
                    <span className="clip" dir="auto">
                      {injectLabel(inject, words) || t('scenarios.untitled')}
                    </span>
                  </span>
                  {problemsAt(problems, pathOf(inject)).length > 0 && (
                    <IconAlertTriangle
                      className="scenario-problem"
                      size={16}
                      role="img"
                      aria-label={t('scenarios.hasProblem')}
                    />
                  )}
                </button>
              </li>
            ))}
          </ol>
        </div>
        {chosen ? (
          <section
            key={chosen.id}
            className="stack inject-form"
            aria-label={injectKindName(chosen.kind, words)}
          >
            <div className="row">
              <h2 className="grow">{injectKindName(chosen.kind, words)}</h2>
              {!isFull && (
                <button type="button" className="link" onClick={() => add({ ...chosen, id: newId() })}>
                  {t('scenarios.duplicate')}
                </button>
              )}
              <button
                type="button"
                className="link"
                onClick={() =>
                  set({ injects: injects.filter((each) => each !== chosen) }, 'scenarios.injectRemoved')
                }
              >
                {t('scenarios.remove')}
              </button>
            </div>
            <InjectForm
              typed={typed}
              inject={chosen}
              at={pathOf(chosen)}
              change={(changes) => {
                choose(chosen.id);
                set({ injects: injects.map((each) => (each === chosen ? { ...each, ...changes } : each)) });
              }}
            />
          </section>
        ) : (
          <Empty>{t('scenarios.noInjects')}</Empty>
        )}
      </div>
    </>
  );
}
