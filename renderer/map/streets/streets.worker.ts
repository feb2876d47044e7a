import mapboxWorkerUrl from 'mapbox-gl/dist/mapbox-gl-csp-worker.js?url';
import rtlPluginUrl from 'rtl-text-plugin?url';

// The host knows this file by its name, and lets it alone compile WebAssembly.
declare const self: EventTarget & {
  importScripts(...urls: string[]): void;
  'mapbox-gl-rtl-text': Promise<unknown>;
};

// mapbox-gl 1.13 expects the plugin to be ready as soon as it is imported, but it compiles in the
// background. So work is held back until then: no Persian name is ever laid out unjoined.
const held: unknown[] = [];
function hold(event: Event): void {
  event.stopImmediatePropagation();
  held.push((event as MessageEvent).data);
}
self.addEventListener('message', hold);
self.importScripts(mapboxWorkerUrl, rtlPluginUrl);

void self['mapbox-gl-rtl-text'].then(() => {
  self.removeEventListener('message', hold);
  for (const data of held.splice(0)) self.dispatchEvent(new MessageEvent('message', { data }));
});
