// Takes the place of `debug` in the bundled zip reader, where it would load Node's modules only to trace.
export default () => () => {}
