declare module 'mapbox-gl/dist/mapbox-gl-csp.js' {
  import mapboxgl from 'mapbox-gl';
  const build: typeof mapboxgl & { workerUrl: string };
  export default build;
}
