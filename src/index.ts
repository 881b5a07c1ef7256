export * from './universal.js';

export { PortalFill } from './portal/portal-fill.js';
