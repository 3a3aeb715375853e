/** The versions of TOML. The default for reading comes first. */
export const VERSIONS = ["1.1", "1.0"] as const;
