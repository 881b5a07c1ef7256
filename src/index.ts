export * from './universal.js';

export { PortalFill } from './react/portal/portal-fill.js';
