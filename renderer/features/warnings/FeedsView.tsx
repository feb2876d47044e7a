import { Button, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { findMacroRegion, scheme } from '../../../shared/coding/scheme';
import { pollMinutes, type Feed, type FeedState } from '../../../shared/warnings/feed';
import { describeWatch, setWatch, watchLimits, watchOf } from '../../../shared/warnings/watch';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useMay, useMaySend } from '../../app/me';
import { useSelect, useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { Empty, Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { readNumber, typedNumber } from '../../ui/typed-values';
import { useFeeds } from './use-feeds';

function WatchForm(): ReactNode {
  const words = useWords();
  const { t } = words;
  const watch = useSelect(watchOf);
  const draft = useDraft('warnings/watch', {
    area: String(watch.macroRegion ?? ''),
    margin: typedNumber(watch.marginKm, words),
    magnitude: typedNumber(watch.leastMagnitude || null, words),
  });
  const { send, refusal } = useSender(draft);
  const margin = readNumber(draft.values.margin, { min: 0, max: watchLimits.marginKm }, words);
  const magnitude = readNumber(draft.values.magnitude, { min: 0, max: watchLimits.magnitude }, words);

  async function submit(): Promise<void> {
    if (margin.error || magnitude.error) return;
    const macroRegion = Number(draft.values.area) || null;
    if (
      await send(setWatch, { macroRegion, marginKm: margin.value ?? 0, leastMagnitude: magnitude.value ?? 0 })
    )
      draft.clear();
  }
  return (
    <Section title={t('warnings.watch')}>
      <p>{describeWatch(watch, words)}</p>
      <Form submitLabel={t('warnings.watch.save')} refusal={refusal} onSubmit={submit}>
        <div className="columns">
          <Choice
            label={t('warnings.watch.area')}
            value={draft.values.area}
            options={['', ...scheme.macroRegions.map(({ number }) => String(number))]}
            titleOf={(area) =>
              findMacroRegion(Number(area))?.name[words.language] ?? t('warnings.watch.iran')
            }
            onChange={(area) => draft.set({ area })}
          />
          <TextInput label={t('warnings.watch.margin')} error={margin.error} {...draft.field('margin')} />
          <TextInput
            label={t('warnings.watch.magnitude')}
            error={magnitude.error}
            {...draft.field('magnitude')}
          />
        </div>
      </Form>
    </Section>
  );
}

function FeedCondition({
  feed: { address, fault, readAt, isReading, listed, relevant },
}: {
  feed: FeedState;
}): ReactNode {
  const words = useWords();
  const { t } = words;
  const read = readAt
    ? t('warnings.feed.read', { time: words.dateTime(readAt), listed, relevant })
    : t('warnings.feed.never');
  return (
    <>
      <bdi className="prose" dir="ltr">
        {address}
      </bdi>
      <p className="dim">{isReading && !readAt ? t('warnings.feed.reading') : read}</p>
      {fault && <Note tone="warning">{t(`refusal.${fault.code}`, fault.values)}</Note>}
    </>
  );
}

function FeedList(): ReactNode {
  const { t } = useWords();
  const { feeds, refusal, ask } = useFeeds();
  const { mode } = useSetup();
  const draft = useDraft<Feed>('warnings/feed', { address: '', minutes: 5 });
  const add = async (): Promise<void> => {
    if (await ask('', draft.values)) draft.clear();
  };
  return (
    <Section title={t('warnings.feeds')}>
      {mode !== 'live' && <Note>{t('warnings.feed.liveOnly')}</Note>}
      {feeds?.length === 0 && <Empty>{t('warnings.feed.none')}</Empty>}
      <ul>
        {feeds?.map((feed) => (
          <li key={feed.address} className="warning-feed">
            <FeedCondition feed={feed} />
            <div className="row">
              <span className="dim grow">{t('warnings.feed.every', { minutes: feed.minutes })}</span>
              <Button
                variant="default"
                size="compact-sm"
                loading={feed.isReading}
                onClick={() => void ask('/read', feed)}
              >
                {t('warnings.feed.readNow')}
              </Button>
              <Button variant="default" size="compact-sm" onClick={() => void ask('/remove', feed)}>
                {t('warnings.feed.remove')}
              </Button>
            </div>
          </li>
        ))}
      </ul>
      <Form submitLabel={t('warnings.feed.add')} refusal={refusal} onSubmit={add}>
        <div className="row">
          <TextInput
            className="grow"
            label={t('warnings.feed.address')}
            dir="ltr"
            {...draft.field('address')}
          />
          <Choice
            label={t('warnings.feed.interval')}
            value={String(draft.values.minutes)}
            options={pollMinutes.map(String)}
            titleOf={(minutes) => t('warnings.feed.every', { minutes: Number(minutes) })}
            onChange={(minutes) => draft.set({ minutes: Number(minutes) as Feed['minutes'] })}
          />
        </div>
        <p className="dim">{t('warnings.feed.about')}</p>
      </Form>
    </Section>
  );
}

/** For those who act on warnings but do not set the feeds. Two feeds may share a host name. */
function FeedConditions(): ReactNode {
  const { t } = useWords();
  const { feeds } = useFeeds();
  return (
    <Section title={t('warnings.feeds')}>
      {feeds?.length === 0 && <Empty>{t('warnings.feed.none')}</Empty>}
      <ul>
        {feeds?.map((feed, index) => (
          <li key={index} className="warning-feed">
            <FeedCondition feed={feed} />
          </li>
        ))}
      </ul>
      <p className="dim">{t('warnings.feed.administrators')}</p>
    </Section>
  );
}

export function FeedsView(): ReactNode {
  const mayAdminister = useMay('administer');
  const maySetWatch = useMaySend(setWatch);
  return (
    <>
      {mayAdminister ? <FeedList /> : <FeedConditions />}
      {maySetWatch && <WatchForm />}
    </>
  );
}
