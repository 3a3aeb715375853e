/** The default comes first. Apart from the policies themselves, so that the page can list them without the engine. */
export const POLICIES = ["paragraph", "prefix", "container"] as const;

export type PolicyName = (typeof POLICIES)[number];
