import type { ReactNode } from 'react';
import { fileKinds } from '../../../shared/transfer/kinds';
import { usePreference } from '../../app/preferences';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { ChooseFile } from '../files/ChooseFile';
import { Downloads } from '../files/Downloads';
import { useImportJob } from '../files/import-job';
import { ImportReview } from '../files/ImportReview';
import '../files/files.css';

export function WarningFiles(): ReactNode {
  const { t } = useWords();
  const record = usePreference('record');
  const job = useImportJob(({ job }) => (job?.record === record && job.kind === 'alerts' ? job : null));
  return (
    <>
      <Section>
        {!job && <p className="files-about">{t('files.about.alerts')}</p>}
        <div className="row">
          <ChooseFile kind="alerts" isChosen={!!job} />
        </div>
        <Downloads
          title={t('files.export')}
          path="/export/alerts"
          name="alerts"
          formats={fileKinds.alerts.exports}
        />
      </Section>
      {job && <ImportReview job={job} />}
    </>
  );
}
