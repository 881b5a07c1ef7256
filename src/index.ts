export * from './universal.js';

export { PortalFill, type PortalFillProps } from './portal/portal-fill.js';
