import type { ReactNode } from 'react';
import { fileKindNames, fileKinds, type FileKind, type KindTraits } from '../../../shared/transfer/kinds';
import { importLimits } from '../../../shared/transfer/report';
import { useDraft } from '../../app/draft';
import { usePreference } from '../../app/preferences';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Section } from '../../ui/layout';
import { ChooseFile } from './ChooseFile';
import { Downloads } from './Downloads';
import { dropJob, useImportJob } from './import-job';
import { ImportReview } from './ImportReview';
import './files.css';

// Casualties belong to an incident, and have their own tab there.
const listedKinds = fileKindNames.filter((kind) => kind !== 'casualties');

export function FilesView(): ReactNode {
  const { t } = useWords();
  const record = usePreference('record');
  const draft = useDraft<{ kind: FileKind }>('files', { kind: 'stations' });
  const job = useImportJob(({ job }) => (job?.record === record && !job.incident ? job : null));
  const kind = job?.kind ?? draft.values.kind;
  const { imports, exports }: KindTraits = fileKinds[kind];

  return (
    <>
      <Section>
        <div className="row files-choice">
          <Choice
            label={t('files.kind')}
            value={kind}
            options={listedKinds}
            titleOf={(name) => t(`files.kind.${name}`)}
            onChange={(chosen) => {
              dropJob();
              draft.set({ kind: chosen });
            }}
          />
          {imports && <ChooseFile kind={kind} isChosen={!!job} />}
        </div>
        {!job && <p className="files-about">{t(`files.about.${kind}`)}</p>}
        {!job && imports === 'table' && <p className="dim">{t('files.limits', importLimits)}</p>}
        {imports === 'table' && (
          <Downloads
            title={t('files.template')}
            path={`/templates/${kind}`}
            name={`${kind}-template`}
            formats={['xlsx', 'csv']}
          />
        )}
        <Downloads title={t('files.export')} path={`/export/${kind}`} name={kind} formats={exports} />
      </Section>
      {job && <ImportReview job={job} />}
    </>
  );
}
