declare module 'mapbox-gl/dist/style-spec/index.js' {
  const styleSpec: { validate(style: object): { message: string }[] };
  export default styleSpec;
}
