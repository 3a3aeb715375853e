// The package's main entry refuses to start in a worker. The one beneath it does not, but has no types.
declare module "@rainbowatcher/toml-edit-js/index" {
  export { default, edit, parse } from "@rainbowatcher/toml-edit-js";
}
