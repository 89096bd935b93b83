import type { checkedPlan as CheckedPlan } from './checked-plan.js'

/**
 * What `toStandardSchema` looks for mistakes with: in a browser, nothing, to keep the bundle small.
 * The builds for servers put checked-plan.ts in this module's place.
 */
export const checkedPlan: typeof CheckedPlan | undefined = undefined
