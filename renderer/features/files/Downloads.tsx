import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Refusal } from '../../../shared/record/refusal';
import type { ExportFormat, FileScope } from '../../../shared/transfer/kinds';
import { RefusalNote } from '../../ui/Note';
import { download } from './transfer';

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
  scope?: FileScope;
}

export function Downloads({ title, path, name, formats, scope }: DownloadsProps): ReactNode {
  const [busyWith, setBusyWith] = useState<ExportFormat>();
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const save = async (format: ExportFormat): Promise<void> => {
    setRefusal(null);
    setBusyWith(format);
    await download(path, format, name, scope).catch((error: unknown) =>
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
