import { Button, Checkbox, Progress } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { ColumnMap } from './ColumnMap';
import { changeJob, dropJob, storeFile, type ImportJob } from './import-job';
import { Changes, Problems } from './RowLists';

function Verdict({ job: { report, skipBadRows, progress } }: { job: ImportJob }): ReactNode {
  const { t } = useWords();
  if (!report) return null;
  const { added, updated, unchanged, badRows, stored } = report;
  const counts = t('files.counts', { added, updated, unchanged });
  if (stored) {
    return (
      <Note>
        <b>{t('files.stored')}</b> {counts} {badRows > 0 && t('files.skipped', { total: badRows })}
      </Note>
    );
  }
  const isHeldBack = badRows > 0 && !skipBadRows;
  return (
    <>
      <Note tone={badRows > 0 ? 'warning' : 'info'}>
        <b>{t('files.previewOnly')}</b> {counts} {badRows > 0 && t('files.badRows', { total: badRows })}
      </Note>
      <div className="row">
        <Button disabled={isHeldBack || added + updated === 0 || !!progress} onClick={() => void storeFile()}>
          {t('files.import')}
        </Button>
        {badRows > 0 && (
          <Checkbox
            label={t('files.skipBadRows')}
            checked={skipBadRows}
            onChange={(event) => changeJob({ skipBadRows: event.currentTarget.checked })}
          />
        )}
      </div>
    </>
  );
}

export function ImportReview({ job }: { job: ImportJob }): ReactNode {
  const { t } = useWords();
  const { name, layout, progress, report, preview, refusal } = job;
  const isUnmapped = refusal?.code === 'table.missingColumns' || refusal?.code === 'table.noHeader';
  const stage = progress && t(`files.stage.${progress.stage}`);
  return (
    <>
      <Section>
        <div className="row">
          <h2 className="grow clip files-name">
            <bdi>{name}</bdi>
          </h2>
          {/* A write that has begun cannot be called off. */}
          <Button variant="subtle" size="compact-sm" disabled={!!progress && !!report} onClick={dropJob}>
            {t(report?.stored ? 'action.close' : 'action.cancel')}
          </Button>
        </div>
        {progress && (
          <div className="row">
            <span className="dim">{stage}</span>
            <Progress
              className="grow"
              aria-label={stage}
              value={(100 * progress.done) / (progress.total || 1)}
            />
          </div>
        )}
        {!isUnmapped && <RefusalNote refusal={refusal ?? null} />}
        <Verdict job={job} />
        {report?.notices.map(({ key, values }, index) => (
          <p key={index} className="dim prose">
            {t(key, values)}
          </p>
        ))}
      </Section>
      {report && report.problems.length > 0 && <Problems problems={report.problems} />}
      {layout && !report?.stored && <ColumnMap layout={layout} isLocked={!!progress && !!report} />}
      {report && preview && preview.length > 0 && (
        <Changes rows={preview} total={report.added + report.updated} />
      )}
    </>
  );
}
