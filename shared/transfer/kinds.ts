export const exportFormats = ['xlsx', 'csv', 'json', 'geojson'] as const;
export type ExportFormat = (typeof exportFormats)[number];

export interface KindTraits {
  /** What its importer reads. Tables have templates to download. */
  imports: 'table' | 'map' | 'alerts' | null;
  exports: readonly ExportFormat[];
}

const withoutPositions = ['xlsx', 'csv', 'json'] as const;

/** What goes in and out as files. Each needs the texts `files.kind.NAME` and `files.about.NAME`. */
export const fileKinds = {
  stations: { imports: 'table', exports: exportFormats },
  units: { imports: 'table', exports: withoutPositions },
  hospitals: { imports: 'table', exports: exportFormats },
  personnel: { imports: 'table', exports: withoutPositions },
  counties: { imports: 'map', exports: ['geojson', 'json'] },
  places: { imports: 'table', exports: exportFormats },
  casualties: { imports: 'table', exports: withoutPositions },
  alerts: { imports: 'alerts', exports: withoutPositions },
  log: { imports: null, exports: withoutPositions },
} as const satisfies Record<string, KindTraits>;

/** Which casualties a file is about, and whether an export says who they are. */
export interface FileScope {
  /** An incident's id or name. */
  incident?: string;
  identities?: boolean;
}

export type FileKind = keyof typeof fileKinds;

export const fileKindNames = Object.keys(fileKinds) as FileKind[];
export const importKindNames = fileKindNames.filter((kind) => fileKinds[kind].imports);
