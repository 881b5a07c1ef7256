export { SlotInspector, type SlotInspectorProps } from './slot-inspector.js';
export { SlotOutlines, type SlotOutlinesProps } from './slot-outlines.js';
export { SlotPreview, type SlotPreviewProps } from './slot-preview.js';
