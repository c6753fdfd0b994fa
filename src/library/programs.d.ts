declare module '*.mac?program' {
  const program: import('./program').Program;
  export default program;
}
