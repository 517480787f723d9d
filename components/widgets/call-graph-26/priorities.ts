import { DEF_PRIORITY } from '@reclaim-book/engine/linux-2.6.18/scan-control';

/** From 12 down to 0, the order in which reclaim takes them. */
export const PRIORITIES = Array.from({ length: DEF_PRIORITY + 1 }, (_, at) => DEF_PRIORITY - at);
