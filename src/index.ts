export * from './universal.js';

export { PortalFill, type PortalFillProps } from './components/portal-fill/portal-fill.js';
