import { defineSlot } from 'react-ordered-slots';

export const Breadcrumbs = defineSlot('breadcrumbs');
