import type { LookupOptions } from '@mvc/core';

/** A filter or a strategy does its work even when its feature keeps it from being injected. */
export const WITH_INTERNAL: LookupOptions = { internal: true };
