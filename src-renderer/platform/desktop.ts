import type { DesktopBridge } from '@sim/host/bridge'

/** The window's only way to the operating system. */
export const desktop = (window as unknown as { timeslice: DesktopBridge }).timeslice
