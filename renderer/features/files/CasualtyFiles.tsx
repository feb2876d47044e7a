import { Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { fileKinds } from '../../../shared/transfer/kinds';
import { usePreference } from '../../app/preferences';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { ChooseFile } from './ChooseFile';
import { Downloads } from './Downloads';
import { useImportJob } from './import-job';
import { ImportReview } from './ImportReview';
import './files.css';

export function CasualtyFiles({ incident }: { incident: Incident }): ReactNode {
  const { t } = useWords();
  const record = usePreference('record');
  const job = useImportJob(({ job }) =>
    job?.record === record && job.incident === incident.id ? job : null,
  );
  // Not a draft: identities are asked for afresh each time.
  const [identities, setIdentities] = useState(false);
  return (
    <>
      <Section title={t('casualtyFile.out')}>
        <Checkbox
          label={t('casualtyFile.identities')}
          checked={identities}
          onChange={(event) => setIdentities(event.currentTarget.checked)}
        />
        {identities ? (
          <Note tone="warning">{t('casualtyFile.personal')}</Note>
        ) : (
          <p className="dim">{t('casualtyFile.freeText')}</p>
        )}
        <Downloads
          title={t('files.export')}
          path="/export/casualties"
          name={identities ? 'casualties-with-identities' : 'casualties'}
          formats={fileKinds.casualties.exports}
          scope={{ incident: incident.id, identities }}
        />
      </Section>
      <Section title={t('casualtyFile.in')}>
        {!job && <p className="files-about">{t('files.about.casualties')}</p>}
        <div className="row">
          <ChooseFile kind="casualties" incident={incident.id} isChosen={!!job} />
        </div>
        <Downloads
          title={t('files.template')}
          path="/templates/casualties"
          name="casualties-template"
          formats={['xlsx', 'csv']}
        />
      </Section>
      {job && <ImportReview job={job} />}
    </>
  );
}
