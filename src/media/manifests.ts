// Our own zips begin with an entry of one of these names, which a file that is cut short still shows.
export const MACHINE_MANIFEST = 'pdp15-panel.json';
export const WORK_MANIFEST = 'pdp15-work.json';
