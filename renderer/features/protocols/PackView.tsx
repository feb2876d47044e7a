import type { ReactNode } from 'react';
import { centrePack, configureCalls } from '../../../shared/calls/call-setup';
import { packFiles, packKey, requirePack } from '../../../shared/protocols/packs';
import { shippedFiles } from '../../../shared/protocols/shipped';
import type { Bilingual } from '../../../shared/text/language';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Confirm } from '../../ui/Confirm';
import { Section } from '../../ui/layout';
import { PackFiles } from './PackFiles';
import { ReviewList } from './ReviewList';
import { TimeStandards } from './TimeStandards';

/** Any pack can be looked at and reviewed here before calls are taken with it. */
export function PackView(): ReactNode {
  const { t, language } = useWords();
  const files = useSelect(packFiles);
  const inUse = useSelect(centrePack);
  const draft = useDraft('packs/shown', { key: packKey(inUse) });
  const fileOf = (key: string) => files.find((file) => packKey(file) === key) ?? inUse;
  const pack = useSelect((state) => requirePack(state, fileOf(draft.values.key)));
  const titleOf = (key: string): string => {
    const file = fileOf(key);
    const name = t('packs.named', { name: file as typeof file & Bilingual, version: file.version });
    return files.indexOf(file) < shippedFiles.length
      ? name
      : t('packs.own', { name: { en: name, fa: name }, id: file.id });
  };
  const { id, version } = pack;
  const isInUse = packKey(pack) === packKey(inUse);

  return (
    <>
      <Section>
        <div className="row at-end">
          <div className="grow">
            <Choice
              label={t('packs.pack')}
              value={packKey(pack)}
              options={files.map(packKey)}
              titleOf={titleOf}
              onChange={(key) => draft.set({ key })}
            />
          </div>
          {isInUse ? (
            <b className="pack-in-use">{t('packs.inUse')}</b>
          ) : (
            <Confirm
              label={t('packs.use')}
              question={t('packs.useQuestion', { name: pack })}
              act={(send) => send(configureCalls, { pack: { id, version } })}
            />
          )}
        </div>
        <p className="dim prose">{pack.source[language]}</p>
        <PackFiles pack={pack} isInUse={isInUse} onLoad={(key) => draft.set({ key })} />
      </Section>
      <TimeStandards />
      <ReviewList key={packKey(pack)} pack={pack} />
    </>
  );
}
