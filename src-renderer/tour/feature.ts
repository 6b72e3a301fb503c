import { courseLabs } from '../lab/catalogue'
import type { Feature } from '../platform/feature'
import { startTour } from './tour'
import TourGuide from './TourGuide.vue'
import TourOffer from './TourOffer.vue'

export const tourFeature: Feature = {
  slots: [
    { slot: 'welcome', order: 0, component: TourOffer },
    { slot: 'overlays', order: 10, component: TourGuide },
  ],
  commands: () => [
    {
      id: 'help.tour',
      title: 'Take the Tour',
      menu: 'Help',
      enabled: courseLabs.value.length > 0,
      run: startTour,
    },
  ],
}
