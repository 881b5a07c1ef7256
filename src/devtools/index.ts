export { SlotInspector, type SlotInspectorProps } from './slot-inspector.js';
