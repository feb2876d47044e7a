import { Button, Progress, TextInput } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { doubtGroups, type PlacedDoubt } from '../../../shared/protocols/doubt-groups';
import { openDoubts, settleDoubts, signOffPack } from '../../../shared/protocols/pack-commands';
import type { PackInUse } from '../../../shared/protocols/packs';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { Confirm } from '../../ui/Confirm';
import { Empty, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { CorrectDialog } from './CorrectDialog';
import { DoubtCard } from './DoubtCard';
import { ReviewMark } from './ReviewMark';

const filters = ['open', 'settled'] as const;

export function ReviewList({ pack }: { pack: PackInUse }): ReactNode {
  const { t, language, number } = useWords();
  const { send, refusal } = useSender();
  const draft = useDraft('packs/review', { by: '', filter: 'open' as (typeof filters)[number], group: '' });
  const [correcting, setCorrecting] = useState<string>();
  const [isNameMissed, setIsNameMissed] = useState(false);
  const [isFolded, setIsFolded] = useState(false);
  const nameBox = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const all = useMemo(() => doubtGroups(pack), [pack]);

  const { filter } = draft.values;
  const by = draft.values.by.trim();
  const ref = { id: pack.id, version: pack.version };
  const [total, open] = [pack.doubts.size, openDoubts(pack).length];
  const isListed = ({ doubt }: PlacedDoubt): boolean =>
    !pack.review.verdicts[doubt.id] === (filter === 'open');
  const groups = all
    .map(({ owner, doubts }) => ({ owner, id: doubts[0]?.doubt.id ?? '', doubts: doubts.filter(isListed) }))
    .filter(({ doubts }) => doubts.length > 0);
  // When a group has been settled, the next one opens by itself.
  const from = all.findIndex(({ doubts }) => doubts[0]?.doubt.id === draft.values.group);
  const nearest = groups.find(({ owner }) => all.findIndex((group) => group.owner === owner) >= from);
  const shown = isFolded ? undefined : (nearest ?? groups[0]);
  const corrected = all.flatMap(({ doubts }) => doubts).find(({ doubt }) => doubt.id === correcting);

  const hasName = (): boolean => {
    setIsNameMissed(!by);
    if (!by) nameBox.current?.focus();
    return by !== '';
  };
  // The button that was pressed is gone, and the keyboard must not start again from the top.
  const keepFocus = (): void =>
    void requestAnimationFrame(() =>
      list.current?.querySelector<HTMLElement>('[aria-expanded="true"]')?.focus(),
    );
  const confirm = async (chosen: readonly PlacedDoubt[]): Promise<void> => {
    if (!hasName()) return;
    const doubts = chosen.map(({ doubt }) => doubt.id);
    if (await send(settleDoubts, { pack: ref, doubts, by })) keepFocus();
  };

  return (
    <Section title={t('review.title')} action={<ReviewMark pack={pack} />}>
      <div className="row at-end">
        <TextInput
          ref={nameBox}
          className="grow"
          label={t('review.by')}
          error={isNameMissed && !by && t('review.nameFirst')}
          {...draft.field('by')}
        />
        <Segments
          hideLabel
          label={t('packs.doubts')}
          value={filter}
          options={filters}
          titleOf={(option) =>
            t(`review.filter.${option}`, { total: option === 'open' ? open : total - open })
          }
          onChange={(option) => draft.set({ filter: option, group: '' })}
        />
        {!pack.review.signOff &&
          (open === 0 && by ? (
            <Confirm
              label={t('review.signOff')}
              question={t('review.signOffQuestion', { by, name: pack })}
              act={(sign) => sign(signOffPack, { pack: ref, by })}
            />
          ) : (
            <Button variant="default" disabled={open > 0} onClick={hasName}>
              {t('review.signOff')}
            </Button>
          ))}
      </div>
      <Progress
        size="sm"
        aria-label={t('review.title')}
        value={total ? (100 * (total - open)) / total : 100}
      />
      <p className="dim">{t('review.progress', { settled: total - open, total })}</p>
      <RefusalNote refusal={refusal} />
      <div ref={list}>
        {groups.map((group) => {
          const together = filter === 'open' ? group.doubts.filter(({ doubt }) => !doubt.isDose) : [];
          return (
            <div key={group.id}>
              <button
                className="list-row doubt-group"
                aria-expanded={group === shown}
                aria-current={group === shown}
                onClick={({ currentTarget }) => {
                  setIsFolded(group === shown);
                  draft.set({ group: group.id });
                  // The group that closes above it would pull it out of sight.
                  requestAnimationFrame(() => currentTarget.scrollIntoView({ block: 'nearest' }));
                }}
              >
                <IconChevronDown size={14} aria-hidden />
                <b className="grow">{group.owner?.[language] ?? t('reading.kind.rules')}</b>
                {number(group.doubts.length)}
              </button>
              {group === shown && (
                <div className="stack doubt-cards">
                  {group.doubts.map((placed) => (
                    <DoubtCard
                      key={placed.doubt.id}
                      pack={pack}
                      placed={placed}
                      onConfirm={() => void confirm([placed])}
                      onCorrect={() => hasName() && setCorrecting(placed.doubt.id)}
                    />
                  ))}
                  {together.length > 1 && (
                    <Button variant="default" onClick={(event) => event.detail < 2 && void confirm(together)}>
                      {t('review.confirmTogether', { total: together.length })}
                    </Button>
                  )}
                </div>
              )}
            </div>
          );
        })}
      </div>
      {groups.length === 0 && <Empty>{t(`review.none.${filter}`)}</Empty>}
      {corrected && (
        <CorrectDialog
          pack={pack}
          placed={corrected}
          by={by}
          onClose={() => {
            setCorrecting(undefined);
            keepFocus();
          }}
        />
      )}
    </Section>
  );
}
