import { z } from 'zod';

export const basemapSettingSchema = z.strictObject({
  kind: z.enum(['pack', 'server']),
  folder: z.string().trim().max(2000).default(''),
  address: z.string().trim().max(2000).default(''),
  isOn: z.boolean().default(false),
});

/** Where this computer takes its street map from. No part of the record. */
export type BasemapSetting = z.output<typeof basemapSettingSchema>;

export const NO_BASEMAP: BasemapSetting = { kind: 'pack', folder: '', address: '', isOn: false };

/** West, south, east and north. */
export type Extent = [number, number, number, number];

/** A part of a style that will not be drawn. */
export interface Omission {
  kind: 'elsewhere' | 'unsupported' | 'layers' | 'font' | 'persian' | 'sprite';
  name: string;
}

export interface Basemap {
  /** Every address in it is a path on the host. */
  style: object;
  /** Plain text. */
  attribution: string;
  extent: Extent;
  /** Below this zoom of Leaflet's there are no tiles. */
  leastZoom: number;
  omissions: Omission[];
}
