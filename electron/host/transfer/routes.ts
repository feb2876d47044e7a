import { Hono, type Context } from 'hono';
import { stream } from 'hono/streaming';
import { z } from 'zod';
import { sightOf } from '../../../shared/access/sight';
import { setupOf } from '../../../shared/centre/centre';
import { markedFileName } from '../../../shared/centre/marks';
import { Refusal } from '../../../shared/record/refusal';
import { line } from '../../../shared/record/fields';
import { validate } from '../../../shared/record/validate';
import { languages } from '../../../shared/text/language';
import { createWords } from '../../../shared/text/words';
import {
  exportFormats,
  fileKindNames,
  fileKinds,
  importKindNames,
  type ExportFormat,
  type FileKind,
} from '../../../shared/transfer/kinds';
import { importLimits, type ImportNews } from '../../../shared/transfer/report';
import { requireCommandRight, requireRight } from '../access/caller';
import { exportRights, importRights } from '../access/route-rights';
import { geoLimits } from '../geo/limits';
import { limitBody } from '../http/body';
import { toRefusal } from '../http/errors';
import type { RecordEnv } from '../http/record-routes';
import { exportFile, templateFile } from './export-file';
import { importFile } from './import-file';

const mediaTypes: Record<ExportFormat, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  json: 'application/json',
  geojson: 'application/geo+json',
};

const language = z.enum(languages).default('en');
const exportQuery = z.object({
  format: z.enum(exportFormats).default('json'),
  language,
  incident: line.optional(),
  identities: z.stringbool().default(false),
});
const templateQuery = z.object({ format: z.enum(['xlsx', 'csv']).default('xlsx'), language });
const importQuery = z.strictObject({
  dryRun: z.stringbool().default(false),
  skipBadRows: z.stringbool().default(false),
  actor: line.optional(),
  incident: line.optional(),
  map: z.string().optional(),
});

function kindIn(context: Context, names: FileKind[]): FileKind {
  const kind = names.find((name) => name === context.req.param('kind'));
  if (!kind) throw new Refusal('request.notFound');
  return kind;
}

function download(context: Context, bytes: Buffer, name: string, format: ExportFormat): Response {
  return context.body(new Uint8Array(bytes), 200, {
    'Content-Type': mediaTypes[format],
    'Content-Disposition': `attachment; filename="${name}.${format}"`,
  });
}

export const transferRoutes = new Hono<RecordEnv>()
  .get('/export/:kind', async (context) => {
    const { store, caller } = context.var;
    const kind = kindIn(context, fileKindNames);
    requireRight(caller, exportRights[kind] ?? 'administer');
    const { format, language, ...scope } = validate(exportQuery, context.req.query());
    const words = createWords(language, undefined, setupOf(store.state).centre?.timeZone);
    const name = markedFileName(kind, setupOf(store.state).mode);
    const bytes = await exportFile(store, kind, format, words, scope, sightOf(caller.roles));
    return download(context, bytes, name, format);
  })
  .get('/templates/:kind', async (context) => {
    const kind = kindIn(context, importKindNames);
    const { format, language } = validate(templateQuery, context.req.query());
    return download(
      context,
      await templateFile(kind, format, createWords(language)),
      `${kind}-template`,
      format,
    );
  })
  .post(
    '/import/:kind',
    (context, next) => {
      const kind = kindIn(context, importKindNames);
      requireRight(context.var.caller, importRights[kind] ?? 'administer');
      const isTable = fileKinds[kind].imports === 'table';
      return limitBody((isTable ? importLimits : geoLimits).megabytes)(context, next);
    },
    async (context) => {
      const kind = kindIn(context, importKindNames);
      const { map, ...options } = validate(importQuery, context.req.query());
      const { store, caller } = context.var;
      const actor = caller.account?.name ?? options.actor;
      const allow = (command: object): void => requireCommandRight(caller, store, command);
      const mapping = Object.fromEntries(new URLSearchParams(map));
      const bytes = Buffer.from(await context.req.arrayBuffer());
      context.header('Content-Type', 'application/x-ndjson');
      return stream(context, async (lines) => {
        let written: Promise<unknown> | undefined;
        const tell = (news: ImportNews): void => void (written = lines.writeln(JSON.stringify(news)));
        try {
          tell({ report: await importFile(store, kind, bytes, { ...options, actor, allow, mapping, tell }) });
        } catch (error) {
          const { code, message, values } = toRefusal(error);
          tell({ error: { code, message, values } });
        }
        await written;
      });
    },
  );
