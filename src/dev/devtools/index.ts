export { SlotInspector, type SlotInspectorProps } from './slot-inspector.js';
export { SlotPreview, type SlotPreviewProps } from './slot-preview.js';
