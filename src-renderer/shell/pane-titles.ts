/** The panes that a layout begins with. */
export const PANE_TITLES = { left: 'Guide', editor: 'Code', right: 'Machine', bottom: 'Views' }
