'use client';

import { version } from 'react';

export const IS_REACT_18: boolean = /* @__PURE__ */ version.startsWith('18.');
