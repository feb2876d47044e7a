import { Button, FileButton } from '@mantine/core';
import { IconDownload, IconFileImport } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { Refusal } from '../../../shared/record/refusal';
import {
  fileKindNames,
  fileKinds,
  type ExportFormat,
  type FileKind,
  type KindTraits,
} from '../../../shared/transfer/kinds';
import { importLimits } from '../../../shared/transfer/report';
import { useDraft } from '../../app/draft';
import { usePreference } from '../../app/preferences';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { dropJob, previewFile, useImportJob } from './import-job';
import { ImportReview } from './ImportReview';
import { download } from './transfer';
import './files.css';

const formatNames: Record<ExportFormat, string> = {
  xlsx: 'Excel',
  csv: 'CSV',
  json: 'JSON',
  geojson: 'GeoJSON',
};

interface DownloadsProps {
  title: string;
  path: string;
  name: string;
  formats: readonly ExportFormat[];
}

function Downloads({ title, path, name, formats }: DownloadsProps): ReactNode {
  const [busyWith, setBusyWith] = useState<ExportFormat>();
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const save = async (format: ExportFormat): Promise<void> => {
    setRefusal(null);
    setBusyWith(format);
    await download(path, format, name).catch((error: unknown) =>
      setRefusal(error instanceof Refusal ? error : new Refusal('request.unanswered')),
    );
    setBusyWith(undefined);
  };
  return (
    <>
      <div className="row files-downloads" role="group" aria-label={title}>
        <span className="dim">{title}</span>
        {formats.map((format) => (
          <Button
            key={format}
            variant="default"
            size="compact-sm"
            leftSection={<IconDownload size={14} aria-hidden />}
            loading={busyWith === format}
            onClick={() => void save(format)}
          >
            {formatNames[format]}
          </Button>
        ))}
      </div>
      <RefusalNote refusal={refusal} />
    </>
  );
}

export function FilesView(): ReactNode {
  const { t } = useWords();
  const record = usePreference('record');
  const draft = useDraft<{ kind: FileKind }>('files', { kind: 'stations' });
  const job = useImportJob(({ job }) => (job?.record === record ? job : null));
  const forgetFile = useRef<() => void>(null);
  const kind = job?.kind ?? draft.values.kind;
  const { imports, exports }: KindTraits = fileKinds[kind];

  const take = (file: File | null): void => {
    if (file) void previewFile(kind, file);
    // Otherwise choosing the same file again, corrected, would do nothing.
    forgetFile.current?.();
  };

  return (
    <>
      <Section>
        <div className="row files-choice">
          <Choice
            label={t('files.kind')}
            value={kind}
            options={fileKindNames}
            titleOf={(name) => t(`files.kind.${name}`)}
            onChange={(chosen) => {
              dropJob();
              draft.set({ kind: chosen });
            }}
          />
          {imports && (
            <FileButton onChange={take} resetRef={forgetFile}>
              {(props) => (
                <Button
                  {...props}
                  variant={job ? 'default' : 'filled'}
                  leftSection={<IconFileImport size={16} aria-hidden />}
                >
                  {t('files.choose')}
                </Button>
              )}
            </FileButton>
          )}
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
